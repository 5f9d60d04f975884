" Plugin managers put the repository's root on the runtime path. This leads from there to Vim's plugin.
if has('nvim') || exists('g:loaded_nestlight')
  finish
endif

let s:plugin = expand('<sfile>:p:h:h') . '/client-examples/vim'
let &runtimepath .= ',' . escape(s:plugin, ',')
execute 'source' fnameescape(s:plugin . '/plugin/nestlight.vim')

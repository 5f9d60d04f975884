" Registers nestlight with vim-lsp for every file, and paints its tokens beside those of the main server.
if exists('g:loaded_nestlight') || !has('textprop') || v:version < 900
  finish
endif
let g:loaded_nestlight = 1

augroup nestlight
  autocmd!
  autocmd User lsp_setup call nestlight#server#register()
  autocmd VimEnter * call nestlight#server#check_for_vim_lsp()
  autocmd ColorScheme * call nestlight#highlights#define()
  autocmd OptionSet background call nestlight#highlights#define()
  " No event tells of a fold that opens, but SafeState follows it.
  autocmd SafeState,WinScrolled,TextChanged,TextChangedI,TextChangedP * call nestlight#paint#soon()
  autocmd TextChanged,TextChangedI,TextChangedP * call nestlight#sync#flush(bufnr())
  autocmd BufWinEnter,WinEnter,BufFilePost,FileType * call nestlight#paint#afresh()
  autocmd OptionSet spell call nestlight#paint#afresh()
  autocmd CursorMoved,CursorMovedI,WinScrolled * call nestlight#occurrences#soon()
  execute "autocmd ModeChanged *:[vVsS\<C-V>\<C-S>]*,[vVsS\<C-V>\<C-S>]*:* call nestlight#occurrences#restart()"
  autocmd ModeChanged *:[iR],[iR]*:n* call nestlight#occurrences#soon() | call nestlight#signatures#update()
  autocmd BufEnter * call nestlight#signatures#update()
  autocmd User lsp_server_init call nestlight#signatures#update()
  autocmd BufEnter,FileType * call nestlight#precedence#update()
  autocmd User lsp_server_init,lsp_server_exit,lsp_buffer_enabled call nestlight#precedence#update()
  autocmd BufFilePre,BufReadPre * call nestlight#buffers#close(str2nr(expand('<abuf>')))
  autocmd BufFilePost * call nestlight#buffers#after_rename(str2nr(expand('<abuf>')))
  autocmd BufDelete * call nestlight#sync#forget(str2nr(expand('<abuf>')))
  autocmd BufUnload * call setbufvar(str2nr(expand('<abuf>')), 'nestlight_was_loaded', 1)
augroup END

command! -bang -nargs=? NestlightRewrite call nestlight#commands#rewrite(<q-args>, <bang>0)
command! -bang -nargs=? NestlightSearch call nestlight#commands#search(<q-args>, <bang>0)
command! -bang NestlightTodos call nestlight#commands#list('Tags', {'rule': ['todo', 'fixme']}, <bang>0)
command! -range -nargs=? NestlightAction call nestlight#commands#action(<q-args>, <range> ? [<line1>, <line2>] : [])
command! -nargs=? NestlightMark call nestlight#marks#toggle(empty(<q-args>) ? expand('<cword>') : <q-args>)
command! NestlightUnmarkAll call nestlight#marks#clear()
command! NestlightExplain call nestlight#commands#explain()
command! NestlightFolds call nestlight#commands#folds()
command! NestlightOccurrences call nestlight#occurrences#toggle()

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
  autocmd BufEnter,BufFilePost,FileType * call nestlight#precedence#update()
  autocmd User lsp_server_init,lsp_server_exit,lsp_buffer_enabled call nestlight#precedence#update()
  autocmd BufFilePre,BufReadPre * call nestlight#buffers#close(str2nr(expand('<abuf>')))
  autocmd BufFilePost * call nestlight#buffers#after_rename(str2nr(expand('<abuf>')))
  autocmd BufDelete * call nestlight#sync#forget(str2nr(expand('<abuf>')))
  autocmd BufUnload * call setbufvar(str2nr(expand('<abuf>')), 'nestlight_was_loaded', 1)
  autocmd CmdlineChanged : if getcmdline() =~# 'Nestlight' && !exists('#nestlight_preview#CmdlineChanged') | call nestlight#preview#start() | endif
  autocmd CmdlineLeave : call nestlight#selection#note_command_line()
augroup END

let s:RANGE = 'nestlight#selection#given(<range>, <line1>, <line2>)'
for [s:name, s:nargs] in [['NestlightRewrite', '?'], ['NestlightReview', '?'], ['NestlightSearch', '?'], ['NestlightTodos', '0']]
  execute printf("command! -bang -range -nargs=%s %s call nestlight#commands#scoped('%s', <q-args>, %s, <bang>0)", s:nargs, s:name, s:name, s:RANGE)
endfor
command! -nargs=1 -complete=custom,nestlight#arguments#complete_in NestlightIn call nestlight#commands#in_globs(<q-args>)
execute 'command! -range -nargs=? NestlightWrap call nestlight#commands#wrap(<q-args>,' s:RANGE ')'
execute 'command! -range -nargs=? -complete=custom,nestlight#actions#complete NestlightAction call nestlight#actions#run(trim(<q-args>),' s:RANGE ')'
command! -bang -bar NestlightRepeat call nestlight#actions#review_repeat(<bang>0)
command! -bang -bar NestlightUndo call nestlight#undo#undo(<bang>0)
command! -nargs=? NestlightMark call nestlight#marks#toggle(empty(<q-args>) ? expand('<cword>') : <q-args>)
command! NestlightUnmarkAll call nestlight#marks#clear()
command! NestlightExplain call nestlight#commands#explain()
command! NestlightFolds call nestlight#commands#folds()
command! -nargs=? -complete=custom,nestlight#arguments#complete_occurrences NestlightOccurrences call nestlight#occurrences#toggle(<q-args>)
execute 'command! -range -nargs=? -bar NestlightGrow call nestlight#move#grow(max([1, str2nr(<q-args>)]),' s:RANGE ')'
execute 'command! -range -nargs=? -bar NestlightShrink call nestlight#move#grow(-max([1, str2nr(<q-args>)]),' s:RANGE ')'

function! s:plug(modes, name, call) abort
  for l:mode in split(a:modes, '\zs')
    execute printf('%snoremap <Plug>(nestlight-%s) <Cmd>call nestlight#%s<CR>', l:mode, a:name, a:call)
  endfor
endfunction

function! s:add_move(name, map, modes, to, sign) abort
  execute printf("command! -count=1 -bar Nestlight%s call nestlight#move#go('%s', %smax([1, <count>]))", a:name, a:to, a:sign)
  call s:plug(a:modes, a:map, printf("move#go('%s', %sv:count1)", a:to, a:sign))
endfunction

for s:name in ['Tag', 'Occurrence', 'Mark']
  call s:add_move('Next' . s:name, 'next-' . tolower(s:name), 'nxo', tolower(s:name), '')
  call s:add_move('Previous' . s:name, 'previous-' . tolower(s:name), 'nxo', tolower(s:name), '-')
endfor
call s:add_move('Partner', 'partner', 'nx', 'partner', '')
call s:plug('nx', 'grow', 'move#grow(v:count1, {})')
call s:plug('nx', 'shrink', 'move#grow(-v:count1, {})')
for s:name in ['split-list', 'join-list', 'swap-items', 'remove-item', 'keep-item', 'unwrap-block', 'remove-parentheses']
  call s:plug('nx', s:name, printf("actions#run_now('%s')", s:name))
endfor
call s:plug('n', 'repeat', 'actions#review_repeat(0)')
call s:plug('n', 'repeat-project', 'actions#review_repeat(1)')

function! NestlightStatus() abort
  return nestlight#status#text()
endfunction

" Of what a callback echoes, Vim leaves only the last screen line, and asks for no Enter. So what is longer than that
" also goes into a popup, until the next key.
let s:popup = 0

function! nestlight#message#show(lines, highlight = 'None') abort
  call popup_close(s:popup)
  execute 'echohl' a:highlight
  for l:line in a:lines
    echomsg l:line
  endfor
  echohl None
  if len(a:lines) > 1 || strdisplaywidth(get(a:lines, 0, '')) > v:echospace
    let s:popup = popup_create(a:lines, {
          \ 'pos': 'botleft', 'line': &lines - &cmdheight, 'col': 1, 'minwidth': &columns,
          \ 'highlight': a:highlight ==# 'None' ? 'Normal' : a:highlight,
          \ 'border': [1, 0, 0, 0], 'scrollbar': 0, 'moved': 'any', 'filter': function('s:close_on_key'),
          \ })
    call setwinvar(s:popup, '&linebreak', 1)
    " The echo area would repeat the end of it.
    echo ''
    redraw
  endif
endfunction

" The key goes on to do its usual work.
function! s:close_on_key(popup, key) abort
  if a:key !=# "\<CursorHold>"
    call popup_close(a:popup)
  endif
  return 0
endfunction

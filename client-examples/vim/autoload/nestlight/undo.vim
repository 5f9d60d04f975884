" Takes back whole rewrites, the last first. Each comes with an edit that does so, and is checked like any other.
let s:MOST_KEPT = 20
let s:CHANGED = 'has changed since the rewrite; undo that change first, or forget the rewrite with :NestlightUndo!'
let s:stack = []

function! nestlight#undo#remember(result) abort
  let s:stack = [{'edit': a:result.undo, 'files': a:result.files}] + s:stack[: s:MOST_KEPT - 2]
endfunction

function! nestlight#undo#undo(only_forgets) abort
  if empty(s:stack)
    call nestlight#message#show(['nestlight: no rewrite to undo'])
  elseif a:only_forgets
    call remove(s:stack, 0)
    call nestlight#message#show(['nestlight: the last rewrite stays, and is forgotten'])
  elseif nestlight#edit#apply(s:stack[0].edit, s:CHANGED)
    let [l:last, l:loaded] = [remove(s:stack, 0), nestlight#buffers#by_uri()]
    for l:uri in keys(l:last.edit.expects)
      call s:settle(get(l:loaded, l:uri, -1), lsp#utils#uri_to_path(l:uri))
    endfor
    call nestlight#message#show([printf('nestlight: undone in %d file(s)', l:last.files)])
  endif
endfunction

" A buffer that is again what its file holds has nothing to save.
function! s:settle(buffer, path) abort
  if bufloaded(a:buffer) && filereadable(a:path) && readfile(a:path) ==# getbufline(a:buffer, 1, '$')
    call setbufvar(a:buffer, '&modified', 0)
  endif
endfunction

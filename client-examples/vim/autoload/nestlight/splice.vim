" Makes text edits in one buffer as one undo step, and keeps a journal by which they can be taken back.
" vim-lsp's own way visits the buffer in the current window, and finds it by a pattern.

function! nestlight#splice#journal(buffer) abort
  return {'buffer': a:buffer, 'was_modified': getbufvar(a:buffer, '&modified'), 'steps': []}
endfunction

" `edits` are in the order of the text, as the server sends them.
function! nestlight#splice#apply(journal, edits) abort
  let l:buffer = a:journal.buffer
  call s:break_undo(l:buffer)
  " To the server, an empty line follows the last line ending. It is lent to the buffer for an edit that reaches it.
  let l:last = s:line_count(l:buffer)
  let l:reaches_end = !empty(a:edits) && a:edits[-1].range.end.line >= l:last
  if l:reaches_end
    call s:replace(a:journal, l:last, l:last, getbufline(l:buffer, l:last) + [''])
  endif
  " A buffer cannot have no line, so one that an edit emptied still has the lent line when that edit is undone.
  let l:reaches_end = l:reaches_end || (getbufvar(l:buffer, 'nestlight_emptied', 0) && getbufline(l:buffer, 1, 2) == [''])
  for l:edit in reverse(copy(a:edits))
    let [l:from, l:to] = [l:edit.range.start, l:edit.range.end]
    let [l:head, l:tail] = [getbufline(l:buffer, l:from.line + 1)[0], getbufline(l:buffer, l:to.line + 1)[0]]
    let l:lines = split(l:edit.newText, "\n", 1)
    let l:lines[0] = strpart(l:head, 0, nestlight#buffers#column(l:head, l:from.character) - 1) . l:lines[0]
    let l:lines[-1] .= strpart(l:tail, nestlight#buffers#column(l:tail, l:to.character) - 1)
    call s:replace(a:journal, l:from.line + 1, l:to.line + 1, l:lines)
  endfor
  let l:last = s:line_count(l:buffer)
  call setbufvar(l:buffer, 'nestlight_emptied', l:reaches_end && l:last == 1)
  if l:reaches_end && l:last > 1 && getbufline(l:buffer, l:last) == ['']
    call s:replace(a:journal, l:last - 1, l:last, getbufline(l:buffer, l:last - 1))
  endif
  call s:break_undo(l:buffer)
endfunction

function! nestlight#splice#revert(journal) abort
  for [l:first, l:last, l:lines] in reverse(copy(a:journal.steps))
    call s:set_lines(a:journal.buffer, l:first, l:last, l:lines)
  endfor
  call setbufvar(a:journal.buffer, '&modified', a:journal.was_modified)
endfunction

function! s:replace(journal, first, last, lines) abort
  let l:old = getbufline(a:journal.buffer, a:first, a:last)
  call s:set_lines(a:journal.buffer, a:first, a:last, a:lines)
  call add(a:journal.steps, [a:first, a:first + len(a:lines) - 1, l:old])
endfunction

" Lines are overwritten where they can be, so that their marks and the cursor stay.
function! s:set_lines(buffer, first, last, lines) abort
  let l:kept = min([a:last - a:first + 1, len(a:lines)])
  if setbufline(a:buffer, a:first, a:lines[: l:kept - 1])
        \ || (len(a:lines) > l:kept && appendbufline(a:buffer, a:last, a:lines[l:kept :]))
        \ || (a:first + l:kept <= a:last && deletebufline(a:buffer, a:first + l:kept, a:last))
    throw 'line ' . a:first . ' cannot be changed'
  endif
endfunction

function! s:line_count(buffer) abort
  return getbufinfo(a:buffer)[0].linecount
endfunction

" Setting the option is the documented way to close an undo step.
function! s:break_undo(buffer) abort
  noautocmd call setbufvar(a:buffer, '&undolevels', getbufvar(a:buffer, '&l:undolevels'))
endfunction

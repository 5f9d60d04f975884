" Applies a WorkspaceEdit to all of its buffers or to none, and only to the text that it was computed from.
let s:CHANGED = 'has changed since the edit was computed; run the command again'

" Returns whether the edit was applied, and tells the user if not. `if_changed` is what to say of a file that has another text.
function! nestlight#edit#apply(edit, if_changed = '') abort
  let l:targets = map(s:targets_of(a:edit), {_, target -> extend(target, {'if_changed': a:if_changed})})
  try
    call s:apply_all(l:targets)
  catch
    " Vim cuts the middle out of a long line, and with it the file's name, so the advice gets a line of its own.
    let l:failure = substitute(v:exception, '.*\zs; ', ";\n", '')
    let l:stuck = map(filter(reverse(l:targets), {_, target -> !s:roll_back(target)}), {_, target -> target.label})
    call nestlight#server#warn((empty(l:stuck) ? 'nothing was changed' : 'undo the change in ' . join(l:stuck, ', ')) . ': ' . l:failure)
    return 0
  endtry
  for l:target in l:targets
    call setbufvar(l:target.buffer, '&buflisted', 1)
    call nestlight#sync#flush(l:target.buffer)
  endfor
  call nestlight#paint#soon()
  return 1
endfunction

function! s:targets_of(edit) abort
  let l:changes = copy(get(a:edit, 'changes', {}))
  for l:change in get(a:edit, 'documentChanges', [])
    let l:changes[l:change.textDocument.uri] = l:change.edits
  endfor
  let l:loaded = nestlight#buffers#by_uri()
  return map(sort(filter(keys(l:changes), {_, uri -> !nestlight#buffers#is_abandoned(uri, l:loaded)})), {_, uri -> {
        \ 'buffer': get(l:loaded, uri),
        \ 'path': lsp#utils#uri_to_path(uri),
        \ 'label': fnamemodify(lsp#utils#uri_to_path(uri), ':~:.'),
        \ 'edits': l:changes[uri],
        \ 'expects': get(get(a:edit, 'expects', {}), uri, ''),
        \ }})
endfunction

function! s:apply_all(targets) abort
  for l:target in a:targets
    call s:load(l:target)
  endfor
  " Only now, as loading one buffer runs autocommands that may change another.
  for l:target in a:targets
    call s:check(l:target)
    " `:wall` would write the others and leave this one.
    if len(a:targets) > 1 && getbufvar(l:target.buffer, '&readonly')
      call s:refuse(l:target, "is read-only; make it writable or unset 'readonly' there, then run the command again")
    endif
  endfor
  for l:target in s:distinct(a:targets)
    call s:check(l:target)
    let l:target.journal = nestlight#splice#journal(l:target.buffer)
    try
      call nestlight#splice#apply(l:target.journal, l:target.edits)
    catch
      call s:refuse(l:target, 'could not be edited (' . v:exception . '); run the command again')
    endtry
  endfor
endfunction

function! s:load(target) abort
  let l:last = bufnr('$')
  let a:target.buffer = a:target.buffer ? a:target.buffer : bufadd(a:target.path)
  if bufloaded(a:target.buffer)
    return
  endif
  let a:target.cleanup = a:target.buffer > l:last ? 'bwipeout!' : 'bunload!'
  if !filereadable(a:target.path)
    call s:refuse(a:target, 'cannot be read; restore it or run the command again')
  endif
  " `bufload()` cannot ask what to do about a swap file, so the warning is left to the check below.
  let l:shortmess = &shortmess
  set shortmess+=A
  try
    silent call bufload(a:target.buffer)
  catch
    call s:refuse(a:target, 'cannot be loaded (' . v:exception . '); open it, then run the command again')
  finally
    let &shortmess = l:shortmess
  endtry
  if s:has_other_swap_file(a:target)
    call s:refuse(a:target, 'has a swap file; open it and settle that, then run the command again')
  endif
endfunction

" Whether another session has this file open, or crashed with it open.
function! s:has_other_swap_file(target) abort
  let l:own = swapname(a:target.buffer)
  for l:other in empty(l:own) ? [] : map(split('ponmlkjihgfedcba', '\zs'), {_, letter -> l:own[:-2] . letter})
    if l:other !=# l:own && !empty(getftype(l:other))
      let l:owner = get(swapinfo(l:other), 'fname', a:target.path)
      if resolve(fnamemodify(l:owner, ':p')) ==# resolve(a:target.path)
        return 1
      endif
    endif
  endfor
  return 0
endfunction

function! s:check(target) abort
  let l:lines = getbufline(a:target.buffer, 1, '$')
  if !getbufvar(a:target.buffer, '&modifiable') || getbufvar(a:target.buffer, '&buftype') !=# ''
    call s:refuse(a:target, "is not modifiable; set 'modifiable' there or close it, then run the command again")
  elseif match(l:lines, "\n") >= 0
    " Vim hands a NUL over as a line break, so the server has counted other lines than the buffer's.
    call s:refuse(a:target, 'holds a NUL; close it, or take that out')
  elseif s:digest(l:lines) !=# a:target.expects
    " It stays loaded, so that the next run takes its text as Vim decodes it.
    let a:target.cleanup = ''
    call s:refuse(a:target, empty(a:target.if_changed) ? s:CHANGED : a:target.if_changed)
  endif
endfunction

" What the server puts in `expects`.
function! s:digest(lines) abort
  let l:text = substitute(join(a:lines + [''], "\n"), "\r\n", "\n", 'g')
  return sha256(trim(strpart(l:text, 0, 3) ==# "\xef\xbb\xbf" ? strpart(l:text, 3) : l:text, "\n", 2))
endfunction

" Two names of one file share a buffer, which must be edited once.
function! s:distinct(targets) abort
  let l:seen = {}
  for l:target in a:targets
    let l:twin = get(l:seen, l:target.buffer, l:target)
    if l:twin.edits !=# l:target.edits
      call s:refuse(l:target, 'is the same file as ' . l:twin.label . ', with other edits; rewrite it by itself')
    endif
    let l:seen[l:target.buffer] = l:twin
  endfor
  return filter(copy(a:targets), {_, target -> l:seen[target.buffer] is target})
endfunction

" Returns whether the buffer is as it was.
function! s:roll_back(target) abort
  try
    if has_key(a:target, 'journal')
      call nestlight#splice#revert(a:target.journal)
    endif
  catch
    return 0
  endtry
  if !empty(get(a:target, 'cleanup', ''))
    silent! execute a:target.cleanup a:target.buffer
  endif
  return 1
endfunction

" The quotes also keep a file name that starts with "Vim" from making an exception that cannot be thrown.
function! s:refuse(target, reason) abort
  throw printf('"%s" %s', a:target.label, a:reason)
endfunction

" The counts of tags, for a status line. Nothing is asked of the server until a status line asks for them.
let s:PAUSE_MS = 300
let s:timer = -1
" By buffer: the `text` to show, and the `tick` that it was last wanted for.
let s:known = {}
let s:due = {}

" Such as "TODO 3 FIXME 1". It never waits, so it follows a change by a moment.
function! nestlight#status#text() abort
  let l:known = get(s:known, bufnr(), {'text': '', 'tick': -1})
  if l:known.tick != b:changedtick
    let s:known[bufnr()] = extend(l:known, {'tick': b:changedtick})
    call s:want([bufnr()])
  endif
  return l:known.text
endfunction

" For when the server has started, or its rules have changed.
function! nestlight#status#recount() abort
  call s:want(keys(s:known))
endfunction

function! s:want(buffers) abort
  for l:buffer in a:buffers
    let s:due[l:buffer] = 1
  endfor
  call timer_stop(s:timer)
  let s:timer = timer_start(s:PAUSE_MS, function('s:count_due'))
endfunction

function! s:count_due(_) abort
  for l:buffer in filter(map(keys(s:due), 'str2nr(v:val)'), 'nestlight#server#serves(v:val)')
    call nestlight#server#ask_quietly('tags', {'uri': lsp#utils#get_buffer_uri(l:buffer)}, l:buffer, function('s:take', [s:known[l:buffer]]))
  endfor
  let s:due = {}
endfunction

function! s:take(known, tags) abort
  let l:text = a:tags is v:null ? a:known.text : join(mapnew(a:tags, {_, tag -> tag.label . ' ' . tag.count}))
  if l:text !=# a:known.text
    let a:known.text = l:text
    redrawstatus!
  endif
endfunction

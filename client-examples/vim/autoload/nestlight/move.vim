" Moves the cursor and the selection. Each waits for its answer, so that it works in a macro and after an operator.

" The selection that growing or shrinking left, and where the cursor was before the first step.
let s:grown = {'left': []}

" Goes to a 'tag', 'occurrence', 'mark' or 'partner'. A negative count goes back.
function! nestlight#move#go(to, count) abort
  let l:argument = {'position': nestlight#selection#cursor().start, 'to': a:to, 'count': a:count}
  if a:to ==# 'mark'
    call extend(l:argument, {'to': 'rule', 'rule': nestlight#marks#rules()})
    if empty(l:argument.rule)
      return s:say('no word is marked')
    endif
  endif
  let [l:is_answered, l:found] = s:answer('move', l:argument)
  if empty(l:found)
    return l:is_answered ? s:say(printf('no %s to go to', a:to)) : 0
  elseif l:found.wrapped && a:to !=# 'partner' && !&wrapscan
    return s:say(printf("no further %s, and 'wrapscan' is off", a:to))
  endif
  normal! m'
  call nestlight#selection#go(l:found.range.start)
  normal! zv
  if a:to !=# 'partner'
    call s:say(printf('%s %d of %d%s', a:to, l:found.index, l:found.total, l:found.wrapped ? ', wrapped' : ''))
  endif
endfunction

" Grows the selection, or `given` in its place. A negative count shrinks it.
function! nestlight#move#grow(count, given) abort
  let l:range = nestlight#selection#current(a:given)
  let l:origin = s:grown.left ==# [bufnr(), b:changedtick, l:range] ? s:grown.origin : l:range.start
  let l:found = s:answer('select', {'range': l:range, 'position': l:origin, 'count': a:count})[1]
  let l:found = empty(l:found) ? a:given : l:found
  if empty(l:found)
    return
  elseif l:found.start ==# l:found.end
    call nestlight#selection#leave()
    call nestlight#selection#go(l:found.start)
  else
    call nestlight#selection#select(l:found)
    let s:grown = {'origin': l:origin, 'left': [bufnr(), b:changedtick, nestlight#selection#active()]}
  endif
endfunction

" Whether the server answered, and with what.
function! s:answer(command, argument) abort
  let [l:found, l:argument] = [{}, extendnew(a:argument, {'uri': lsp#utils#get_buffer_uri()})]
  let l:is_answered = nestlight#server#wait_for({-> nestlight#server#execute(a:command, l:argument, bufnr(), {result -> extend(l:found, result)})})
  return [l:is_answered, l:found]
endfunction

function! s:say(text) abort
  echo 'nestlight: ' . a:text
endfunction

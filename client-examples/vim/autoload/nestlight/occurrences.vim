let s:PAUSE_MS = 120
let s:MARGIN_LINES = 100
let s:MARGIN_CELLS = 100
let s:TYPE = 'NestlightOccurrence'
let s:timer = -1

function! nestlight#occurrences#soon() abort
  call timer_stop(s:timer)
  if !empty(get(b:, 'nestlight_lit')) || (s:is_on() && !nestlight#viewport#IsTypingInLarge())
    let s:timer = timer_start(s:PAUSE_MS, {_ -> s:request(bufnr())})
  endif
endfunction

" `where` is 'buffer', or empty for everywhere.
function! nestlight#occurrences#toggle(where) abort
  if a:where ==# 'buffer'
    let b:nestlight_occurrences = !s:is_on()
  elseif empty(a:where)
    let g:nestlight_occurrences = !get(g:, 'nestlight_occurrences', 1)
  else
    return nestlight#server#warn('the only argument is "buffer"')
  endif
  for l:buffer in getbufinfo({'bufloaded': 1})
    call s:clear(l:buffer.bufnr)
  endfor
  call nestlight#occurrences#soon()
endfunction

function! nestlight#occurrences#restart() abort
  call s:clear(bufnr())
  call nestlight#occurrences#soon()
endfunction

" A buffer's own setting wins over all others.
function! s:is_on() abort
  if exists('b:nestlight_occurrences')
    return b:nestlight_occurrences
  endif
  let l:most = get(g:, 'nestlight_occurrences_max_bytes')
  return get(g:, 'nestlight_occurrences', 1) && index(get(g:, 'nestlight_occurrences_exclude', []), &filetype) < 0
        \ && (!l:most || line2byte(line('$') + 1) - 1 <= l:most)
endfunction

" Not in Visual or Select mode: a selection must be the only thing that looks like one.
" Nor while typing in a large buffer, where they would add half to the cost of a key.
function! s:is_wanted() abort
  return s:is_on() && mode() !~# "^[vVsS\<C-V>\<C-S>]" && !nestlight#viewport#IsTypingInLarge()
endfunction

function! s:request(buffer) abort
  if !nestlight#server#serves(a:buffer) || (!s:is_wanted() && empty(getbufvar(a:buffer, 'nestlight_lit')))
    return
  endif
  let l:spans = nestlight#viewport#Spans([win_getid()], nestlight#viewport#IsLarge(win_getid()) ? 0 : s:MARGIN_LINES, s:MARGIN_CELLS)
  if !empty(l:spans)
    " `range` is not in the protocol: it lets the server leave out the thousands that are off screen.
    let l:range = nestlight#columns#Range(a:buffer, l:spans[0][: 1] + l:spans[-1][2 :])
    if !s:is_wanted()
      return s:show(a:buffer, l:spans, l:range, [])
    endif
    let l:position = nestlight#columns#Position(a:buffer, line('.'), col('.') - 1)
    let l:params = {'textDocument': lsp#get_text_document_identifier(), 'position': l:position, 'range': l:range}
    call nestlight#server#request_view(a:buffer, 'textDocument/documentHighlight', l:params, function('s:show', [a:buffer, l:spans, l:range]))
  endif
endfunction

function! s:show(buffer, spans, range, found) abort
  if !bufloaded(a:buffer)
    return
  endif
  let l:places = s:is_wanted() ? nestlight#places#Occurrences(a:buffer, a:found, a:range, a:spans, s:TYPE) : []
  " While the same lines are on screen and their number stays, whatever is lit lies in them.
  let l:lines = [getbufinfo(a:buffer)[0].linecount, mapnew(a:spans, {_, span -> [span[0], span[2]]})]
  if get(getbufvar(a:buffer, 'nestlight_lit', {}), 'lines', []) != l:lines
    call s:clear(a:buffer)
  endif
  call nestlight#props#Replace(a:buffer, [s:TYPE], a:spans, l:places, v:true)
  let l:lit = {'lines': l:lines, 'tick': getbufvar(a:buffer, 'changedtick')}
  call setbufvar(a:buffer, 'nestlight_lit', empty(l:places) ? {} : extend(l:lit, {'first': l:places[0][0], 'last': l:places[-1][0]}))
endfunction

function! s:clear(buffer) abort
  let l:lit = getbufvar(a:buffer, 'nestlight_lit', {})
  if !empty(l:lit)
    " Lines may have moved since, so the whole buffer is cleared if it has changed.
    let l:lines = l:lit.tick == getbufvar(a:buffer, 'changedtick') ? [l:lit.first, l:lit.last] : []
    call call('prop_remove', [{'type': s:TYPE, 'bufnr': a:buffer, 'all': 1}] + l:lines)
    call setbufvar(a:buffer, 'nestlight_lit', {})
  endif
endfunction

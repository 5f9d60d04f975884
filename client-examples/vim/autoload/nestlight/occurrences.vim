let s:PAUSE_MS = 120
let s:timer = -1

function! nestlight#occurrences#soon() abort
  call timer_stop(s:timer)
  if get(g:, 'nestlight_occurrences', 1)
    let s:timer = timer_start(s:PAUSE_MS, {_ -> s:request(bufnr())})
  endif
endfunction

function! nestlight#occurrences#toggle() abort
  let g:nestlight_occurrences = !get(g:, 'nestlight_occurrences', 1)
  for l:buffer in getbufinfo({'bufloaded': 1})
    call s:show(l:buffer.bufnr, [])
  endfor
  call nestlight#occurrences#soon()
endfunction

function! nestlight#occurrences#restart() abort
  call s:show(bufnr(), [])
  call nestlight#occurrences#soon()
endfunction

" Not in Visual or Select mode: a selection must be the only thing that looks like one.
function! s:is_wanted() abort
  return get(g:, 'nestlight_occurrences', 1) && mode() !~# "^[vVsS\<C-V>\<C-S>]"
endfunction

function! s:request(buffer) abort
  if s:is_wanted() && nestlight#server#serves(a:buffer)
    let l:params = {'textDocument': lsp#get_text_document_identifier(), 'position': lsp#get_position()}
    let [l:first, l:last] = [line('w0') - 100, line('w$') + 100]
    call nestlight#server#request(a:buffer, 'textDocument/documentHighlight', l:params,
          \ {found -> s:show(a:buffer, filter(found, {_, item -> item.range.start.line >= l:first && item.range.start.line <= l:last}))})
  endif
endfunction

function! s:show(buffer, found) abort
  let [l:first, l:last] = getbufvar(a:buffer, 'nestlight_lit', [0, 0])
  if l:first
    " Lines may have moved since, so the whole buffer is cleared if it has changed.
    let l:lines = getbufvar(a:buffer, 'nestlight_lit_at') == getbufvar(a:buffer, 'changedtick') ? [l:first, l:last] : []
    call call('prop_remove', [{'type': 'NestlightOccurrence', 'bufnr': a:buffer, 'all': 1}] + l:lines)
  endif
  for l:item in s:is_wanted() ? a:found : []
    let l:line = l:item.range.start.line + 1
    let l:text = get(getbufline(a:buffer, l:line), 0, '')
    let [l:from, l:to] = map([l:item.range.start, l:item.range.end], {_, position -> nestlight#paint#column(l:text, position.character)})
    call prop_add(l:line, l:from, {'end_col': l:to, 'type': 'NestlightOccurrence', 'bufnr': a:buffer})
  endfor
  call setbufvar(a:buffer, 'nestlight_lit', empty(a:found) ? [0, 0] : [a:found[0].range.start.line + 1, a:found[-1].range.start.line + 1])
  call setbufvar(a:buffer, 'nestlight_lit_at', getbufvar(a:buffer, 'changedtick'))
endfunction

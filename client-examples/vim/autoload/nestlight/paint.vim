" Paints what the windows show, and a margin around it, with text properties.
let s:PAUSE_MS = 40
let s:MARGIN_LINES = 100
let s:MARGIN_CELLS = 500
let s:timer = -1
" By buffer: the `tick` of the text that was last asked for, the spans that were asked for in it (`fresh`), those that
" have properties, perhaps of an older text (`kept`), and a count of the requests.
let s:paintings = {}
" Whether an answer has ever had extras. Until then they cost nothing.
let s:has_extras = 0

" A running timer is left to run, so that a held key does not put off painting.
function! nestlight#paint#soon() abort
  if empty(timer_info(s:timer))
    let s:timer = timer_start(s:PAUSE_MS, function('s:update_all'))
  endif
endfunction

" Asks again, though the text and the windows may be as they were.
function! nestlight#paint#afresh() abort
  for l:painting in values(s:paintings)
    let l:painting.tick = -1
  endfor
  call nestlight#paint#soon()
endfunction

function! s:update_all(_) abort
  let l:windows = {}
  for l:window in gettabinfo(tabpagenr())[0].windows
    let l:windows[winbufnr(l:window)] = add(get(l:windows, winbufnr(l:window), []), l:window)
  endfor
  call filter(s:paintings, {buffer -> has_key(l:windows, buffer)})
  for [l:buffer, l:ids] in items(l:windows)
    if nestlight#server#serves(str2nr(l:buffer))
      call s:update(str2nr(l:buffer), l:ids)
    endif
  endfor
endfunction

" In a large buffer a key costs only what is on screen. The margin is asked for when a window moves.
function! s:update(buffer, windows) abort
  let l:painting = get(s:paintings, a:buffer, {'tick': -1, 'fresh': [], 'kept': [], 'turn': 0, 'painted_turn': 0})
  let s:paintings[a:buffer] = l:painting
  let l:shown = nestlight#viewport#Spans(a:windows, 0, 0)
  let l:is_current = l:painting.tick == getbufvar(a:buffer, 'changedtick')
  if l:is_current && nestlight#viewport#Covers(l:painting.fresh, l:shown)
    return
  endif
  let l:is_all = l:is_current || !nestlight#viewport#IsLarge(a:windows[0]) || !nestlight#viewport#Covers(l:painting.kept, l:shown)
  let l:spans = l:is_all ? nestlight#viewport#Spans(a:windows, s:MARGIN_LINES, s:MARGIN_CELLS) : l:shown
  call extend(l:painting, {'tick': getbufvar(a:buffer, 'changedtick'), 'fresh': l:spans, 'turn': l:painting.turn + 1})
  let l:batch = {'buffer': a:buffer, 'spans': l:spans, 'is_all': l:is_all, 'turn': l:painting.turn, 'answers': mapnew(l:spans, 'v:null'), 'extras': []}
  for l:index in range(len(l:spans))
    let l:params = {'textDocument': lsp#get_text_document_identifier(a:buffer), 'range': nestlight#columns#Range(a:buffer, l:spans[l:index])}
    let l:params.extras = {'swatches': v:true}
    call nestlight#server#request_view(a:buffer, 'textDocument/semanticTokens/range', l:params, function('s:on_answer', [l:painting, l:batch, l:index]))
  endfor
endfunction

function! s:on_answer(painting, batch, index, result) abort
  let a:batch.answers[a:index] = a:result.data
  if has_key(a:result, 'extras')
    call add(a:batch.extras, a:result.extras)
    let s:has_extras = 1
  endif
  if index(a:batch.answers, v:null) < 0 && a:batch.turn > a:painting.painted_turn && bufloaded(a:batch.buffer)
    call extend(a:painting, {'painted_turn': a:batch.turn, 'kept': a:batch.is_all ? a:batch.spans : a:painting.kept})
    call s:paint(a:batch)
  endif
endfunction

function! s:paint(batch) abort
  let l:types = nestlight#highlights#token_types()
  let l:found = nestlight#places#Tokens(a:batch.buffer, a:batch.answers, l:types)
  if s:has_extras
    call extend(l:found.props, nestlight#extras#Places(a:batch.buffer, a:batch.extras))
    let l:types = l:types + nestlight#extras#Types()
    call s:paint_cells(a:batch)
  endif
  call nestlight#props#Replace(a:batch.buffer, l:types, a:batch.spans, l:found.props, a:batch.is_all)
  for l:window in filter(win_findbuf(a:batch.buffer), {_, window -> win_id2win(window)})
    " Entering a window measures its cursor's line.
    if !empty(l:found.conceal + l:found.nospell + getwinvar(l:window, 'nestlight_concealed', [])) || hlexists('nestlightNoSpell')
      call win_execute(l:window, 'call nestlight#conceal#hide(l:found.conceal) | call nestlight#conceal#spare_spelling(l:found.nospell)')
    endif
  endfor
endfunction

function! s:paint_cells(batch) abort
  if nestlight#extras#HasCells() || !empty(filter(copy(a:batch.extras), {_, extras -> !empty(extras.cells)}))
    call win_execute(bufwinid(a:batch.buffer), 'call nestlight#extras#PaintCells(a:batch.spans, a:batch.extras)')
    augroup nestlight_cells
      autocmd!
      " Cells reach no further than the window does.
      autocmd WinScrolled * if s:has_moved_sideways() | call nestlight#paint#afresh() | endif
    augroup END
  endif
endfunction

function! s:has_moved_sideways() abort
  let l:change = get(v:event, 'all', {'width': 1, 'leftcol': 1})
  return l:change.width || l:change.leftcol
endfunction

" Paints what the windows show, and a margin around it, with text properties.
let s:PAUSE_MS = 40
let s:MARGIN = 100
let s:timer = -1

function! nestlight#paint#soon() abort
  call timer_stop(s:timer)
  let s:timer = timer_start(s:PAUSE_MS, {_ -> map(getwininfo(), {_, window -> window.tabnr == tabpagenr() ? s:request(window) : 0})})
endfunction

" The server counts characters, and Vim bytes.
function! nestlight#paint#column(text, character) abort
  let l:index = byteidxcomp(a:text, a:character)
  return (l:index < 0 ? len(a:text) : l:index) + 1
endfunction

function! s:request(window) abort
  let l:first = max([1, line('w0', a:window.winid) - s:MARGIN])
  let l:last = min([line('$', a:window.winid), line('w$', a:window.winid) + s:MARGIN])
  if !nestlight#server#serves(a:window.bufnr)
    return
  endif
  let l:range = {'start': {'line': l:first - 1, 'character': 0}, 'end': {'line': l:last, 'character': 0}}
  let l:params = {'textDocument': lsp#get_text_document_identifier(a:window.bufnr), 'range': l:range}
  call nestlight#server#request(a:window.bufnr, 'textDocument/semanticTokens/range', l:params, {result -> s:paint(a:window, l:first, l:last, result.data)})
endfunction

function! s:paint(window, first, last, data) abort
  let l:places = s:places(a:window.bufnr, a:first, getbufline(a:window.bufnr, a:first, a:last), a:data)
  let l:types = filter(prop_type_list(), {_, name -> name =~# '^Nestlight' && name !=# 'NestlightOccurrence'})
  call prop_remove({'types': l:types, 'bufnr': a:window.bufnr, 'all': 1}, a:first, a:last)
  for [l:word, l:list] in items(l:places)
    if index(l:types, nestlight#highlights#group(l:word)) >= 0
      call prop_add_list({'type': nestlight#highlights#group(l:word), 'bufnr': a:window.bufnr}, l:list)
    endif
  endfor
  if winbufnr(a:window.winid) == a:window.bufnr
    call win_execute(a:window.winid, 'call s:conceal(get(l:places, "conceal", [])) | call s:spare_spelling(get(l:places, "nospell", []))')
  endif
endfunction

" For each style word, where it is: [line, column, line, end column].
function! s:places(buffer, first, lines, data) abort
  let [l:places, l:line, l:start] = [{}, 1, 0]
  for l:at in range(0, len(a:data) - 1, 5)
    let [l:down, l:along, l:length, l:type, l:modifiers] = a:data[l:at : l:at + 4]
    let [l:line, l:start] = [l:line + l:down, (l:down ? 0 : l:start) + l:along]
    let l:text = get(a:lines, l:line - a:first, '')
    " Vim draws no syntax past 'synmaxcol' either.
    if l:start > 3000 || empty(l:text)
      continue
    endif
    let l:place = [l:line, nestlight#paint#column(l:text, l:start), l:line, nestlight#paint#column(l:text, l:start + l:length)]
    let l:words = l:modifiers ? filter(copy(g:nestlight#styles#modifiers), {bit -> and(l:modifiers, 1 << bit)}) : []
    for l:word in add(l:words, g:nestlight#styles#types[l:type])
      let l:places[l:word] = add(get(l:places, l:word, []), l:place)
    endfor
  endfor
  return l:places
endfunction

" Text properties cannot conceal, but matches can.
function! s:conceal(places) abort
  for l:id in get(w:, 'nestlight_concealed', [])
    silent! call matchdelete(l:id)
  endfor
  let w:nestlight_concealed = mapnew(a:places, {_, place -> matchaddpos('Conceal', [[place[0], place[1], place[3] - place[1]]], 10, -1, {'conceal': ''})})
  if !empty(a:places) && !get(b:, 'nestlight_conceals')
    let b:nestlight_conceals = 1
    let &l:conceallevel = max([2, &l:conceallevel])
  endif
endfunction

" Only a syntax item can keep the spell checker away.
function! s:spare_spelling(places) abort
  if hlexists('nestlightNoSpell')
    silent! syntax clear nestlightNoSpell
  endif
  for [l:line, l:from, _, l:to] in &spell ? a:places : []
    execute printf('syntax match nestlightNoSpell /\%%%dl\%%%dc.*\%%%dc/ contains=@NoSpell containedin=ALL', l:line, l:from, l:to)
  endfor
endfunction

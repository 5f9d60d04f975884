" Shows matches and results while a command is typed. It uses only text properties, so the text stays as it is.

" A match that is partly on screen lies within so many lines of it.
let s:MARGIN_LINES = 20
let s:MOST_SHOWN = 500
let s:PAUSE_MS = 20
let s:TYPES = ['NestlightPreviewMatch', 'NestlightPreviewOld', 'NestlightPreviewResult']
let s:PREVIEWED = ['NestlightRewrite', 'NestlightReview', 'NestlightSearch', 'NestlightWrap']
let s:timer = -1
" Of this command line: the `question` that is to be answered, and whether a request `is_out`.
let s:state = {'question': {}, 'is_out': 0}
" The buffer that has properties of ours, and from which line to which.
let s:drawn = []

function! nestlight#preview#start() abort
  " Only from now on, so that a command line that names no command of ours costs nothing.
  augroup nestlight_preview
    autocmd!
    autocmd CmdlineChanged : call s:restart()
    autocmd CmdlineLeave,CmdwinEnter : call s:end()
  augroup END
  call s:restart()
endfunction

function! s:restart() abort
  call timer_stop(s:timer)
  let s:timer = timer_start(s:PAUSE_MS, function('s:update'))
endfunction

function! s:end() abort
  autocmd! nestlight_preview
  call timer_stop(s:timer)
  let s:state = {'question': {}, 'is_out': 0}
  call s:clear()
endfunction

function! s:update(_) abort
  let l:question = getcmdtype() ==# ':' && nestlight#server#serves(bufnr()) ? s:question_of(getcmdline()) : {}
  if l:question !=# s:state.question
    let s:state.question = l:question
    if empty(l:question)
      call s:draw([])
    elseif !s:state.is_out
      call s:ask(s:state)
    endif
  endif
endfunction

function! s:question_of(line) abort
  let l:parts = matchlist(a:line, '\C^[: ]*\(\%([-+0-9.$%*,; ]\|''.\|/[^/]*/\|?[^?]*?\)*\)\(Nestlight\a*\)!\?\s*\(.*\)')
  let [l:name, l:text] = empty(l:parts) ? ['', ''] : [fullcommand(l:parts[2]), l:parts[3]]
  if l:name ==# 'NestlightIn'
    let [l:name, l:text] = nestlight#arguments#globs(l:text)[1 :]
  endif
  let l:lines = index(s:PREVIEWED, l:name) < 0 || empty(l:text) ? [] : s:lines_of(l:parts[1])
  if empty(l:lines)
    return {}
  endif
  let l:range = nestlight#selection#given(l:name ==# 'NestlightWrap' || l:parts[1] =~# '\S', l:lines[0], l:lines[1])
  if l:name ==# 'NestlightWrap'
    return {'wrap': l:text, 'range': l:parts[1] =~# '\S' ? l:range : nestlight#selection#lines(line('.'), line('.'))}
  endif
  let l:question = l:name ==# 'NestlightSearch' ? {'pattern': l:text} : nestlight#arguments#rewrite(l:text)
  if l:name !=# 'NestlightSearch' && !has_key(l:question, 'template')
    " The arrow is on its way.
    let l:question.pattern = substitute(l:text, ' ==\?$', '', '')
  endif
  let l:question.range = s:near_screen(l:range)
  return empty(l:question.range) ? {} : filter(l:question, {key, value -> key !=# 'template' || value !=# ''})
endfunction

" The first and last line of a typed range, or nothing if it is not valid. Only Vim can tell.
function! s:lines_of(range) abort
  let [l:view, s:lines] = [winsaveview(), []]
  silent! execute 'keepjumps keeppatterns' a:range 'call s:note_lines()'
  call winrestview(l:view)
  return empty(s:lines) || s:lines[0] < 1 || s:lines[1] > line('$') ? [] : s:lines
endfunction

function! s:note_lines() range abort
  let s:lines = [a:firstline, a:lastline]
endfunction

function! s:near_screen(range) abort
  let l:near = nestlight#selection#lines(max([1, line('w0') - s:MARGIN_LINES]), min([line('$'), line('w$') + s:MARGIN_LINES]))
  let l:range = empty(a:range) ? l:near : a:range
  let l:from = l:range.start.line >= l:near.start.line ? l:range.start : l:near.start
  let l:to = l:range.end.line <= l:near.end.line ? l:range.end : l:near.end
  return l:from.line <= l:to.line ? {'start': l:from, 'end': l:to} : {}
endfunction

" One request at a time, so that fast typing queues no work.
function! s:ask(state) abort
  let a:state.is_out = 1
  call s:send(a:state, a:state.question, has_key(a:state.question, 'template') || has_key(a:state.question, 'wrap'))
endfunction

function! s:send(state, question, rewrites) abort
  let l:argument = extendnew(a:question, a:rewrites ? {'preview': v:true, 'apply': v:false} : {})
  let l:argument.uri = lsp#utils#get_buffer_uri()
  call nestlight#server#ask_quietly(a:rewrites ? 'rewrite' : 'search', l:argument, bufnr(), function('s:on_answer', [a:state, a:question, a:rewrites]))
endfunction

" Shows the changes, or else the matches. No result means that the line is half typed.
function! s:on_answer(state, question, rewrites, result) abort
  let l:found = a:result is v:null ? [] : a:rewrites ? a:result.changes : a:result
  let a:state.is_out = 0
  if a:state isnot s:state || empty(a:state.question)
    return
  elseif a:state.question isnot a:question
    call s:ask(a:state)
  elseif empty(l:found) && a:rewrites && has_key(a:question, 'pattern')
    let a:state.is_out = 1
    call s:send(a:state, a:question, 0)
  else
    call s:draw(l:found[: s:MOST_SHOWN - 1])
  endif
endfunction

function! s:draw(found) abort
  if empty(a:found) && empty(s:drawn)
    return
  endif
  call s:clear()
  let s:drawn = empty(a:found) ? [] : [bufnr(), a:found[0].range.start.line + 1, max(mapnew(a:found, {_, each -> s:place(each.range.end)[0]}))]
  for l:each in a:found
    let [l:from, l:to] = [s:place(l:each.range.start), s:place(l:each.range.end)]
    call prop_add(l:from[0], l:from[1], {'end_lnum': l:to[0], 'end_col': l:to[1], 'type': s:TYPES[has_key(l:each, 'after')]})
    " Virtual text came, and settled, during Vim 9.0.
    if get(l:each, 'after', '') ==# '' || !has('patch-9.0.1000')
      continue
    elseif l:each.after !~# "\n"
      call prop_add(l:to[0], l:to[1], {'type': s:TYPES[2], 'text': l:each.after})
      continue
    endif
    for l:line in split(l:each.lead . l:each.after . l:each.trail, "\n")
      let l:text = substitute(l:line, "\t", repeat(' ', &tabstop), 'g')
      call prop_add(l:to[0], 0, {'type': s:TYPES[2], 'text': l:text ==# '' ? ' ' : l:text, 'text_align': 'below'})
    endfor
  endfor
  redraw
endfunction

function! s:place(position) abort
  let l:line = a:position.line + 1
  return l:line > line('$') ? [line('$'), col([line('$'), '$'])] : [l:line, nestlight#buffers#column(getline(l:line), a:position.character)]
endfunction

function! s:clear() abort
  for l:type in empty(s:drawn) ? [] : s:TYPES
    call prop_remove({'bufnr': s:drawn[0], 'type': l:type, 'all': 1}, s:drawn[1], s:drawn[2])
  endfor
  let s:drawn = []
endfunction

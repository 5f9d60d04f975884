let s:seen = {}

function! s:wait(what, Test) abort
  for l:try in range(2000)
    if a:Test()
      return 1
    endif
    sleep 30m
  endfor
  throw 'timed out waiting for ' . a:what . execute('messages')
endfunction

function! s:go_to(text) abort
  call cursor(1, 1)
  call search('\V' . a:text, 'cw')
endfunction

" Whether a property of this type covers exactly this text.
function! s:has(text, type) abort
  let [l:line, l:column] = searchpos('\V' . a:text, 'cnw')
  return l:line && !empty(filter(prop_list(l:line), {_, prop -> prop.type =~# '^' . a:type && prop.col == l:column && prop.length == len(a:text)}))
endfunction

function! s:act(text, command) abort
  let l:tick = b:changedtick
  call s:go_to(a:text)
  execute a:command
  call s:wait(a:command, {-> b:changedtick != l:tick})
  doautocmd TextChanged
endfunction

function! s:story() abort
  edit app.log
  setlocal spell
  call s:wait('the log', {-> s:has('FATAL', 'NestlightError') && s:has('FATAL', 'NestlightOnRed')})
  let s:seen.concealed = len(getmatches())
  let s:seen.unspelled = map(synstack(1, 12), {_, id -> synIDattr(id, 'name')})
  edit bad.json
  let s:seen.diagnostic = s:wait('a diagnostic', {-> lsp#get_buffer_diagnostics_counts().error == 1})

  edit main.cpp
  call s:wait("both servers' tokens", {-> s:has('TODO', 'NestlightTodo') && s:has('total', 'vim-lsp-semantic\|LspSemantic')})
  call s:wait('the comment with an emoji', {-> s:has('/* 🙂é */', 'NestlightMuted')})
  normal! 2GA // NOTE
  doautocmd TextChanged
  call s:wait('the typed tag', {-> s:has('NOTE', 'NestlightNote')})
  call s:act('scale', 'LspCodeAction refactor.rewrite.unwrap-call')
  call s:act('at(1)', 'NestlightAction refactor.rewrite.at-to-index')
  silent write

  " A word that occurs once is not lit.
  call append('$', 'int more = total;')
  call s:go_to('total')
  doautocmd CursorMoved
  call s:wait('the occurrence', {-> s:has('total', 'NestlightOccurrence')})
  NestlightOccurrences
  let s:seen.lit_when_off = s:has('total', 'NestlightOccurrence')
  NestlightMark
  call s:wait('the mark', {-> s:has('total', 'NestlightOnRed')})
  NestlightMark
  call s:wait('no mark', {-> !s:has('total', 'NestlightOnRed')})
  NestlightFolds
  let s:seen.folded = s:wait('a fold', {-> foldlevel(3) > 0})
  call s:go_to('TODO')
  NestlightExplain
  call s:wait('the explanation', {-> execute('messages') =~# 'colour from todo'})
  NestlightRewrite! scale(:[x]) ==> twice(:[x])
  call s:wait('the rewrite', {-> getbufline('other.cpp', 1) == ['int g = twice(1); // FIXME two']})
  NestlightTodos!
  let s:seen.todos = s:wait('the list', {-> len(getqflist()) == 3})

  set background=dark
  colorscheme desert
  let l:dark = hlget('NestlightTodo')[0].guifg
  colorscheme morning
  let s:seen.follows_scheme = hlget('NestlightTodo')[0].guifg !=# l:dark
  highlight NestlightRed guifg=#000001
  doautocmd ColorScheme
  let s:seen.overridden = hlget('NestlightRed')[0].guifg ==# '#000001'

  call lsp#stop_server('nestlight')
  call s:wait('word of the end', {-> execute('messages') =~# 'the server has stopped'})
endfunction

function! s:missing() abort
  edit main.cpp
  edit bad.json
  call s:wait('the message', {-> execute('messages') =~# 'cannot find'})
endfunction

try
  call lsp#enable()
  call call('s:' . $SCRIPT, [])
catch
  let s:seen.failure = v:exception . ' at ' . v:throwpoint
endtry
let s:seen.messages = execute('messages')
call writefile([json_encode(s:seen)], 'seen.json')
qall!

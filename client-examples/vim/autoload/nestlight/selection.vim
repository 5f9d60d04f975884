" Between Vim's cursor, ranges and selections, and the server's positions. No range is {}.

" The command line that was entered last. A command is told only its lines, and not how they were given.
let s:entered = ''

function! nestlight#selection#note_command_line() abort
  let s:entered = get(v:, 'char', '') =~# "[\<Esc>\<C-C>]" ? '' : getcmdline()
endfunction

function! nestlight#selection#lines(first, last) abort
  return nestlight#columns#Range(bufnr(), [a:first, 0, a:last, len(getline(a:last))])
endfunction

" The empty range at the cursor.
function! nestlight#selection#cursor() abort
  return nestlight#columns#Range(bufnr(), [line('.'), col('.') - 1, line('.'), col('.') - 1])
endfunction

" What is selected now, if anything.
function! nestlight#selection#active() abort
  if mode() ==# 'v'
    return s:between(getpos('v'), getpos('.'))
  endif
  return mode() =~# "[V\<C-V>]" ? call('nestlight#selection#lines', sort([line('v'), line('.')], 'n')) : {}
endfunction

" The first there is of a given range, the selection and the cursor.
function! nestlight#selection#current(given) abort
  return filter([a:given, nestlight#selection#active(), nestlight#selection#cursor()], '!empty(v:val)')[0]
endfunction

" The range that a command was given, if any. `'<,'>` means the very characters of a characterwise selection.
function! nestlight#selection#given(has_range, first, last) abort
  let l:typed = getcmdtype() ==# ':' ? getcmdline() : s:entered
  let s:entered = ''
  if !a:has_range
    return {}
  endif
  let l:names_marks = l:typed !~# 'Nestlight' || matchstr(l:typed, '^.\{-}\zeNestlight') =~# "'<,'>\\|\\*\\s*$"
  if l:names_marks && visualmode() ==# 'v' && [line("'<"), line("'>")] == [a:first, a:last]
    return s:between(getpos("'<"), getpos("'>"))
  endif
  return nestlight#selection#lines(a:first, a:last)
endfunction

function! nestlight#selection#leave() abort
  if mode() =~# "[vV\<C-V>]"
    execute "normal! \<Esc>"
  endif
endfunction

function! nestlight#selection#go(position) abort
  call cursor(a:position.line + 1, nestlight#buffers#column(getline(a:position.line + 1), a:position.character))
endfunction

function! nestlight#selection#select(range) abort
  call nestlight#selection#leave()
  call nestlight#selection#go(a:range.start)
  normal! v
  let l:to = a:range.end
  if &selection !=# 'exclusive'
    let l:to = l:to.character ? {'line': l:to.line, 'character': l:to.character - 1} : {'line': max([0, l:to.line - 1]), 'character': v:maxcol}
  endif
  call nestlight#selection#go(l:to)
endfunction

" From one place of `getpos()` to another, as Visual mode takes them.
function! s:between(one, other) abort
  let [l:from, l:to] = sort([a:one, a:other], {a, b -> a[1] == b[1] ? a[2] - b[2] : a[1] - b[1]})
  let l:byte = min([l:to[2] - 1, len(getline(l:to[1]))])
  let l:last = &selection ==# 'exclusive' ? '' : strcharpart(strpart(getline(l:to[1]), l:byte), 0, 1, 1)
  return nestlight#columns#Range(bufnr(), [l:from[1], l:from[2] - 1, l:to[1], l:byte + len(l:last)])
endfunction

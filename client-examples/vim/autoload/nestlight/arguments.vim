" Reads what follows a command's name.
let g:nestlight#arguments#take_globs = ['NestlightRewrite', 'NestlightReview', 'NestlightSearch', 'NestlightTodos']

" The pattern, and the template if there is one.
function! nestlight#arguments#rewrite(text) abort
  let l:given = matchlist(a:text, '^\(.\{-}\) ==> \?\(.*\)$')
  return empty(l:given) ? {'pattern': a:text} : {'pattern': l:given[1], 'template': l:given[2]}
endfunction

" The globs, the command and its arguments in `GLOB... COMMAND ARGUMENTS`.
function! nestlight#arguments#globs(text) abort
  let l:given = matchlist(a:text, '\C^\(.\{-}\)\s\+\(' . join(g:nestlight#arguments#take_globs, '\|') . '\)!\?\%(\s\+\(.*\)\)\?$')
  return empty(l:given) ? [[], '', ''] : [split(l:given[1]), l:given[2], l:given[3]]
endfunction

function! nestlight#arguments#complete_in(...) abort
  return join(g:nestlight#arguments#take_globs, "\n")
endfunction

function! nestlight#arguments#complete_occurrences(...) abort
  return 'buffer'
endfunction

" Finds the server, when the user has named none.
let s:CHECKOUT = fnamemodify(resolve(expand('<sfile>:p')), ':h:h:h:h:h')
let s:BUILT = s:CHECKOUT . '/dist/nestlight.js'

" The one built beside this plugin comes first, as it is of the same version.
function! nestlight#installation#command() abort
  let l:is_built = filereadable(s:BUILT) && (executable('node') || !executable('nestlight'))
  return l:is_built ? ['node', s:BUILT, '--stdio'] : ['nestlight', '--stdio']
endfunction

" What to do about the part of a command that is missing.
function! nestlight#installation#advice(missing) abort
  if a:missing ==# 'node'
    return 'install Node.js 20 or later'
  elseif a:missing ==# 'nestlight' && filereadable(s:CHECKOUT . '/package-lock.json')
    return printf('run `npm ci` in %s, then restart', fnamemodify(s:CHECKOUT, ':~'))
  endif
  return '`nestlight setup vim` prints the right paths'
endfunction

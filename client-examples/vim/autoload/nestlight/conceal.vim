" The two style words that text properties cannot show. A place is [line, column, end column, group].

" Matches can conceal.
function! nestlight#conceal#hide(places) abort
  for l:id in get(w:, 'nestlight_concealed', [])
    silent! call matchdelete(l:id)
  endfor
  let w:nestlight_concealed = mapnew(a:places, {_, place -> matchaddpos('Conceal', [[place[0], place[1], place[2] - place[1]]], 10, -1, {'conceal': ''})})
  if !empty(a:places) && !get(b:, 'nestlight_conceals')
    let b:nestlight_conceals = 1
    let &l:conceallevel = max([2, &l:conceallevel])
  endif
endfunction

" Only a syntax item can keep the spell checker away.
function! nestlight#conceal#spare_spelling(places) abort
  if hlexists('nestlightNoSpell')
    silent! syntax clear nestlightNoSpell
  endif
  for [l:line, l:from, l:to, _] in &spell ? a:places : []
    execute printf('syntax match nestlightNoSpell /\%%%dl\%%%dc.*\%%%dc/ contains=@NoSpell containedin=ALL', l:line, l:from, l:to)
  endfor
endfunction

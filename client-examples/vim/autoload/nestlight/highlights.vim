" What was last defined for each group, to tell our own colours from the user's.
let s:defined = {}
let s:types = []
" The groups of previews and reviews.
let s:LINKS = {
      \ 'NestlightPreviewMatch': 'Search', 'NestlightPreviewOld': 'NestlightOnRed', 'NestlightPreviewResult': 'NestlightOnGreen',
      \ 'NestlightReviewBefore': 'NestlightOnRed', 'NestlightReviewAfter': 'NestlightOnGreen', 'NestlightReviewDropped': 'Comment',
      \ 'NestlightReviewTitle': 'Title', 'NestlightReviewKeys': 'Comment', 'NestlightReviewFile': 'Directory', 'NestlightReviewSkipped': 'WarningMsg',
      \ }

function! nestlight#highlights#group(word) abort
  return 'Nestlight' . toupper(a:word[0]) . a:word[1:]
endfunction

" The property types that tokens are painted with.
function! nestlight#highlights#token_types() abort
  return s:types
endfunction

function! nestlight#highlights#define() abort
  for [l:word, l:arguments] in items(&background ==# 'dark' ? g:nestlight#styles#dark : g:nestlight#styles#light)
    let l:group = nestlight#highlights#group(l:word)
    let l:current = get(hlget(l:group), 0, {'cleared': 1})
    if get(l:current, 'cleared') || l:current == get(s:defined, l:group, {})
      execute 'highlight' (l:arguments =~# '^link=' ? 'default link ' . l:group . ' ' . l:arguments[5:] : l:group . ' ' . nestlight#contrast#legible(l:word, l:arguments))
      let s:defined[l:group] = hlget(l:group)[0]
    endif
    call s:add_type(l:group, index(g:nestlight#styles#modifiers, l:word) < 0 ? 101 : 102, 1)
  endfor
  " It has no colour of its own, and does not combine: that masks the syntax colour.
  highlight default NestlightNormal term=NONE
  call s:add_type('NestlightNormal', 101, 0)
  if exists('*nestlight#extras#Define')
    call nestlight#extras#Define()
  endif
  call s:define_occurrence()
  call s:add_type('NestlightOccurrence', 100, 1)
  for [l:group, l:link] in items(s:LINKS)
    execute 'highlight default link' l:group l:link
    call s:add_type(l:group, 110, 1)
  endfor
  let s:types = filter(prop_type_list(), {_, name -> name =~# '^Nestlight' && name !=# 'NestlightOccurrence' && !has_key(s:LINKS, name)})
endfunction

" A word at the cursor must not look selected.
function! s:define_occurrence() abort
  let l:current = get(hlget('NestlightOccurrence'), 0, {'cleared': 1})
  if get(l:current, 'cleared') || l:current == get(s:defined, 'NestlightOccurrence', {})
    let [l:column, l:visual] = map(['CursorColumn', 'Visual'], {_, name -> hlget(name, v:true)[0]})
    let l:is_alike = !empty(filter(['guibg', 'ctermbg'], {_, key -> get(l:column, key, '') ==? get(l:visual, key, 'none')}))
    let l:underline = {'gui': {'underline': v:true}, 'cterm': {'underline': v:true}}
    call hlset([{'name': 'NestlightOccurrence', 'cleared': v:true}, {'name': 'NestlightOccurrence', 'linksto': 'NONE'}])
    call hlset([extend({'name': 'NestlightOccurrence'}, l:is_alike ? l:underline : {'linksto': 'CursorColumn'})])
    let s:defined.NestlightOccurrence = hlget('NestlightOccurrence')[0]
  endif
endfunction

function! s:add_type(group, priority, combines) abort
  if empty(prop_type_get(a:group))
    call prop_type_add(a:group, {'highlight': a:group, 'priority': a:priority, 'combine': a:combines})
  endif
endfunction

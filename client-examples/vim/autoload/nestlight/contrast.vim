" Keeps a tag legible where the scheme puts a colour of its own behind it.

" The ratio that WCAG asks of text.
let s:LEGIBLE = 4.5
" The syntax group that is drawn under each of these style words.
let s:SYNTAX_UNDER = {'todo': 'Todo', 'fixme': 'Todo', 'note': 'Todo', 'error': 'Error'}
let s:BACKDROPS = {'dark': {'gui': '#1c1c1c', 'cterm': '234'}, 'light': {'gui': '#ffffff', 'cterm': '231'}}

" A style word's arguments to :highlight, with a background where it needs one. Highlights combine, so only a colour
" hides a colour.
function! nestlight#contrast#legible(word, arguments) abort
  if !has_key(s:SYNTAX_UNDER, a:word)
    return a:arguments
  endif
  let [l:under, l:normal] = map([s:SYNTAX_UNDER[a:word], 'Normal'], {_, name -> get(hlget(name, v:true), 0, {})})
  let l:result = a:arguments
  for [l:screen, l:backdrop] in items(s:BACKDROPS[&background])
    let l:behind = get(l:normal, l:screen . 'bg', '')
    if !empty(l:behind) && !s:is_legible(s:channels(matchstr(a:arguments, l:screen . 'fg=\zs\S\+')), s:channels(l:behind))
      let l:behind = l:backdrop
    elseif !has_key(l:under, l:screen . 'bg')
      let l:behind = 'NONE'
    endif
    let l:result .= printf(" %sbg=%s", l:screen, empty(l:behind) ? l:backdrop : l:behind =~# ' ' ? string(l:behind) : l:behind)
    let l:font = get(l:under, l:screen, {})
    if has_key(l:font, 'reverse') || has_key(l:font, 'standout')
      let l:result = substitute(l:result, '\<' . l:screen . '=', '&nocombine,', '')
    endif
  endfor
  return l:result
endfunction

" Empty for a terminal's first 16 colours, which are the user's choice and so may be anything.
function! s:channels(colour) abort
  let l:hex = get(v:colornames, tolower(a:colour), a:colour)
  let l:index = str2nr(a:colour)
  if l:hex =~# '^#'
    return map([1, 3, 5], {_, at -> str2nr(l:hex[at : at + 1], 16)})
  elseif l:index >= 232
    return repeat([l:index * 10 - 2312], 3)
  endif
  return l:index < 16 ? [] : map(map([36, 6, 1], {_, unit -> (l:index - 16) / unit % 6}), {_, step -> step ? 55 + 40 * step : 0})
endfunction

function! s:is_legible(text, behind) abort
  if empty(a:behind)
    return 0
  endif
  let l:ratio = s:luminance(a:text) / s:luminance(a:behind)
  return l:ratio >= s:LEGIBLE || 1 / l:ratio >= s:LEGIBLE
endfunction

function! s:luminance(rgb) abort
  let [l:red, l:green, l:blue] = mapnew(a:rgb, {_, value -> value <= 10 ? value / 3294.6 : pow((value / 255.0 + 0.055) / 1.055, 2.4)})
  return 0.2126 * l:red + 0.7152 * l:green + 0.0722 * l:blue + 0.05
endfunction

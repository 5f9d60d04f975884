" What a command is about: which folder, and which text that is not on disk.
let s:ROOT_MARKERS = ['.git', '.nestlight.yaml', '.nestlight.yml']

" Adds the place to the argument of a rewrite or a search. Returns {} after a message if there is none.
function! nestlight#project#scoped(argument, buffer) abort
  let l:root = nestlight#project#root(a:buffer)
  let l:scoped = extendnew(a:argument, empty(l:root) ? {} : {'root': lsp#utils#path_to_uri(l:root)})
  if !get(a:argument, 'workspace', v:false)
    return extend(l:scoped, {'uri': lsp#utils#get_buffer_uri(a:buffer), 'buffers': [s:describe(a:buffer)]})
  elseif empty(l:root)
    call nestlight#server#warn('this file is in no project; :cd to its folder, or put a .nestlight.yaml there')
    return {}
  endif
  " vim-lsp reports no change to a hidden buffer, and keeps an unloaded one open with the text that it last had.
  let l:known = filter(getbufinfo(), {_, info -> info.loaded || get(info.variables, 'nestlight_was_loaded')})
  call filter(l:known, {_, info -> s:is_under(s:path_of(info.bufnr), l:root) || s:is_under(resolve(s:path_of(info.bufnr)), l:root)})
  return extend(l:scoped, {'buffers': map(l:known, {_, info -> s:describe(info.bufnr)})})
endfunction

" The nearest folder with a root marker, or else the working directory if the buffer is below it. Home is no project.
function! nestlight#project#root(buffer) abort
  let l:path = s:path_of(a:buffer)
  let l:folder = l:path
  while l:folder !=# fnamemodify(l:folder, ':h')
    let l:folder = fnamemodify(l:folder, ':h')
    if !empty(filter(copy(s:ROOT_MARKERS), {_, marker -> !empty(getftype(l:folder . '/' . marker))}))
      return l:folder
    endif
  endwhile
  let l:cwd = resolve(getcwd())
  return l:cwd !=# resolve(expand('~')) && s:is_under(l:path, l:cwd) ? l:cwd : ''
endfunction

" Resolves links in the folder only, as the file may not exist yet.
function! s:path_of(buffer) abort
  let l:path = empty(bufname(a:buffer)) ? getcwd() . '/unnamed' : fnamemodify(bufname(a:buffer), ':p')
  return resolve(fnamemodify(l:path, ':h')) . '/' . fnamemodify(l:path, ':t')
endfunction

function! s:is_under(path, folder) abort
  return stridx(tr(a:path, '\', '/'), substitute(tr(a:folder, '\', '/'), '/\?$', '/', '')) == 0
endfunction

function! s:describe(buffer) abort
  if bufloaded(a:buffer) && getbufvar(a:buffer, '&buftype') ==# ''
    let l:lines = lsp#utils#buffer#_get_lines(a:buffer)
  else
    " vim-lsp also opens windows such as the quickfix list, under made-up names in the project. They count as empty.
    let l:path = s:path_of(a:buffer)
    let l:lines = !empty(bufname(a:buffer)) && filereadable(l:path) ? readfile(l:path) + [''] : []
  endif
  return {'uri': lsp#utils#get_buffer_uri(a:buffer), 'text': join(l:lines, "\n"), 'languageId': getbufvar(a:buffer, '&filetype')}
endfunction

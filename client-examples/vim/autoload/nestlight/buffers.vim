" Between Vim's buffers and the server's URIs. `bufnr(path)` will not do, as it takes a name for a pattern.

" The loaded buffers, by the URI that vim-lsp gives them.
function! nestlight#buffers#by_uri() abort
  let l:found = {}
  for l:info in getbufinfo({'bufloaded': 1})
    let l:found[lsp#utils#get_buffer_uri(l:info.bufnr)] = l:info.bufnr
  endfor
  return l:found
endfunction

" vim-lsp makes up a name in the working directory for an unnamed buffer. After :cd, the old one stays open on the
" server, and stands for no text.
function! nestlight#buffers#is_abandoned(uri, loaded) abort
  return a:uri =~# '/__NO_NAME_\d\+__$' && !has_key(a:loaded, a:uri)
endfunction

function! nestlight#buffers#quickfix_items(locations) abort
  let [l:loaded, l:lines, l:items] = [nestlight#buffers#by_uri(), {}, []]
  for l:location in filter(copy(a:locations), {_, location -> !nestlight#buffers#is_abandoned(location.uri, l:loaded)})
    let l:path = lsp#utils#uri_to_path(l:location.uri)
    let l:buffer = has_key(l:loaded, l:location.uri) ? l:loaded[l:location.uri] : bufadd(l:path)
    if !has_key(l:lines, l:buffer)
      let l:lines[l:buffer] = bufloaded(l:buffer) ? getbufline(l:buffer, 1, '$') : filereadable(l:path) ? readfile(l:path) : []
    endif
    let [l:from, l:to] = [l:location.range.start, l:location.range.end]
    let l:text = get(l:lines[l:buffer], l:from.line, '')
    call add(l:items, {
          \ 'bufnr': l:buffer,
          \ 'text': l:text,
          \ 'lnum': l:from.line + 1,
          \ 'col': nestlight#buffers#column(l:text, l:from.character),
          \ 'end_lnum': l:to.line + 1,
          \ 'end_col': nestlight#buffers#column(get(l:lines[l:buffer], l:to.line, ''), l:to.character),
          \ })
  endfor
  return l:items
endfunction

" vim-lsp does not follow :file, :saveas or a file that is read again, and would leave the server with the old text.
function! nestlight#buffers#close(buffer) abort
  if a:buffer == bufnr() && exists('#lsp#BufDelete')
    call nestlight#sync#forget(a:buffer)
    doautocmd <nomodeline> lsp BufDelete
  endif
endfunction

function! nestlight#buffers#after_rename(buffer) abort
  if a:buffer == bufnr() && exists('#lsp#BufDelete') && &buftype ==# ''
    call lsp#activate()
  endif
endfunction

" The server counts characters, and Vim bytes.
function! nestlight#buffers#column(text, character) abort
  let l:index = byteidxcomp(a:text, a:character)
  return (l:index < 0 ? len(a:text) : l:index) + 1
endfunction

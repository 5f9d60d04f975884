" Gets a buffer's changes to its servers.

" Sends them to all at once. vim-lsp remembers only the latest batch, so a server that is left out of one never gets it.
function! nestlight#sync#flush(buffer) abort
  let [l:last, l:tick] = [getbufvar(a:buffer, 'nestlight_flushed', {}), getbufvar(a:buffer, 'changedtick')]
  if get(l:last, 'tick', -1) == l:tick || !nestlight#server#serves(a:buffer)
    return
  endif
  let l:now = {'tick': l:tick, 'uri': lsp#utils#get_buffer_uri(a:buffer), 'is_direct': 0}
  call setbufvar(a:buffer, 'nestlight_flushed', l:now)
  let l:servers = filter(lsp#get_allowed_servers(a:buffer), {_, name -> lsp#get_server_status(name) =~# '^\(running\|starting\)$'})
  if l:servers == ['nestlight'] && exists('*lsp#internal#listener#flush')
    " Under a new URI, vim-lsp has yet to open the document.
    let l:now.is_direct = s:send_changed_lines(a:buffer, l:now.uri) && get(l:last, 'uri', '') ==# l:now.uri
  endif
  if !l:now.is_direct
    call lsp#ensure_flush_all(a:buffer, l:servers)
  endif
  call nestlight#paint#soon()
endfunction

" Whether the server has the buffer's text under this URI, as we have just sent its last change ourselves.
function! nestlight#sync#is_known(buffer, uri) abort
  return getbufvar(a:buffer, 'nestlight_flushed', {}) ==# {'tick': getbufvar(a:buffer, 'changedtick'), 'uri': a:uri, 'is_direct': 1}
endfunction

" For when vim-lsp closes the document.
function! nestlight#sync#forget(buffer) abort
  call setbufvar(a:buffer, 'nestlight_flushed', {})
endfunction

" vim-lsp copies the whole buffer whenever it sends a change, so this takes the change out of its batch and sends it.
" vim-lsp may have sent the batch already. So only a change that keeps the number of lines is taken, as that does no
" harm twice. Returns whether it was.
function! s:send_changed_lines(buffer, uri) abort
  let l:batch = lsp#internal#listener#flush(a:buffer)
  let l:range = len(l:batch) == 1 ? get(l:batch[0], 'range', {}) : {}
  if empty(l:range) || l:range.start.character || l:range.end.character || count(l:batch[0].text, "\n") != l:range.end.line - l:range.start.line
    return 0
  endif
  let l:document = {'uri': a:uri, 'version': getbufvar(a:buffer, 'changedtick')}
  call nestlight#server#send({'method': 'textDocument/didChange', 'params': {'textDocument': l:document, 'contentChanges': [remove(l:batch, 0)]}})
  return 1
endfunction

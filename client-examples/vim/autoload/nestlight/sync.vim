" Gets a buffer's changes to its servers.

" Sends them to all at once. vim-lsp remembers only the latest batch, so a server that is left out of one never gets it.
function! nestlight#sync#flush(buffer) abort
  if !nestlight#server#serves(a:buffer) || getbufvar(a:buffer, 'nestlight_flushed') == getbufvar(a:buffer, 'changedtick')
    return
  endif
  call setbufvar(a:buffer, 'nestlight_flushed', getbufvar(a:buffer, 'changedtick'))
  let l:servers = filter(lsp#get_allowed_servers(a:buffer), {_, name -> lsp#get_server_status(name) =~# '^\(running\|starting\)$'})
  if l:servers == ['nestlight'] && exists('*lsp#internal#listener#flush')
    call s:send_changed_lines(a:buffer)
  endif
  call lsp#ensure_flush_all(a:buffer, l:servers)
  call nestlight#paint#soon()
endfunction

" vim-lsp copies the whole buffer whenever it sends a change, so this takes the change out of its batch and sends it.
" vim-lsp may have sent the batch already. So only a change that keeps the number of lines is taken, as that does no
" harm twice.
function! s:send_changed_lines(buffer) abort
  let l:batch = lsp#internal#listener#flush(a:buffer)
  let l:range = len(l:batch) == 1 ? get(l:batch[0], 'range', {}) : {}
  if empty(l:range) || l:range.start.character || l:range.end.character || count(l:batch[0].text, "\n") != l:range.end.line - l:range.start.line
    return
  endif
  let l:document = {'uri': lsp#utils#get_buffer_uri(a:buffer), 'version': getbufvar(a:buffer, 'changedtick')}
  let l:message = {'method': 'textDocument/didChange', 'params': {'textDocument': l:document, 'contentChanges': [remove(l:batch, 0)]}}
  call lsp#callbag#pipe(lsp#notification('nestlight', l:message), lsp#callbag#subscribe())
endfunction

" After each key, vim-lsp's signature help searches the cursor's line, even if no server offers any. In a very long line
" that doubles the cost of a key, so it is paused while it could show nothing.
let s:is_paused = 0

function! nestlight#signatures#update() abort
  let l:is_futile = nestlight#viewport#IsTypingInLarge() && nestlight#server#serves(bufnr())
        \ && empty(filter(lsp#get_allowed_servers(), {_, name -> lsp#capabilities#has_signature_help_provider(name)}))
  if l:is_futile && exists('#_lsp_signature_help_#CursorMovedI')
    let s:is_paused = 1
    call lsp#ui#vim#signature_help#_disable()
  elseif !l:is_futile && s:is_paused
    let s:is_paused = 0
    " Unless vim-lsp has been disabled meanwhile.
    if exists('#lsp#BufDelete')
      call lsp#ui#vim#signature_help#setup()
    endif
  endif
endfunction

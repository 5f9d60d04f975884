let s:is_registered = 0
let s:has_ended = 0

function! nestlight#server#register() abort
  let l:command = get(g:, 'nestlight_command', ['nestlight', '--stdio'])
  let l:script = get(l:command, 1, '')
  if !executable(l:command[0]) || (l:script =~# '\.js$' && !filereadable(l:script))
    let l:missing = executable(l:command[0]) ? l:script : l:command[0]
    return nestlight#server#warn('cannot find ' . l:missing . '; `nestlight setup vim` prints the right paths')
  endif
  call nestlight#highlights#define()
  call lsp#callbag#pipe(lsp#stream(), lsp#callbag#subscribe({'next': function('s:on_message')}))
  call lsp#register_server({
        \ 'name': 'nestlight',
        \ 'cmd': {_ -> s:has_ended ? [] : l:command},
        \ 'allowlist': ['*'],
        \ 'root_uri': function('s:root_uri'),
        \ 'workspace_config': {'nestlight': get(g:, 'nestlight_settings', {})},
        \ })
  let s:is_registered = 1
endfunction

function! nestlight#server#check_for_vim_lsp() abort
  if !exists('g:lsp_loaded')
    call nestlight#server#warn('the plugin vim-lsp is needed, and is not loaded')
  endif
endfunction

function! nestlight#server#serves(buffer) abort
  return s:is_registered && lsp#is_server_running('nestlight') && getbufvar(a:buffer, '&buftype') ==# '' && bufname(a:buffer) !=# ''
endfunction

" Calls `Then` with the result, unless the buffer has changed by then. Errors are shown if `loud`.
function! nestlight#server#request(buffer, method, params, Then, loud = 0) abort
  if !nestlight#server#serves(a:buffer)
    return a:loud ? nestlight#server#warn('the server is not running for this buffer') : 0
  endif
  let l:tick = getbufvar(a:buffer, 'changedtick')
  call lsp#send_request('nestlight', {
        \ 'method': a:method,
        \ 'params': a:params,
        \ 'bufnr': a:buffer,
        \ 'on_notification': {data -> s:on_answer(data.response, a:loud || getbufvar(a:buffer, 'changedtick') == l:tick, a:Then, a:loud)},
        \ })
endfunction

function! nestlight#server#warn(message) abort
  echohl WarningMsg
  for l:line in split('nestlight: ' . a:message, "\n")
    echomsg l:line
  endfor
  echohl None
endfunction

function! s:on_answer(response, is_current, Then, loud) abort
  if has_key(a:response, 'error')
    return a:loud ? nestlight#server#warn(a:response.error.message) : 0
  elseif a:is_current && type(get(a:response, 'result', v:null)) != v:t_none
    call a:Then(a:response.result)
  endif
endfunction

function! s:root_uri(_) abort
  let l:root = lsp#utils#find_nearest_parent_file_directory(lsp#utils#get_buffer_path(), ['.git/', '.git', '.nestlight.yaml', '.nestlight.yml'])
  return lsp#utils#path_to_uri(empty(l:root) ? getcwd() : l:root)
endfunction

function! s:on_message(data) abort
  let l:response = get(a:data, 'response', {})
  let l:method = get(get(a:data, 'request', l:response), 'method', '')
  if l:method ==# '$/vimlsp/lsp_server_exit' && l:response.params.server ==# 'nestlight' && v:exiting is v:null
    let s:has_ended = 1
    call nestlight#server#warn('the server has stopped; restart Vim to start it again')
  elseif get(a:data, 'server', '') !=# 'nestlight'
    return
  elseif l:method ==# 'initialize' && has_key(l:response, 'result')
    " vim-lsp asks only one server for each of these. That must be the main one; this plugin asks for itself.
    call filter(l:response.result.capabilities, {name -> name !~# '^\(semanticTokens\|documentHighlight\|foldingRange\)Provider$'})
    call nestlight#paint#soon()
  elseif l:method ==# 'textDocument/publishDiagnostics'
    " They follow every change of the text or the rules.
    call nestlight#paint#soon()
  endif
endfunction

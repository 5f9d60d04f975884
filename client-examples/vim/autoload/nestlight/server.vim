let s:PATIENCE_SECONDS = 3
let s:is_registered = 0
let s:has_ended = 0
" The URIs that have diagnostics of ours.
let s:diagnosed = {}
" By id, what takes the answer to each request that vim-lsp does not know of.
let s:awaited = {}
let s:last_id = 0
" While `wait_for` runs: how many requests are `out`, and whether one `has_failed`.
let s:waiting = {}

function! nestlight#server#register() abort
  let l:command = exists('g:nestlight_command') ? g:nestlight_command : nestlight#installation#command()
  let l:script = get(l:command, 1, '')
  if !executable(l:command[0]) || (l:script =~# '\.js$' && !filereadable(l:script))
    let l:missing = executable(l:command[0]) ? l:script : l:command[0]
    return nestlight#server#warn('cannot find ' . l:missing . '; ' . nestlight#installation#advice(l:missing))
  endif
  call nestlight#highlights#define()
  call lsp#callbag#pipe(lsp#stream(), lsp#callbag#subscribe({'next': function('s:on_message')}))
  call nestlight#rewrite#register()
  let l:info = {
        \ 'name': 'nestlight',
        \ 'cmd': {_ -> s:has_ended ? [] : l:command},
        \ 'allowlist': ['*'],
        \ 'root_uri': function('s:root_uri'),
        \ 'workspace_config': {'nestlight': get(g:, 'nestlight_settings', {})},
        \ }
  let l:info.capabilities = deepcopy(call(g:lsp_get_supported_capabilities[0], [l:info]))
  let l:info.capabilities.workspace = extend(get(l:info.capabilities, 'workspace', {}), {'semanticTokens': {'refreshSupport': v:true}})
  call lsp#register_server(l:info)
  let s:is_registered = 1
endfunction

function! nestlight#server#check_for_vim_lsp() abort
  if !exists('g:lsp_loaded')
    call nestlight#server#warn('the plugin vim-lsp is needed, and is not loaded')
  endif
endfunction

function! nestlight#server#serves(buffer) abort
  return s:is_registered && lsp#is_server_running('nestlight') && bufloaded(a:buffer) && getbufvar(a:buffer, '&buftype') ==# ''
        \ && (bufname(a:buffer) !=# '' || getbufvar(a:buffer, '&filetype') !=# '')
endfunction

" Calls `Then` with the result, unless the buffer has changed by then. Errors are shown if `loud`.
function! nestlight#server#request(buffer, method, params, Then, loud = 0) abort
  let l:waiter = a:loud && !empty(s:waiting) ? s:waiting : {'out': 0}
  if !nestlight#server#serves(a:buffer)
    let l:waiter.has_failed = 1
    return a:loud ? nestlight#server#warn('the server is not running for this buffer') : 0
  endif
  call nestlight#sync#flush(a:buffer)
  let l:tick = getbufvar(a:buffer, 'changedtick')
  let l:waiter.out += 1
  call lsp#send_request('nestlight', {
        \ 'method': a:method,
        \ 'params': a:params,
        \ 'bufnr': a:buffer,
        \ 'on_notification': {data -> s:on_answer(s:counted(l:waiter, data.response), a:loud || getbufvar(a:buffer, 'changedtick') == l:tick, a:Then, a:loud)},
        \ })
endfunction

" Calls `Start`, and waits for its requests and those that follow from them. Returns whether all went well.
function! nestlight#server#wait_for(Start) abort
  let [l:waiter, l:began] = [{'out': 0, 'has_failed': 0}, reltime()]
  let s:waiting = l:waiter
  try
    call a:Start()
    while l:waiter.out && reltimefloat(reltime(l:began)) < s:PATIENCE_SECONDS
      sleep 1m
    endwhile
  finally
    let s:waiting = {}
  endtry
  if l:waiter.out
    call nestlight#server#warn('the server has not answered yet')
  endif
  return !l:waiter.out && !l:waiter.has_failed
endfunction

" As `request`, for a request that follows every key. vim-lsp's checks before a request cost more than sending it, so where
" the server is known to have the text, it goes as a notification with an id. The native client would drop that id.
function! nestlight#server#request_view(buffer, method, params, Then) abort
  call nestlight#sync#flush(a:buffer)
  if get(g:, 'lsp_use_native_client') || !nestlight#sync#is_known(a:buffer, a:params.textDocument.uri)
    return nestlight#server#request(a:buffer, a:method, a:params, a:Then)
  endif
  let s:last_id += 1
  let l:id = 'nestlight-' . s:last_id
  let s:awaited[l:id] = [a:buffer, getbufvar(a:buffer, 'changedtick'), a:Then]
  call nestlight#server#send({'id': l:id, 'method': a:method, 'params': a:params})
endfunction

function! nestlight#server#send(message) abort
  call lsp#callbag#pipe(lsp#notification('nestlight', a:message), lsp#callbag#subscribe())
endfunction

function! nestlight#server#execute(command, argument, buffer, Then) abort
  call nestlight#server#request(a:buffer, 'workspace/executeCommand', {'command': 'nestlight.' . a:command, 'arguments': [a:argument]}, a:Then, 1)
endfunction

" The same, but an error is not shown, and `Then` gets null for it.
function! nestlight#server#ask_quietly(command, argument, buffer, Then) abort
  call nestlight#sync#flush(a:buffer)
  call lsp#send_request('nestlight', {
        \ 'method': 'workspace/executeCommand',
        \ 'params': {'command': 'nestlight.' . a:command, 'arguments': [a:argument]},
        \ 'bufnr': a:buffer,
        \ 'on_notification': {data -> a:Then(get(data.response, 'result', v:null))},
        \ })
endfunction

" Runs a command on a buffer or, with `workspace` in the argument, on its project.
function! nestlight#server#execute_in_scope(command, argument, buffer, Then) abort
  if !nestlight#server#serves(a:buffer)
    return nestlight#server#warn('the server is not running for this buffer')
  endif
  let l:scoped = nestlight#project#scoped(a:argument, a:buffer)
  if !empty(l:scoped)
    call nestlight#server#execute(a:command, l:scoped, a:buffer, a:Then)
  endif
endfunction

function! nestlight#server#warn(message) abort
  call nestlight#message#show(split('nestlight: ' . a:message, "\n"), 'WarningMsg')
endfunction

function! s:counted(waiter, response) abort
  let a:waiter.out -= 1
  let a:waiter.has_failed = get(a:waiter, 'has_failed') || has_key(a:response, 'error')
  return a:response
endfunction

function! s:refresh() abort
  call nestlight#paint#afresh()
  call nestlight#occurrences#soon()
  if exists('*nestlight#status#recount')
    call nestlight#status#recount()
  endif
endfunction

function! s:on_answer(response, is_current, Then, loud) abort
  if has_key(a:response, 'error')
    return a:loud ? nestlight#server#warn(a:response.error.message) : 0
  elseif a:is_current && type(get(a:response, 'result', v:null)) != v:t_none
    call a:Then(a:response.result)
  endif
endfunction

function! s:root_uri(_) abort
  let l:root = nestlight#project#root(bufnr())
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
  elseif has_key(s:awaited, get(l:response, 'id', ''))
    let [l:buffer, l:tick, l:Then] = remove(s:awaited, l:response.id)
    call s:on_answer(l:response, getbufvar(l:buffer, 'changedtick') == l:tick, l:Then, 0)
    call s:spare_other_listeners()
  elseif l:method ==# 'initialize' && has_key(l:response, 'result')
    call nestlight#precedence#take(l:response.result.capabilities)
    call s:refresh()
  elseif l:method ==# 'textDocument/codeAction' && type(get(l:response, 'result')) == v:t_list
    " Nearly every call has an action of ours, so the sign would come and go with the cursor, and shift the text.
    if nestlight#precedence#is_for_sign(a:data.request.params)
      let l:response.result = []
    endif
    call nestlight#rewrite#take_actions(l:response.result)
  elseif l:method ==# 'workspace/applyEdit'
    call nestlight#rewrite#take_edit(a:data.request.params)
  elseif l:method ==# 'workspace/semanticTokens/refresh'
    call s:refresh()
    " vim-lsp leaves this request unanswered, but gives that one the answer that is due, null.
    let a:data.request.method = 'window/workDoneProgress/create'
  elseif l:method ==# 'textDocument/publishDiagnostics'
    call s:drop_if_no_news(l:response)
  endif
endfunction

" Diagnostics follow every change. For each set, even an empty one, vim-lsp searches every line of every buffer.
function! s:drop_if_no_news(message) abort
  if !empty(a:message.params.diagnostics)
    let s:diagnosed[a:message.params.uri] = 1
  elseif has_key(s:diagnosed, a:message.params.uri)
    unlet s:diagnosed[a:message.params.uri]
  else
    call s:spare_other_listeners()
  endif
endfunction

" Passing a message down vim-lsp's listeners costs more than a key does. An exception is the only way to stop that, and
" vim-lsp catches and logs those of a listener.
function! s:spare_other_listeners() abort
  throw 'nestlight: this message needs no other listener'
endfunction

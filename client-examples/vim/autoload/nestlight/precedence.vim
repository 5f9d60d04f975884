" For most views vim-lsp asks one server, or shows only the last answer. That must be the main server's.

" vim-lsp gathers these from every server.
let s:SHARED = ['codeActionProvider', 'executeCommandProvider']
" This plugin asks for these itself.
let s:OURS = ['semanticTokensProvider', 'documentHighlightProvider', 'foldingRangeProvider']
" The server answers these in rule files only. There they are ours too, and elsewhere nobody is to ask us.
let s:FOR_RULE_FILES = ['completionProvider', 'hoverProvider']
let s:RULE_FILE = '\.nestlight\.ya\?ml$\|[/\\]nestlight[/\\]config\.yaml$'
" The views that we offer only where no other server does.
let s:fallbacks = {}

function! nestlight#precedence#take(capabilities) abort
  let s:fallbacks = filter(copy(a:capabilities), {name -> name =~# 'Provider$' && index(s:SHARED + s:OURS, name) < 0})
  call filter(a:capabilities, {name -> !has_key(s:fallbacks, name) && index(s:OURS, name) < 0})
endfunction

" vim-lsp has one set of capabilities for all buffers, so ours follow the current one.
function! nestlight#precedence#update() abort
  " A buffer that is loaded out of sight, as vim-lsp's hover does, is current only for a moment, and no event follows.
  if empty(s:fallbacks) || win_gettype() =~# 'autocmd\|popup'
    return
  endif
  let l:ours = lsp#get_server_capabilities('nestlight')
  let l:others = map(filter(lsp#get_allowed_servers(), {_, name -> name !=# 'nestlight'}), {_, name -> lsp#get_server_capabilities(name)})
  let l:is_rule_file = expand('%:p') =~# s:RULE_FILE
  if l:is_rule_file && empty(&omnifunc)
    setlocal omnifunc=lsp#complete
  endif
  for [l:name, l:offer] in items(s:fallbacks)
    let l:is_taken = !empty(filter(copy(l:others), {_, other -> type(get(other, l:name)) == v:t_dict || get(other, l:name) is v:true}))
    let l:ours[l:name] = (index(s:FOR_RULE_FILES, l:name) >= 0 ? l:is_rule_file : !l:is_taken) ? l:offer : v:false
  endfor
endfunction

" Whether vim-lsp asks for actions only to place its `A>` sign. Its menus also ask for the kind `source`.
function! nestlight#precedence#is_for_sign(params) abort
  let l:only = get(a:params.context, 'only', [])
  return index(l:only, '') >= 0 && index(l:only, 'source') < 0
endfunction

function! nestlight#commands#rewrite(arguments, in_project) abort
  let l:given = matchlist(a:arguments, '^\(.\{-}\) ==> \?\(.*\)$')
  let l:pattern = !empty(l:given) ? l:given[1] : !empty(a:arguments) ? a:arguments : input('Pattern: ')
  let l:template = !empty(l:given) ? l:given[2] : empty(l:pattern) ? '' : input('Template: ')
  " Escape gives an empty answer too, so an empty template has to be written after ==>.
  if !empty(l:given) || !empty(l:template)
    call nestlight#rewrite#run(s:scoped({'pattern': l:pattern, 'template': l:template}, a:in_project), bufnr())
  endif
endfunction

function! nestlight#commands#search(pattern, in_project) abort
  let l:pattern = empty(a:pattern) ? input('Pattern: ') : a:pattern
  if !empty(l:pattern)
    call nestlight#commands#list(l:pattern, {'pattern': l:pattern}, a:in_project)
  endif
endfunction

function! nestlight#commands#list(title, argument, in_project) abort
  call nestlight#server#execute_in_scope('search', s:scoped(a:argument, a:in_project), bufnr(), function('s:fill_quickfix', [a:title]))
endfunction

function! nestlight#commands#explain() abort
  call nestlight#server#execute('explain', {'uri': lsp#utils#get_buffer_uri(), 'position': lsp#get_position()}, bufnr(), {lines -> nestlight#message#show(lines)})
endfunction

" Unlike :LspCodeAction, this also offers each action for the file and the workspace.
function! nestlight#commands#action(kind, lines) abort
  let l:range = empty(a:lines) ? {'start': lsp#get_position(), 'end': lsp#get_position()}
        \ : {'start': {'line': a:lines[0] - 1, 'character': 0}, 'end': {'line': a:lines[1] - 1, 'character': strchars(getline(a:lines[1]))}}
  let l:params = {'textDocument': lsp#get_text_document_identifier(), 'range': l:range, 'context': {'diagnostics': []}}
  call nestlight#server#request(bufnr(), 'textDocument/codeAction', l:params, function('s:choose', [a:kind, bufnr()]), 1)
endfunction

function! nestlight#commands#folds() abort
  let l:window = win_getid()
  call nestlight#server#request(bufnr(), 'textDocument/foldingRange', {'textDocument': lsp#get_text_document_identifier()},
        \ {ranges -> win_execute(l:window, ['setlocal foldmethod=manual', 'normal! zE']
        \ + map(reverse(ranges), {_, range -> printf('%d,%dfold', range.startLine + 1, range.endLine + 1)}) + ['normal! zR'])}, 1)
endfunction

function! s:choose(kind, buffer, offered) abort
  let l:actions = filter(a:offered, {_, action -> empty(a:kind) || action.kind ==# a:kind})
  if empty(l:actions)
    return nestlight#message#show(['nestlight: no action here'])
  endif
  let l:choice = empty(a:kind) ? inputlist(['nestlight:'] + mapnew(l:actions, {index, action -> (index + 1) . '. ' . action.title})) : 1
  if l:choice >= 1 && l:choice <= len(l:actions)
    call nestlight#rewrite#run_action(l:actions[l:choice - 1].command, a:buffer)
  endif
endfunction

function! s:scoped(argument, in_project) abort
  return extend(a:argument, a:in_project ? {'workspace': v:true} : {})
endfunction

function! s:fill_quickfix(title, locations) abort
  call setqflist([], ' ', {'title': a:title, 'items': nestlight#buffers#quickfix_items(a:locations)})
  if empty(a:locations)
    call nestlight#message#show(['nestlight: nothing matched'])
  endif
  cwindow
endfunction

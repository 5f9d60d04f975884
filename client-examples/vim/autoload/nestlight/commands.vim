" Runs one of the commands that work on a range, a buffer or a project.
function! nestlight#commands#scoped(name, text, range, in_project) abort
  if !empty(a:range) && a:in_project
    return nestlight#server#warn('a range is for this buffer, and ! for the project; give one of them')
  endif
  call s:run(a:name, a:text, a:in_project ? {'workspace': v:true} : empty(a:range) ? {} : {'range': a:range})
endfunction

function! nestlight#commands#in_globs(arguments) abort
  let [l:globs, l:name, l:text] = nestlight#arguments#globs(a:arguments)
  if empty(l:globs)
    return nestlight#server#warn('give globs, and then one of ' . join(g:nestlight#arguments#take_globs, ', '))
  endif
  call s:run(l:name, l:text, {'workspace': v:true, 'globs': l:globs})
endfunction

function! nestlight#commands#wrap(template, range) abort
  let l:range = filter([a:range, nestlight#selection#active(), nestlight#selection#lines(line('.'), line('.'))], '!empty(v:val)')[0]
  call nestlight#selection#leave()
  let l:template = empty(a:template) ? input('Template: ') : a:template
  if !empty(l:template)
    call nestlight#rewrite#run({'wrap': l:template, 'range': l:range}, bufnr())
  endif
endfunction

function! nestlight#commands#explain() abort
  call nestlight#server#execute('explain', {'uri': lsp#utils#get_buffer_uri(), 'position': lsp#get_position()}, bufnr(), {lines -> nestlight#message#show(lines)})
endfunction

function! nestlight#commands#folds() abort
  let l:window = win_getid()
  call nestlight#server#request(bufnr(), 'textDocument/foldingRange', {'textDocument': lsp#get_text_document_identifier()},
        \ {ranges -> win_execute(l:window, ['setlocal foldmethod=manual', 'normal! zE']
        \ + map(reverse(ranges), {_, range -> printf('%d,%dfold', range.startLine + 1, range.endLine + 1)}) + ['normal! zR'])}, 1)
endfunction

function! s:run(name, text, scope) abort
  if a:name ==# 'NestlightTodos'
    call s:list('Tags', extend(a:scope, {'tags': v:true}))
  elseif a:name ==# 'NestlightSearch'
    call s:search(empty(a:text) ? input('Pattern: ') : a:text, a:scope)
  else
    call s:rewrite(extend(a:scope, nestlight#arguments#rewrite(a:text)), a:name ==# 'NestlightReview')
  endif
endfunction

function! s:rewrite(argument, reviews) abort
  let l:asks = !has_key(a:argument, 'template')
  if l:asks
    let a:argument.pattern = empty(a:argument.pattern) ? input('Pattern: ') : a:argument.pattern
    let a:argument.template = empty(a:argument.pattern) ? '' : input('Template: ')
    " Escape gives an empty answer too, so an empty template has to be written after ==>.
    if empty(a:argument.template)
      return
    endif
  endif
  " No preview has shown what was typed at a prompt.
  if a:reviews || (l:asks && has_key(a:argument, 'workspace'))
    call nestlight#review#open(a:argument.pattern . ' ==> ' . a:argument.template, a:argument, bufnr())
  else
    call nestlight#rewrite#run(a:argument, bufnr())
  endif
endfunction

function! s:search(pattern, scope) abort
  if !empty(a:pattern)
    call s:list(a:pattern, extend(a:scope, {'pattern': a:pattern}))
  endif
endfunction

function! s:list(title, argument) abort
  call nestlight#server#execute_in_scope('search', a:argument, bufnr(), function('s:fill_quickfix', [a:title]))
endfunction

function! s:fill_quickfix(title, locations) abort
  call setqflist([], ' ', {'title': a:title, 'items': nestlight#buffers#quickfix_items(a:locations)})
  if empty(a:locations)
    call nestlight#message#show(['nestlight: nothing matched'])
  endif
  cwindow
endfunction

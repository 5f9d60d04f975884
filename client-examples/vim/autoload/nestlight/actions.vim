" Asks for actions by name, which finds the innermost one around the cursor.
let s:IDS = [
      \ 'unwrap-call', 'at-to-index', 'index-to-at', 'remove-comments', 'repeat-edit.file', 'repeat-edit.workspace',
      \ 'split-list', 'join-list', 'swap-items', 'remove-item', 'keep-item', 'unwrap-block', 'remove-parentheses',
      \ ]
let s:INVOKED = 1

" Runs the action with this id or kind. With none, or with a family such as `quickfix`, there is a menu. Unlike
" :LspCodeAction, it offers each action for the file and the workspace too.
function! nestlight#actions#run(name, range) abort
  let l:only = empty(a:name) ? [] : [a:name, 'refactor.rewrite.' . a:name, 'quickfix.' . a:name]
  call s:ask(l:only, a:range, function('s:choose', [l:only, bufnr()]))
endfunction

" For a map, which must be done before the next key of a macro.
function! nestlight#actions#run_now(name) abort
  call nestlight#server#wait_for(function('nestlight#actions#run', [a:name, {}]))
endfunction

function! nestlight#actions#review_repeat(in_project) abort
  call s:ask(['refactor.rewrite.repeat-edit.' . (a:in_project ? 'workspace' : 'file')], {}, function('s:review', [bufnr()]))
endfunction

function! nestlight#actions#complete(...) abort
  return join(sort(copy(s:IDS)), "\n")
endfunction

function! s:ask(only, range, Then) abort
  let l:context = extend({'diagnostics': [], 'triggerKind': s:INVOKED}, empty(a:only) ? {} : {'only': a:only})
  let l:params = {'textDocument': lsp#get_text_document_identifier(), 'range': nestlight#selection#current(a:range), 'context': l:context}
  call nestlight#selection#leave()
  call nestlight#server#request(bufnr(), 'textDocument/codeAction', l:params, a:Then, 1)
endfunction

function! s:choose(only, buffer, actions) abort
  if empty(a:actions)
    return nestlight#message#show(['nestlight: no action here'])
  endif
  let l:choice = index(mapnew(a:actions, {_, action -> index(a:only, action.kind) >= 0}), 1) + 1
  let l:choice = l:choice ? l:choice : inputlist(['nestlight:'] + mapnew(a:actions, {index, action -> (index + 1) . '. ' . action.title}))
  if l:choice >= 1 && l:choice <= len(a:actions)
    call nestlight#rewrite#run_action(a:actions[l:choice - 1].command, a:buffer)
  endif
endfunction

function! s:review(buffer, actions) abort
  if empty(a:actions)
    return nestlight#message#show(['nestlight: nothing to repeat: this line has no unsaved edit that fits another place'])
  endif
  call nestlight#review#open(a:actions[0].title, a:actions[0].command.arguments[0], a:buffer)
endfunction

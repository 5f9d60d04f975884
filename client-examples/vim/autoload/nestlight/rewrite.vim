" Every way in which nestlight changes text leads through the check in edit.vim.
let s:MOST_SKIPS_SHOWN = 5

" Runs `nestlight.rewrite` for a buffer or, with `workspace` in the argument, for its project.
function! nestlight#rewrite#run(argument, buffer, OnApplied = {-> 0}) abort
  call nestlight#server#execute_in_scope('rewrite', extendnew(a:argument, {'apply': v:false}), a:buffer, function('s:finish', [a:OnApplied]))
endfunction

function! nestlight#rewrite#register() abort
  for l:name in ['nestlight.rewrite', 'nestlight.applyEdit']
    call lsp#register_command(l:name, {context -> nestlight#rewrite#run_action(context.command, context.bufnr)})
  endfor
endfunction

function! nestlight#rewrite#run_action(command, buffer) abort
  let l:argument = a:command.arguments[0]
  if a:command.command ==# 'nestlight.applyEdit'
    call nestlight#edit#apply(l:argument.edit)
  elseif get(l:argument, 'review') || (get(l:argument, 'workspace') && get(g:, 'nestlight_review_actions'))
    call nestlight#review#open(get(a:command, 'title', 'Review'), l:argument, a:buffer)
  else
    call nestlight#rewrite#run(l:argument, a:buffer)
  endif
endfunction

" vim-lsp would apply an action's edit to whatever the buffer holds when the user has chosen. A command comes to us.
function! nestlight#rewrite#take_actions(actions) abort
  for l:action in filter(copy(a:actions), {_, action -> has_key(action, 'edit')})
    let l:action.command = {'title': l:action.title, 'command': 'nestlight.applyEdit', 'arguments': [{'edit': remove(l:action, 'edit')}]}
  endfor
endfunction

" Applies the edit of a `workspace/applyEdit`, and leaves vim-lsp an empty one.
function! nestlight#rewrite#take_edit(params) abort
  call nestlight#edit#apply(remove(a:params, 'edit'))
  let a:params.edit = {}
endfunction

function! s:finish(OnApplied, result) abort
  if !has_key(a:result, 'edit') || nestlight#edit#apply(a:result.edit)
    if has_key(a:result, 'undo')
      call nestlight#undo#remember(a:result)
    endif
    call a:OnApplied()
    let l:counts = printf('nestlight: %d rewritten in %d file(s), %d skipped', a:result.rewritten, a:result.files, len(a:result.skipped))
    " The server has named the skips too, but this message takes the place of that one.
    call nestlight#message#show([l:counts] + map(a:result.skipped[: s:MOST_SKIPS_SHOWN - 1], {_, skip -> s:describe(skip)}))
  endif
endfunction

function! s:describe(skip) abort
  return printf('%s:%d: %s', fnamemodify(lsp#utils#uri_to_path(a:skip.uri), ':~:.'), a:skip.line + 1, a:skip.reason)
endfunction

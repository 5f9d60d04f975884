" Lets a test command this Vim or Neovim through files in $MAILBOX. Between requests the editor idles as it does for a user.
function! s:serve(_) abort
  if !filereadable($MAILBOX . '/request')
    return
  endif
  let l:request = json_decode(join(readfile($MAILBOX . '/request')))
  call delete($MAILBOX . '/request')
  try
    for l:command in l:request.commands
      execute l:command
    endfor
    let l:reply = {'value': eval(l:request.expression)}
  catch
    let l:reply = {'failure': v:exception . ' at ' . v:throwpoint}
  endtry
  call writefile([json_encode(l:reply)], $MAILBOX . '/draft')
  call rename($MAILBOX . '/draft', $MAILBOX . '/reply')
endfunction

function! Lines(name) abort
  let l:found = filter(getbufinfo({'bufloaded': 1}), {_, info -> resolve(info.name) ==# resolve(fnamemodify(a:name, ':p'))})
  return empty(l:found) ? readfile(a:name) : getbufline(l:found[0].bufnr, 1, '$')
endfunction

function! Modified() abort
  return sort(map(getbufinfo({'bufmodified': 1}), {_, info -> fnamemodify(info.name, ':t')}))
endfunction

" The highlight groups that plugins have put in a line of the current buffer.
function! Painted(line) abort
  if has('nvim')
    return map(nvim_buf_get_extmarks(0, -1, [a:line - 1, 0], [a:line - 1, -1], {'details': v:true}), {_, mark -> get(mark[3], 'hl_group', '')})
  endif
  return map(prop_list(a:line), {_, prop -> get(prop, 'type', '')})
endfunction

function! Runs(server) abort
  return has('nvim') ? luaeval('#vim.lsp.get_clients({ name = _A, bufnr = 0 })', a:server) > 0 : lsp#is_server_running(a:server)
endfunction

autocmd VimEnter * call timer_start(5, function('s:serve'), {'repeat': -1})

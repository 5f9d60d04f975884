" The marked words live here, each at the index of its background, and reach the stateless server as settings.
let s:words = []

function! nestlight#marks#toggle(word) abort
  let l:index = index(s:words, a:word)
  if l:index >= 0
    let s:words[l:index] = ''
  else
    let s:words[index(add(s:words, ''), '')] = a:word
  endif
  call s:send()
endfunction

function! nestlight#marks#clear() abort
  let s:words = []
  call s:send()
endfunction

function! s:send() abort
  if !nestlight#server#serves(bufnr())
    return nestlight#server#warn('the server is not running for this buffer')
  endif
  let l:settings = deepcopy(get(g:, 'nestlight_settings', {}))
  let l:backgrounds = g:nestlight#styles#backgrounds
  let l:rules = mapnew(s:words, {index, word -> {'id': 'marked-word-' . index, 'words': [word], 'style': l:backgrounds[index % len(l:backgrounds)], 'priority': 100}})
  let l:settings.rules = get(l:settings, 'rules', []) + filter(l:rules, {_, rule -> rule.words[0] !=# ''})
  let l:info = lsp#get_server_info('nestlight')
  " Emptied first, as vim-lsp would merge the new settings into the old.
  let l:info.workspace_config = {}
  call lsp#update_workspace_config('nestlight', {'nestlight': l:settings})
endfunction

" The marked words live here, each at the index of its background, and reach the stateless server as settings.
let s:words = []
let s:RULE = 'marked-word-'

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

function! nestlight#marks#rules() abort
  return map(filter(range(len(s:words)), {_, index -> s:words[index] !=# ''}), {_, index -> s:RULE . index})
endfunction

function! s:send() abort
  if !nestlight#server#serves(bufnr())
    return nestlight#server#warn('the server is not running for this buffer')
  endif
  let l:settings = deepcopy(get(g:, 'nestlight_settings', {}))
  let l:backgrounds = g:nestlight#styles#backgrounds
  let l:rules = mapnew(s:words, {index, word -> {'id': s:RULE . index, 'words': [word], 'style': l:backgrounds[index % len(l:backgrounds)], 'priority': 100}})
  let l:settings.rules = get(l:settings, 'rules', []) + filter(l:rules, {_, rule -> rule.words[0] !=# ''})
  let l:info = lsp#get_server_info('nestlight')
  " Emptied first, as vim-lsp would merge the new settings into the old.
  let l:info.workspace_config = {}
  call lsp#update_workspace_config('nestlight', {'nestlight': l:settings})
endfunction

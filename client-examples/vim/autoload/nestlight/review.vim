" Shows a rewrite's changes, and applies those that the user keeps. The server builds that edit anew, as neighbouring
" changes may share a comma, and refuses if a file is no longer what was shown.
let s:NAME = 'nestlight://review'
let s:review = {}

" Reviews what `nestlight.rewrite` would do with this argument, for a buffer or its project.
function! nestlight#review#open(title, argument, buffer) abort
  call s:ask({'title': a:title, 'argument': a:argument, 'source': a:buffer, 'changes': []}, 's:show')
endfunction

function! s:ask(review, then) abort
  let l:argument = extendnew(a:review.argument, {'preview': v:true})
  call nestlight#server#execute_in_scope('rewrite', l:argument, s:source(a:review), function(a:then, [a:review]))
endfunction

" Without 'hidden', Vim unloads a buffer that leaves its window.
function! s:source(review) abort
  if bufexists(a:review.source)
    call bufload(a:review.source)
  endif
  return a:review.source
endfunction

function! s:show(review, result) abort
  if empty(a:result.changes) && empty(a:result.skipped)
    return nestlight#message#show(['nestlight: nothing matched'])
  endif
  call s:close(s:review)
  let [s:review, l:has_moved_on] = [a:review, mode() !=# 'n']
  call s:make_window(a:review)
  call s:take(a:review, a:result)
  call s:step('W', 1)
  " Keys that are meant for the text must not drop or apply anything.
  if l:has_moved_on
    call win_gotoid(a:review.window)
  endif
  redraw
endfunction

function! s:make_window(review) abort
  let a:review.window = win_getid()
  botright new
  setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile undolevels=-1 nomodeline
  setlocal nowrap nonumber norelativenumber nospell nolist nofoldenable
  execute 'silent noautocmd keepalt file' s:NAME
  let a:review.buffer = bufnr()
  for l:mode in ['n', 'x']
    execute l:mode . 'noremap <buffer> <nowait> x <Cmd>call <SID>toggle(0)<CR>'
    execute l:mode . 'noremap <buffer> <nowait> X <Cmd>call <SID>toggle(1)<CR>'
  endfor
  nnoremap <buffer> <nowait> <CR> <Cmd>call <SID>jump()<CR>
  nnoremap <buffer> <nowait> ]] <Cmd>call <SID>step('W', v:count1)<CR>
  nnoremap <buffer> <nowait> [[ <Cmd>call <SID>step('bW', v:count1)<CR>
  nnoremap <buffer> <nowait> r <Cmd>call <SID>refresh()<CR>
  nnoremap <buffer> <nowait> a <Cmd>call <SID>apply()<CR>
  nnoremap <buffer> <nowait> q <Cmd>call <SID>quit()<CR>
  setlocal filetype=nestlight-review
endfunction

function! s:take(review, result) abort
  if !bufexists(a:review.buffer)
    return
  endif
  let l:dropped = {}
  for l:change in filter(copy(a:review.changes), 'v:val.is_dropped')
    let l:dropped[s:look_of(l:change)] = 1
  endfor
  call extend(a:review, {'changes': a:result.changes, 'skipped': a:result.skipped, 'files': []})
  for l:change in a:review.changes
    if empty(a:review.files) || a:review.files[-1].uri !=# l:change.uri
      call add(a:review.files, {'uri': l:change.uri, 'range': l:change.range, 'changes': []})
    endif
    call extend(l:change, {'file': len(a:review.files) - 1, 'is_dropped': !empty(l:dropped) && has_key(l:dropped, s:look_of(l:change))})
    call add(a:review.files[-1].changes, l:change)
  endfor
  call nestlight#review_page#Write(a:review)
endfunction

" What a change is known by after a refresh, when its place and id may be others.
function! s:look_of(change) abort
  return string([a:change.uri, a:change.lead, a:change.before, a:change.after, a:change.trail])
endfunction

" Drops the changes under the cursor or the selection, or restores them if all are dropped.
function! s:toggle(takes_file) abort
  let [l:first, l:last] = sort([line('v'), line('.')], 'n')
  call nestlight#selection#leave()
  let [l:changes, l:previous] = [[], {}]
  for l:row in s:review.rows[l:first - 1 : l:last - 1]
    let l:item = a:takes_file && has_key(l:row.item, 'file') ? s:review.files[l:row.item.file] : l:row.item
    " A selection that runs over a file's name means only the changes in it.
    if l:item isnot l:previous && (has_key(l:item, 'file') || a:takes_file || l:first == l:last)
      let l:changes += has_key(l:item, 'file') ? [l:item] : get(l:item, 'changes', [])
    endif
    let l:previous = l:item
  endfor
  let l:drops = !empty(nestlight#review_page#Kept(l:changes))
  for l:change in l:changes
    let l:change.is_dropped = l:drops
  endfor
  call nestlight#review_page#Update(s:review, l:changes)
endfunction

function! s:jump() abort
  let l:item = s:review.rows[line('.') - 1].item
  if empty(l:item)
    return
  endif
  let l:buffer = get(nestlight#buffers#by_uri(), l:item.uri)
  if s:review.window == win_getid() || !win_gotoid(s:review.window)
    aboveleft split
    let s:review.window = win_getid()
  endif
  normal! m'
  execute 'hide buffer' (l:buffer ? l:buffer : bufadd(lsp#utils#uri_to_path(l:item.uri)))
  setlocal buflisted
  call nestlight#selection#go(l:item.range.start)
  normal! zv
endfunction

function! s:step(flags, count) abort
  for _ in range(a:count)
    call search('^  \[\zs[ x]\] ', a:flags)
  endfor
endfunction

function! s:refresh() abort
  call s:ask(s:review, 's:take')
endfunction

function! s:apply() abort
  let l:chosen = mapnew(nestlight#review_page#Kept(s:review.changes), {_, change -> {'uri': change.uri, 'id': change.id}})
  if empty(l:chosen)
    return nestlight#message#show(['nestlight: no change is left to apply'])
  endif
  call nestlight#rewrite#run(extendnew(s:review.argument, {'chosen': l:chosen}), s:source(s:review), function('s:close', [s:review]))
endfunction

function! s:quit() abort
  call s:close(s:review)
endfunction

function! s:close(review) abort
  if bufexists(get(a:review, 'buffer', -1))
    let l:is_in_it = bufnr() == a:review.buffer
    execute 'bwipeout!' a:review.buffer
    if l:is_in_it
      call win_gotoid(a:review.window)
    endif
  endif
endfunction

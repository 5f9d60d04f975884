vim9script
# Which parts of a buffer are on screen.
# A span is [line, byte, end line, end byte], with lines from 1 and bytes from 0. A list of spans is sorted, and none
# touches the next.

# Of a line with more bytes than this, only the columns on screen count.
const LONG_LINE = 1000
const LARGE_BYTES = 50000
# In a window without 'wrap', concealed text lets in more characters than there are cells.
const CONCEAL_FACTOR = 4
const MOST_BYTES_PER_CELL = 8
var gathered: list<list<number>>

# What these windows on one buffer show, with a margin of so many lines and cells.
export def Spans(windows: list<number>, lines: number, cells: number): list<list<number>>
  gathered = []
  for window in windows
    if window == win_getid()
      Gather(lines, cells)
    else
      win_execute(window, $'Gather({lines}, {cells})')
    endif
  endfor
  var merged: list<list<number>>
  for span in len(windows) > 1 ? sort(gathered, (a, b) => a[0] == b[0] ? a[1] - b[1] : a[0] - b[0]) : gathered
    if empty(merged) || IsBefore(merged[-1][2], merged[-1][3], span[0], span[1])
      add(merged, span)
    elseif IsBefore(merged[-1][2], merged[-1][3], span[2], span[3])
      merged[-1] = merged[-1][: 1] + span[2 :]
    endif
  endfor
  return merged
enddef

export def IsLarge(window: number): bool
  return (window == win_getid() ? Size() : str2nr(trim(win_execute(window, 'echo Size()')))) > LARGE_BYTES
enddef

export def IsTypingInLarge(): bool
  return mode() =~# '^[iR]' && Size() > LARGE_BYTES
enddef

export def Covers(outer: list<list<number>>, inner: list<list<number>>): bool
  for span in inner
    if empty(filter(copy(outer), (_, around) => !IsBefore(span[0], span[1], around[0], around[1]) && !IsBefore(around[2], around[3], span[2], span[3])))
      return false
    endif
  endfor
  return true
enddef

# Whether any span overlaps the bytes from `from` to `to` of a line.
export def Overlaps(spans: list<list<number>>, line: number, from: number, to: number): bool
  for span in spans
    if IsBefore(span[0], span[1], line, max([to, from + 1])) && IsBefore(line, from, span[2], span[3])
      return true
    endif
  endfor
  return false
enddef

def Size(): number
  return line2byte(line('$')) + col([line('$'), '$'])
enddef

def IsBefore(line: number, byte: number, other_line: number, other_byte: number): bool
  return line < other_line || (line == other_line && byte < other_byte)
enddef

def Gather(lines: number, cells: number)
  # The line after `w$` may be shown in part.
  const [top, bottom] = [line('w0'), line('w$') + 1]
  const last = min([line('$'), bottom + lines])
  # In a small buffer, one request costs less than one for each stretch between folds.
  const skips_folds = IsLarge(win_getid())
  var number = max([1, top - lines])
  while number <= last
    if skips_folds && foldclosedend(number) > 0
      number = foldclosedend(number)
    elseif col([number, '$']) <= LONG_LINE
      add(gathered, [number, 0, number + 1, 0])
    elseif number >= top && number <= bottom
      add(gathered, Columns(number, cells))
    endif
    number += 1
  endwhile
enddef

def Columns(number: number, margin: number): list<number>
  const view = winsaveview()
  const cells = winwidth(0) * (&wrap ? winheight(0) : &conceallevel > 0 ? CONCEAL_FACTOR : 1)
  if number == view.lnum && &wrap
    const before = (winline() - 1) * winwidth(0) + wincol()
    return AroundCursor(before + margin, max([0, cells - before]) + 1 + margin)
  elseif number == view.lnum
    return AroundCursor(cells + margin, cells + margin)
  endif
  const first = !&wrap ? view.leftcol : number == view.topline ? view.skipcol : 0
  return [number, virtcol2col(0, number, max([0, first - margin]) + 1) - 1, number, virtcol2col(0, number, first + cells + margin)]
enddef

# Counts characters from the cursor, which spares measuring the line from its start. Each takes at least one cell.
def AroundCursor(before: number, after: number): list<number>
  const byte = col('.') - 1
  const reach = min([byte, before * MOST_BYTES_PER_CELL])
  const head = strpart(getline('.'), byte - reach, reach)
  const back = reach - byteidx(head, max([0, strcharlen(head) - before]))
  return [line('.'), byte - back, line('.'), byte + strlen(strpart(getline('.'), byte, after, true))]
enddef

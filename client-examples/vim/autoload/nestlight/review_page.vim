vim9script
# The text of a review. A row is {text, from, to, type, item}: the bytes between `from` and `to` get the property `type`,
# and `item` is the file, change or skip that the row stands for. A file and a change know the `line` of their first row.

const KEYS = 'x drop/restore  X whole file  <CR> jump  ]] [[ move  r refresh  a apply  q quit'

export def Kept(changes: list<any>): list<any>
  return filter(copy(changes), (_, change) => !change.is_dropped)
enddef

# Writes all of it, and notes in `review.rows` what each line stands for.
export def Write(review: dict<any>)
  var rows = [Row(strtrans(review.title), 'Title'), SummaryRow(review), Row(KEYS, 'Keys')]
  for file in review.files
    rows += [Row(''), FileRow(file)]
    file.line = len(rows)
    for change in file.changes
      change.line = len(rows) + 1
      extend(rows, ChangeRows(change))
    endfor
  endfor
  if !empty(review.skipped)
    rows += [Row(''), Row('Skipped', 'Skipped')]
  endif
  for skip in review.skipped
    const item = {uri: skip.uri, range: {start: {line: skip.line, character: 0}}}
    add(rows, Row(printf('  %s:%d: %s', Label(skip.uri), skip.line + 1, tr(skip.reason, "\n", ' ')), '', copy(item)))
  endfor
  review.rows = rows
  setbufvar(review.buffer, '&modifiable', true)
  silent deletebufline(review.buffer, len(rows) + 1, '$')
  Put(review.buffer, rows, 1)
enddef

# Writes again only what dropping or restoring these changes has changed, as a review may have thousands.
export def Update(review: dict<any>, changes: list<any>)
  var files: dict<any>
  for change in changes
    Put(review.buffer, ChangeRows(change), change.line)
    files[change.uri] = review.files[change.file]
  endfor
  for file in values(files)
    Put(review.buffer, [FileRow(file)], file.line)
  endfor
  Put(review.buffer, [SummaryRow(review)], 2)
enddef

def Row(text: string, type = '', item: dict<any> = {}): dict<any>
  return {text: text, from: 0, to: len(text), type: type, item: item}
enddef

def Label(uri: string): string
  return uri =~ '/__NO_NAME_\d\+__$' ? '[No Name]' : strtrans(fnamemodify(lsp#utils#uri_to_path(uri), ':~:.'))
enddef

def SummaryRow(review: dict<any>): dict<any>
  const text = '%d of %d change(s) in %d file(s), %d skipped'
  return Row(printf(text, len(Kept(review.changes)), len(review.changes), len(review.files), len(review.skipped)), 'Title')
enddef

def FileRow(file: dict<any>): dict<any>
  return Row(printf('%s (%d of %d)', Label(file.uri), len(Kept(file.changes)), len(file.changes)), 'File', file)
enddef

def ChangeRows(change: dict<any>): list<dict<any>>
  var rows: list<dict<any>>
  for [sign, part, type] in [['-', change.before, 'Before'], ['+', change.after, 'After']]
    const lines = split(change.lead .. part .. change.trail, "\n", true)
    # What follows the last line ending of whole lines is no line.
    for index in range(len(lines) - (lines[-1] == '' ? 1 : 0))
      const margin = empty(rows) ? printf('  [%s] %5d', change.is_dropped ? ' ' : 'x', change.range.start.line + 1) : repeat(' ', 11)
      var row = Row(margin .. ' ' .. sign .. ' ' .. lines[index], change.is_dropped ? 'Dropped' : type, change)
      if !change.is_dropped
        row.from = row.to - len(lines[index]) + (index == 0 ? len(change.lead) : 0)
        row.to -= index == len(lines) - 1 ? len(change.trail) : 0
      endif
      add(rows, row)
    endfor
  endfor
  return rows
enddef

def Put(buffer: number, rows: list<dict<any>>, first: number)
  setbufvar(buffer, '&modifiable', true)
  setbufline(buffer, first, mapnew(rows, (_, row) => row.text))
  setbufvar(buffer, '&modifiable', false)
  setbufvar(buffer, '&modified', false)
  var line = first
  for row in rows
    if row.type != '' && row.to > row.from
      prop_add(line, row.from + 1, {bufnr: buffer, end_col: row.to + 1, type: 'NestlightReview' .. row.type})
    endif
    line += 1
  endfor
enddef

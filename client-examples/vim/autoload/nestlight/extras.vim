vim9script
# What semantic tokens cannot say, and the server sends with them: exact colours, swatches, and the cells of a rectangle
# past a line's end.

# Vim cannot delete a group, and has room for 20,000. Past this many, a colour shows as its nearest name.
const MOST_GROUPS = 5000
# What goes behind a colour that would be lost on the screen's own.
const BACKDROPS = {dark: {background: '#d0d0d0', background256: 252}, light: {background: '#303030', background256: 236}}
# The server's look for each group of an exact colour. Each is also a property type.
var looks_by_group: dict<dict<any>>
var cell_types: list<string>

export def Types(): list<string>
  return keys(looks_by_group)
enddef

# Call when the colour scheme has changed.
export def Define()
  for [group, look] in items(looks_by_group)
    DefineGroup(group, look)
  endfor
enddef

# The exact colours and swatches, as places for props.vim.
export def Places(buffer: number, answers: list<dict<any>>): list<list<any>>
  var places: list<list<any>>
  for extras in answers
    const groups = mapnew(extras.looks, (_, look) => has_key(look, 'word') ? '' : Group(look))
    for kind in ['colors', 'swatches']
      for [line, found] in items(ByLine(extras[kind]))
        const bytes = nestlight#columns#Bytes(buffer, str2nr(line), flattennew(mapnew(found, (_, place) => place[1 : 2])))
        for index in range(len(found))
          if groups[found[index][3]] != ''
            add(places, [str2nr(line), bytes[2 * index] + 1, bytes[2 * index + 1] + 1, groups[found[index][3]]])
          endif
        endfor
      endfor
    endfor
  endfor
  return places
enddef

# Makes the cells of these answers the only ones in the lines of `spans`. Call it in a window on the buffer.
export def PaintCells(spans: list<list<number>>, answers: list<dict<any>>)
  # Vim would put a mark at the window's edge for text that it cuts off.
  const edge = winwidth(0) - getwininfo(win_getid())[0].textoff + winsaveview().leftcol
  var wanted: dict<list<list<any>>>
  for extras in answers
    for [line, found] in items(ByLine(extras.cells))
      wanted[line] = CellsOf(str2nr(line), found, extras.looks, edge)
    endfor
  endfor
  var present: dict<list<list<any>>>
  for span in empty(cell_types) ? [] : spans
    const last = min([line('$'), span[3] == 0 ? span[2] - 1 : span[2]])
    for prop in span[0] > last ? [] : prop_list(span[0], {end_lnum: last, types: cell_types})
      present[prop.lnum] = add(get(present, prop.lnum, []), [get(prop, 'text_padding_left', 0), len(get(prop, 'text', '')), prop.type])
    endfor
  endfor
  for [line, cells] in items(present)
    if get(wanted, line, []) == cells
      remove(wanted, line)
    else
      prop_remove({types: cell_types, all: true}, str2nr(line))
    endif
  endfor
  for [line, cells] in items(wanted)
    for [gap, width, type] in cells
      prop_add(str2nr(line), 0, {type: type, text: repeat(' ', width), text_align: 'after', text_padding_left: gap})
    endfor
  endfor
enddef

export def HasCells(): bool
  return !empty(cell_types)
enddef

# Each is [gap, width, type].
def CellsOf(line: number, found: list<any>, looks: list<any>, edge: number): list<list<any>>
  var cells: list<list<any>>
  # In 'list' mode the line's end may take a cell.
  var reached = virtcol([line, '$']) - 1 + (&list && &listchars =~ 'eol:' ? 1 : 0)
  for [_, first, last, index] in found
    const [from, to] = [max([reached, first]), min([edge, last])]
    const group = has_key(looks[index], 'word') ? nestlight#highlights#group(looks[index].word) : Group(looks[index])
    if from < to && group != ''
      add(cells, [from - reached, to - from, CellType(group)])
      reached = to
    endif
  endfor
  return cells
enddef

def CellType(group: string): string
  const type = 'nestlightCell_' .. group
  if index(cell_types, type) < 0
    prop_type_add(type, {highlight: group})
    add(cell_types, type)
  endif
  return type
enddef

# By lines from 1.
def ByLine(places: list<any>): dict<list<any>>
  var lines: dict<list<any>>
  for place in places
    lines[place[0] + 1] = add(get(lines, place[0] + 1, []), place)
  endfor
  return lines
enddef

def Group(look: dict<any>): string
  const group = $'nestlightExact_{get(look, "color", "")[1 :]}_{get(look, "background", "")[1 :]}_{get(look, "lostOn", "")}'
  if !has_key(looks_by_group, group)
    if len(looks_by_group) >= MOST_GROUPS
      return ''
    endif
    looks_by_group[group] = look
    DefineGroup(group, look)
    prop_type_add(group, {highlight: group, priority: 103, combine: true})
  endif
  return group
enddef

def DefineGroup(group: string, look: dict<any>)
  const behind: dict<any> = get(look, 'lostOn', '') == &background ? BACKDROPS[&background] : look
  execute 'highlight' group $'guifg={get(look, "color", "NONE")} ctermfg={get(look, "color256", "NONE")}'
        \ $'guibg={get(behind, "background", "NONE")} ctermbg={get(behind, "background256", "NONE")}'
enddef

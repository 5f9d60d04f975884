vim9script
# Reads the server's answers as places for props.vim.

# For each style word of each token: [line, column, end column, group]. Those of `types` are under `props`, beside
# `conceal` and `nospell`. The answers are for ranges in order.
export def Tokens(buffer: number, answers: list<any>, types: list<string>): dict<list<list<any>>>
  var found: dict<list<list<any>>> = {props: [], conceal: [], nospell: []}
  var groups_by_style: dict<list<list<string>>>
  for answer in answers
    const data: list<number> = answer
    var [line, at] = [1, 0]
    while at < len(data)
      line += data[at]
      const characters = EdgesInLine(data, at)
      const bytes = nestlight#columns#Bytes(buffer, line, characters)
      for index in range(0, len(bytes) - 1, 2)
        const style = data[at + 3] .. ' ' .. data[at + 4]
        if !has_key(groups_by_style, style)
          groups_by_style[style] = Groups(data[at + 3], data[at + 4], types)
        endif
        for [kind, group] in groups_by_style[style]
          add(found[kind], [line, bytes[index] + 1, bytes[index + 1] + 1, group])
        endfor
        at += 5
      endfor
    endwhile
  endfor
  return found
enddef

# The places, in `group`, of those document highlights that lie in `spans`. `range` is around all of the spans.
export def Occurrences(buffer: number, found: list<any>, range: dict<any>, spans: list<list<number>>, group: string): list<list<any>>
  var edges_by_line: dict<list<number>>
  for index in range(FirstFrom(found, range.start), FirstFrom(found, range.end))
    if index < len(found)
      const [start, end] = [found[index].range.start, found[index].range.end]
      edges_by_line[start.line + 1] = get(edges_by_line, start.line + 1, []) + [start.character, end.character]
    endif
  endfor
  var places: list<list<any>>
  for line in sort(mapnew(keys(edges_by_line), (_, key) => str2nr(key)), 'n')
    const bytes = nestlight#columns#Bytes(buffer, line, edges_by_line[line])
    for index in range(0, len(bytes) - 1, 2)
      if nestlight#viewport#Overlaps(spans, line, bytes[index], bytes[index + 1])
        add(places, [line, bytes[index] + 1, bytes[index + 1] + 1, group])
      endif
    endfor
  endfor
  return places
enddef

# The index of the first of these sorted highlights that ends after a position.
def FirstFrom(found: list<any>, position: dict<any>): number
  var [low, high] = [0, len(found)]
  while low < high
    const middle = (low + high) / 2
    const end = found[middle].range.end
    if end.line < position.line || (end.line == position.line && end.character <= position.character)
      low = middle + 1
    else
      high = middle
    endif
  endwhile
  return low
enddef

# The start and the end of the token at `first`, and of those after it in its line.
def EdgesInLine(data: list<number>, first: number): list<number>
  var [edges: list<number>, start: number, at: number] = [[], 0, first]
  while at < len(data) && (at == first || data[at] == 0)
    start += data[at + 1]
    add(edges, start)
    add(edges, start + data[at + 2])
    at += 5
  endwhile
  return edges
enddef

def Groups(type: number, modifiers: number, types: list<string>): list<list<string>>
  var groups: list<list<string>>
  const words = modifiers == 0 ? [] : filter(copy(g:nestlight#styles#modifiers), (bit: number, _) => and(modifiers, 1 << bit) != 0)
  for word in words + [g:nestlight#styles#types[type]]
    const group = nestlight#highlights#group(word)
    if word == 'conceal' || word == 'nospell'
      add(groups, [word, group])
    elseif index(types, group) >= 0
      add(groups, ['props', group])
    endif
  endfor
  return groups
enddef

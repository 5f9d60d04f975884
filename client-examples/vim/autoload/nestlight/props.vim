vim9script
# Brings text properties up to date. Those that are right stay, as Vim copies a line and draws it again for each change.

# Far from the ids that other plugins count up from 1.
var last_id = 1 << 30

# Makes `places`, each [line, column, end column, type], the only properties of `types` in the lines of `spans`.
# Unless `is_all`, those in other columns of a long line stay.
export def Replace(buffer: number, types: list<string>, spans: list<list<number>>, places: list<list<any>>, is_all: bool)
  var wanted: dict<list<any>>
  for place in places
    wanted[place[0] .. ' ' .. place[1] .. ' ' .. place[2] .. place[3]] = place
  endfor
  const line_count = getbufinfo(buffer)[0].linecount
  var done = 0
  for span in spans
    const [first, last] = [max([done + 1, span[0]]), min([line_count, span[3] == 0 ? span[2] - 1 : span[2]])]
    for prop in first > last ? [] : prop_list(first, {bufnr: buffer, end_lnum: last, types: types})
      const key = prop.lnum .. ' ' .. prop.col .. ' ' .. (prop.col + prop.length) .. prop.type
      if has_key(wanted, key)
        remove(wanted, key)
      elseif is_all || prop.length == 0 || nestlight#viewport#Overlaps(spans, prop.lnum, prop.col - 1, prop.col - 1 + prop.length)
        prop_remove({bufnr: buffer, id: prop.id, type: prop.type, both: true}, prop.lnum)
      endif
    endfor
    done = last
  endfor
  for [line, column, end, type] in values(wanted)
    last_id += 1
    prop_add(line, column, {bufnr: buffer, end_col: end, type: type, id: last_id})
  endfor
enddef

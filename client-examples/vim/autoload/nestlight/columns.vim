vim9script
# Between Vim's bytes and the server's characters, at a cost that suits thousands of places in a very long line.

const MOST_BYTES_PER_CHARACTER = 4
# How many bytes before a place an anchor is put, so that the places around that one can use it too.
const ANCHOR_LEAD = 4000

# A place in a long line whose column is known. `where` is the buffer, its changedtick and the line.
var anchor = {where: [0, 0, 0], byte: 0, character: 0}

# The protocol's range for a span of viewport.vim.
export def Range(buffer: number, span: list<number>): dict<any>
  return {start: Position(buffer, span[0], span[1]), end: Position(buffer, span[2], span[3])}
enddef

# The protocol's position for a byte of a line.
export def Position(buffer: number, line: number, byte: number): dict<number>
  if byte <= ANCHOR_LEAD
    return {line: line - 1, character: byte == 0 ? 0 : strchars(strpart(Line(buffer, line), 0, byte))}
  elseif byte < anchor.byte || anchor.where != Where(buffer, line)
    PutAnchor(buffer, line, byte)
  endif
  return {line: line - 1, character: anchor.character + strchars(strpart(Line(buffer, line), anchor.byte, byte - anchor.byte))}
enddef

# The byte at each of these characters of a line, which are in order.
export def Bytes(buffer: number, line: number, characters: list<number>): list<number>
  const first = characters[0]
  const is_anchored = first >= anchor.character && anchor.where == Where(buffer, line)
  const [from_byte: number, from_character: number] = is_anchored ? [anchor.byte, anchor.character] : [0, 0]
  var byte = from_byte + Index(strpart(Line(buffer, line), from_byte), first - from_character)
  # Vim copies a string each time that it is used.
  const piece = strpart(Line(buffer, line), byte, (characters[-1] - first) * MOST_BYTES_PER_CHARACTER)
  const [start, size] = [byte, strlen(piece)]
  const is_plain = size == strchars(piece)
  var [bytes: list<number>, last: number] = [[], first]
  for character in characters
    const step = character - last
    byte += is_plain ? step : Index(strpart(piece, byte - start, step * MOST_BYTES_PER_CHARACTER), step)
    last = character
    add(bytes, byte - start > size ? start + size : byte)
  endfor
  return bytes
enddef

def Line(buffer: number, line: number): string
  return get(getbufline(buffer, line), 0, '')
enddef

def Index(text: string, character: number): number
  const index = byteidxcomp(text, character)
  return index < 0 ? strlen(text) : index
enddef

def Where(buffer: number, line: number): list<number>
  return [buffer, getbufvar(buffer, 'changedtick'), line]
enddef

def PutAnchor(buffer: number, line: number, byte: number)
  var at = byte - ANCHOR_LEAD
  const before = strpart(Line(buffer, line), 0, at + 1)
  while at > 0 && and(char2nr(strpart(before, at, 1)), 0xC0) == 0x80
    at -= 1
  endwhile
  anchor = {where: Where(buffer, line), byte: at, character: strchars(strpart(before, 0, at))}
enddef

vim9script
# Between Vim's bytes and the server's characters, at a cost that suits thousands of places in a very long line.

const MOST_BYTES_PER_CHARACTER = 4

# The protocol's range for a span of viewport.vim.
export def Range(buffer: number, span: list<number>): dict<any>
  return {start: Position(buffer, span[0], span[1]), end: Position(buffer, span[2], span[3])}
enddef

# The byte at each of these characters of a line, which are in order.
export def Bytes(buffer: number, line: number, characters: list<number>): list<number>
  const first = characters[0]
  var byte = Index(Line(buffer, line), first)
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

def Position(buffer: number, line: number, byte: number): dict<number>
  return {line: line - 1, character: byte == 0 ? 0 : strchars(strpart(Line(buffer, line), 0, byte))}
enddef

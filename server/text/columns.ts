import { eastAsianWidth } from 'get-east-asian-width';
import type { Chunk } from './chunk';
import type { Text } from './text';

/** The unit that columns are counted in. `utf-32` is characters. */
export type Encoding = 'utf-8' | 'utf-16' | 'utf-32';

export interface Position {
  readonly line: number;
  readonly character: number;
}

/** The length of a part of `text` in the given unit. */
export function measure(text: string, from: number, to: number, encoding: Encoding): number {
  if (encoding === 'utf-16') return to - from;
  let length = 0;
  for (let at = from; at < to; at++) length += unitsOf(text.charCodeAt(at), encoding);
  return length;
}

function widthOfChunk(chunk: Chunk, encoding: Encoding): number {
  if (chunk.width?.unit !== encoding) {
    const isAscii = !/[\u0080-\uffff]/.test(chunk.text);
    chunk.width = {
      unit: encoding,
      length: isAscii ? chunk.text.length : measure(chunk.text, 0, chunk.text.length, encoding),
    };
  }
  return chunk.width.length;
}

/** As `measure`. A chunk that lies wholly inside is measured only once. */
export function measureSpan(text: Text, from: number, to: number, encoding: Encoding): number {
  if (encoding === 'utf-16') return to - from;
  const { chunks, starts } = text;
  let length = 0;
  for (let index = text.indexAt(from); index < chunks.length && starts[index] < to; index++) {
    const { text: content } = chunks[index];
    const [start, end] = [Math.max(0, from - starts[index]), Math.min(content.length, to - starts[index])];
    length +=
      end - start === content.length ? widthOfChunk(chunks[index], encoding) : measure(content, start, end, encoding);
  }
  return length;
}

/** Converts offsets to positions. Ascending offsets on one line take linear time together, however long the line. */
export function positionsIn(text: Text, encoding: Encoding): (offset: number) => Position {
  let [lastLine, lastOffset, character] = [-1, 0, 0];
  return (offset) => {
    const line = text.lineAt(offset);
    if (line !== lastLine) {
      lastOffset = text.lineAround(offset).from;
      character = 0;
    }
    character +=
      offset < lastOffset
        ? -measureSpan(text, offset, lastOffset, encoding)
        : measureSpan(text, lastOffset, offset, encoding);
    lastLine = line;
    lastOffset = offset;
    return { line, character };
  };
}

/** The offset of a position. One outside the text moves to the nearest place in it. */
export function offsetAt(text: Text, { line, character }: Position, encoding: Encoding): number {
  if (line < 0) return 0;
  const { chunks, starts } = text;
  const span = text.line(line);
  if (encoding === 'utf-16') return Math.min(span.to, span.from + Math.max(0, character));
  let [from, units, index] = [span.from, 0, text.indexAt(span.from)];
  for (; starts[index + 1] < span.to; from = starts[++index]) {
    const width =
      from === starts[index]
        ? widthOfChunk(chunks[index], encoding)
        : measureSpan(text, from, starts[index + 1], encoding);
    if (units + width > character) break;
    units += width;
  }
  const content = text.slice(from, Math.min(span.to, starts[index + 1]));
  let at = 0;
  for (; at < content.length; at++) {
    const width = unitsOf(content.charCodeAt(at), encoding);
    if (width > 0 && units >= character) break;
    units += width;
  }
  return from + at;
}

/** The offset of the first character of `line` that starts at or past a screen column, counted from 0. */
export function offsetOfScreenColumn(line: string, column: number, tabWidth: number): number {
  let at = 0;
  let reached = 0;
  for (const char of line) {
    const width = widthOf(char, reached, tabWidth);
    if (reached >= column && width > 0) break;
    reached += width;
    at += char.length;
  }
  return at;
}

export function screenWidth(line: string, tabWidth: number): number {
  let width = 0;
  for (const char of line) width += widthOf(char, width, tabWidth);
  return width;
}

function widthOf(char: string, column: number, tabWidth: number): number {
  if (char === '\t') return tabWidth - (column % tabWidth);
  if (char < '\u0300') return 1;
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(char) ? 0 : eastAsianWidth(char.codePointAt(0) ?? 0);
}

/** A surrogate pair counts on its first half. */
function unitsOf(code: number, encoding: Encoding): number {
  if (code >= 0xdc00 && code <= 0xdfff) return 0;
  if (code < 0x80 || encoding === 'utf-32') return 1;
  return code < 0x800 ? 2 : code >= 0xd800 && code <= 0xdbff ? 4 : 3;
}

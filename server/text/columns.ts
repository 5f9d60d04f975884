import { eastAsianWidth } from 'get-east-asian-width';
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

/** Converts offsets to positions. Ascending offsets on one line take linear time together, however long the line. */
export function positionsIn(text: Text, encoding: Encoding): (offset: number) => Position {
  let last = { line: -1, offset: 0, character: 0 };
  return (offset) => {
    const line = text.lineAt(offset);
    if (line !== last.line) last = { line, offset: text.line(line).from, character: 0 };
    const between = text.slice(Math.min(offset, last.offset), Math.max(offset, last.offset));
    const character = last.character + Math.sign(offset - last.offset) * measure(between, 0, between.length, encoding);
    last = { line, offset, character };
    return { line, character };
  };
}

/** The offset of a position. One outside the text moves to the nearest place in it. */
export function offsetAt(text: Text, { line, character }: Position, encoding: Encoding): number {
  if (line < 0) return 0;
  const span = text.line(line);
  if (encoding === 'utf-16') return Math.min(span.to, span.from + Math.max(0, character));
  const content = text.of(span);
  let at = 0;
  for (let units = 0; at < content.length; at++) {
    const width = unitsOf(content.charCodeAt(at), encoding);
    if (width > 0 && units >= character) break;
    units += width;
  }
  return span.from + at;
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

// What a parser is handed: the text, but for what it would misread.
import type { Text } from '../text/text';

/** Puts code that a grammar reads rightly in the place of code of the same length that it does not. */
export interface Mask {
  /** How far along a line it looks to either side of what it changes. */
  readonly reach: number;
  apply(code: string): string;
}

/** The parser copies what it is handed, so it is handed little. */
const READ_LENGTH = 1024;

/** By the grammar's name. The dialects fill it. */
export const masks = new Map<string, Mask>();

/** Tree-sitter knows no lone CR as a line ending, and must not be handed half of a surrogate pair. */
export function readFor(grammar: string, text: Text, offset: number): string {
  const [mask, end] = [masks.get(grammar), offset + READ_LENGTH + 1];
  let part = mask ? masked(mask, text, offset, end) : text.slice(offset, end);
  if (part.includes('\r')) part = part.replace(/\r(?!\n)/g, '\n');
  return part.slice(0, (part.codePointAt(READ_LENGTH - 1) ?? 0) > 0xffff ? READ_LENGTH + 1 : READ_LENGTH);
}

function masked(mask: Mask, text: Text, from: number, to: number): string {
  const start = Math.max(0, from - mask.reach);
  return mask.apply(text.slice(start, to + mask.reach)).slice(from - start, to - start);
}

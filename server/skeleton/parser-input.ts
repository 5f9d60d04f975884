// What a parser is handed: the text, but for what it would misread.
import type { Text } from '../text/text';

/** The parser copies what it is handed, so it is handed little. */
const READ_LENGTH = 1024;
/** As far as `RUBY_SHIFT` looks to either side. */
const CONTEXT = 10;
/** Ruby's grammar takes the `<<` of `list<<item` for a heredoc's, and the rest of the file for its text. */
const RUBY_SHIFT = /<<(?<=\w<<)(?<!\b(?:class|return|and|or|not|if|unless|when|then|else|in|do)<<)(?=[\w"'`~-])/g;

/** Tree-sitter knows no lone CR as a line ending, and must not be handed half of a surrogate pair. */
export function readFor(grammar: string, text: Text, offset: number): string {
  const end = offset + READ_LENGTH + 1;
  let part = grammar === 'ruby' ? withPlainShifts(text, offset, end) : text.slice(offset, end);
  if (part.includes('\r')) part = part.replace(/\r(?!\n)/g, '\n');
  return part.slice(0, (part.codePointAt(READ_LENGTH - 1) ?? 0) > 0xffff ? READ_LENGTH + 1 : READ_LENGTH);
}

/** `>>` groups as `<<` does. */
function withPlainShifts(text: Text, from: number, to: number): string {
  const start = Math.max(0, from - CONTEXT);
  return text
    .slice(start, to + CONTEXT)
    .replace(RUBY_SHIFT, '>>')
    .slice(from - start, to - start);
}

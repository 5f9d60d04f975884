// What a parser is handed: the text, but for what it would misread.
import type { Text } from '../text/text';

/** The parser copies what it is handed, so it is handed little. */
const READ_LENGTH = 1024;
/** As far as the regexes below look to either side. */
const CONTEXT = 200;
const KEYWORD = 'class|return|and|or|not|if|elsif|unless|while|until|when|then|else|in|do';
/** Ruby's grammar takes the `<<` of `list<<item` for a heredoc's, and the rest of the file for its text. */
const RUBY_SHIFT = new RegExp(String.raw`<<(?<=\w<<)(?<!\b(?:${KEYWORD})<<)(?=[\w"'\x60~-])`, 'g');
/**
 * It knows no variables, so it takes the slash of `total /2` for a regex's. That is none if a number and an operator
 * follow, or if an operand does and the line ends with no other slash. Flags show the end of a regex.
 */
const RUBY_DIVISION = new RegExp(
  String.raw` /(?<=\w /)(?<!\b(?:${KEYWORD}) /)(?![imxo]{1,3}\b)(?=\d[\d._]{0,20}(?:\)| [#+*/-] )|[\w@.]{1,40}(?:[ )][^/\r\n]{0,150})?$)`,
  'gm',
);
/** And it takes the `%[` of `"%d"%[a]` for the opener of a string. */
const RUBY_FORMAT = /%(?<=["']%)(?=[[({])/g;

/** How far from an edit the parser may be handed something else than before. */
export const reachOfEdit = (grammar: string): number => (grammar === 'ruby' ? CONTEXT : 0);

/** Tree-sitter knows no lone CR as a line ending, and must not be handed half of a surrogate pair. */
export function readFor(grammar: string, text: Text, offset: number): string {
  const end = offset + READ_LENGTH + 1;
  let part = grammar === 'ruby' ? withPlainOperators(text, offset, end) : text.slice(offset, end);
  if (part.includes('\r')) part = part.replace(/\r(?!\n)/g, '\n');
  return part.slice(0, (part.codePointAt(READ_LENGTH - 1) ?? 0) > 0xffff ? READ_LENGTH + 1 : READ_LENGTH);
}

/** `>>` groups as `<<` does, and `*` as `%` does. */
function withPlainOperators(text: Text, from: number, to: number): string {
  const start = Math.max(0, from - CONTEXT);
  return text
    .slice(start, to + CONTEXT)
    .replace(RUBY_SHIFT, '>>')
    .replace(RUBY_FORMAT, '*')
    .replace(RUBY_DIVISION, '/ ')
    .slice(from - start, to - start);
}

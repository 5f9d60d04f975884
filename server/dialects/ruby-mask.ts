// Operators that Ruby's grammar takes for the start of a string.
import type { Mask } from '../skeleton/parser-input';

const KEYWORD = 'class|return|and|or|not|if|elsif|unless|while|until|when|then|else|in|do';
/** It takes the `<<` of `list<<item` for a heredoc's, and the rest of the file for its text. */
const SHIFT = new RegExp(String.raw`<<(?<=\w<<)(?<!\b(?:${KEYWORD})<<)(?=[\w"'\x60~-])`, 'g');
/**
 * It knows no variables, so it takes the slash of `total /2` for a regex's. That is none if a number and an operator
 * follow, or if an operand does and the line ends with no other slash. Flags show the end of a regex.
 */
const DIVISION = new RegExp(
  String.raw` /(?<=\w /)(?<!\b(?:${KEYWORD}) /)(?![imxo]{1,3}\b)(?=\d[\d._]{0,20}(?:\)| [#+*/-] )|[\w@.]{1,40}(?:[ )][^/\r\n]{0,150})?$)`,
  'gm',
);
/** And it takes the `%[` of `"%d"%[a]` for the opener of a string. */
const FORMAT = /%(?<=["']%)(?=[[({])/g;

/** `>>` groups as `<<` does, and `*` as `%` does. */
export const rubyMask: Mask = {
  reach: 200,
  apply: (code) => code.replace(SHIFT, '>>').replace(FORMAT, '*').replace(DIVISION, '/ '),
};

import type { Dialect } from '../structure/dialect';
import { nextToken, previousToken } from '../structure/tokens';

const REACH = 200;

/** In Batch and M4 a comment is a command. */
export const commandComments: Dialect = {
  /** After code it is what `do` runs, or eats the line ending. And a block may not be empty, so its first stays. */
  isDirective(skeleton, { from, to }) {
    // Only so far back, as a long run of comments would be passed once for each.
    const near = skeleton.text.slice(Math.max(0, from - REACH), from);
    if (/(?:\S|\^\r?\n)[^\S\r\n]*$/.test(near)) return true;
    const mayBeFirst = /(?:^|\()\s*$/.test(near) && previousToken(skeleton, from).text === '(';
    return (mayBeFirst && nextToken(skeleton, to).text === ')') || undefined;
  },
};

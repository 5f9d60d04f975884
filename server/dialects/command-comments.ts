import type { Dialect } from '../structure/dialect';
import { nextToken, previousToken } from '../structure/tokens';

/** In Batch and M4 a comment is a command. */
export const commandComments: Dialect = {
  /** After code it is what `do` runs, or eats the line ending. And a block may not be empty. */
  isDirective(skeleton, { from, to }) {
    const before = previousToken(skeleton, from);
    const followsCode = before.kind !== 'edge' && !/[\r\n]/.test(skeleton.text.slice(before.to, from));
    return followsCode || (before.text === '(' && nextToken(skeleton, to).text === ')') || undefined;
  },
};

import type { Dialect } from '../structure/dialect';
import { nextToken, previousToken } from '../structure/tokens';

export const batch: Dialect = {
  /** A comment is a command. One must follow `&`, `do` and `else`, and a block may not be empty. */
  isDirective(skeleton, { from, to }) {
    const before = previousToken(skeleton, from);
    const followsCode = before.kind !== 'edge' && !/[\r\n]/.test(skeleton.text.slice(before.to, from));
    return followsCode || (before.text === '(' && nextToken(skeleton, to).text === ')') || undefined;
  },
};

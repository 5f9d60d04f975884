import type { Dialect } from '../structure/dialect';
import { statementBefore } from '../structure/statements';

export const matlab: Dialect = {
  /** The head of a function: `function y = f(x)`. */
  judgeCall: (skeleton, { from, before }) =>
    before.text === '=' && statementBefore(skeleton, from).tokens[0]?.text === 'function' ? 'no' : undefined,
};

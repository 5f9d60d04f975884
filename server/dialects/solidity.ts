import type { Dialect } from '../structure/dialect';
import { statementBefore } from '../structure/statements';

const HEADS = /^(?:function|constructor|modifier|fallback|receive|contract|interface|abstract)$/;

export const solidity: Dialect = {
  /** In the head of a function or contract, `a(b)` is a modifier or a base. */
  judgeCall(skeleton, { from }) {
    const { tokens, boundary } = statementBefore(skeleton, from);
    return boundary.text !== '(' && HEADS.test(tokens[0]?.text ?? '') ? 'no' : undefined;
  },

  refuseForCall: ({ left, code }) =>
    /^(?:emit|revert|try)$/.test(left.token.text) && !code.endsWith(')')
      ? `"${left.token.text}" needs a call`
      : undefined,
};

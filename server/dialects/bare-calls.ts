import type { Dialect } from '../structure/dialect';

/** Where a call needs no parentheses, `print (a + b) * 2` may print `a + b`, and `print -a` may be a difference. */
export const bareCalls: Dialect = {
  isHazardous: ({ left, right, code, shape }) =>
    (left.kind === 'operand' && /^[^\p{L}\p{N}_"'$@:]/u.test(code)) ||
    // In `[f a, b]`, the call takes both.
    (shape.kind === 'other' && right.token.text === ',') ||
    undefined,

  refuse({ skeleton, span, left, right, code }, wraps) {
    const gainsParenthesis = (wraps || code[0] === '(') && skeleton.text.charAt(span.from) !== '(';
    const isWhole = right.kind === 'free' && right.token.text !== ',';
    return left.kind === 'operand' && left.token.kind === 'word' && gainsParenthesis && !isWhole
      ? `"${left.token.text}" would take the parentheses for those of its arguments`
      : undefined;
  },
};

import type { Dialect } from '../structure/dialect';

/** Two operands side by side are joined into one string. */
export const awk: Dialect = {
  /** `a (b)` joins, as a space may follow only the name of a built-in function. */
  judgeCall: (skeleton, { opener }) => (/\s/.test(skeleton.text.charAt(opener - 1)) ? 'no' : undefined),

  /** `a -1` is a difference, and `$i++` adds to the field. */
  isHazardous: ({ left, right, code, shape }) =>
    ((left.kind === 'operand' || left.token.text === ')') && /^[-+!/]/.test(code)) ||
    (right.kind === 'operand' && shape.kind !== 'operand') ||
    undefined,

  refuse: ({ skeleton, span, code }) =>
    /^\/.*\/$/.test(code) && skeleton.text.charAt(span.from) !== '/'
      ? 'a regex alone means a match in one place, and a pattern in another'
      : undefined,
};

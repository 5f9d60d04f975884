import type { Dialect } from '../structure/dialect';

export const php: Dialect = {
  /** `(name)()` calls the value of a constant, and `name()` a function. */
  isHazardous: ({ shape: { tokens }, right }) =>
    (right.token.text === '(' && tokens.length === 1 && tokens[0].kind === 'word' && tokens[0].text[0] !== '$') ||
    undefined,
};

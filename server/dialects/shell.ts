import type { Dialect } from '../structure/dialect';
import { previousToken } from '../structure/tokens';

export const shell: Dialect = {
  /** On a continued line, a word is an argument. */
  judgeMark(skeleton, mark) {
    const before = previousToken(skeleton, mark.from);
    if (before.text !== '\\') return undefined;
    return /^(?:[;&|({!]|&&|\|\||then|do|else)$/.test(previousToken(skeleton, before.from).text) ? undefined : false;
  },
  endsBetween: (_, before, after) => (after.broken && /^(?:\\|\||&&|\|\|)$/.test(before.text) ? 'no' : undefined),
};

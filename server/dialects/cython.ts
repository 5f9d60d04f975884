import type { Dialect } from '../structure/dialect';
import { statementBefore } from '../structure/statements';

export const cython: Dialect = {
  /** `cdef int f(a)` declares, and so does `int f(a)` in a block of declarations, where a name stands before it. */
  judgeCall(skeleton, { from, before, startsStatement }) {
    if (startsStatement || skeleton.enclosing(from) >= 0) return undefined;
    const { keywords } = skeleton.language;
    if (before.kind === 'word' && !keywords.has(before.text)) return 'no';
    const texts = statementBefore(skeleton, from).tokens.map(({ text }) => text);
    if (texts.includes('=')) return undefined;
    if (/^(?:cp?def|ctypedef)$/.test(texts[0])) return 'no';
    // As in `char *f(a)` and `vector[int] f(a)`. A product is no statement.
    return /^(?:[*&]+|\])$/.test(before.text) && !texts.some((text) => keywords.has(text) || text.endsWith('='))
      ? 'no'
      : undefined;
  },
};

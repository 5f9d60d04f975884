import type { Dialect } from '../structure/dialect';

export const groovy: Dialect = {
  /** `String f(a) {` declares. So may `String f(a)`, which reads like `println f(a)` but for the capital. */
  judgeCall(skeleton, { before, after, startsStatement }) {
    if (startsStatement) return undefined;
    const isName = before.kind === 'word' && !skeleton.language.keywords.has(before.text);
    const isModifier = /^(?:public|protected|private|static|final|abstract|synchronized)$/.test(before.text);
    if (isModifier || after.text === 'throws') return 'no';
    const endsType = isName || /^(?:\]|>+)$/.test(before.text);
    if (endsType && after.text === '{') return isName && /^[a-z]/.test(before.text) ? 'likely' : 'no';
    return isName && /^[A-Z]/.test(before.text) ? 'likely' : undefined;
  },

  /** `(a) - b` and `(a)[0]` are casts if `a` could be a type, and a `{` that starts a statement is a block. */
  isHazardous: ({ code, right }) => (code[0] === '{' && right.kind === 'suffix') || undefined,
};

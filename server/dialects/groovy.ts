import type { Dialect } from '../structure/dialect';
import type { Placement } from '../structure/types';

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

  /** As a map's key, `a` is the text "a", and `(a)` is the value of `a`. A `{` that starts a statement is a block. */
  isHazardous(placement) {
    const { skeleton, span, code, right } = placement;
    return (
      (isKey(placement) && skeleton.text.of(span).endsWith(')')) ||
      (code[0] === '{' && right.kind === 'suffix') ||
      undefined
    );
  },
  needsOwnParentheses: (placement) => isKey(placement) || undefined,
};

const isKey = ({ left, right }: Placement): boolean => right.token.text === ':' && /^[[(,]$/.test(left.token.text);

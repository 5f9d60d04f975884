import type { Dialect } from '../structure/dialect';
import { nextToken } from '../structure/tokens';
import type { Placement } from '../structure/types';

export const hcl: Dialect = {
  /** A line ending ends an attribute in a block and in an object, but nothing in `{ for … }` or an interpolation. */
  holdsStatements: (skeleton, opener) =>
    skeleton.text.charAt(opener) === '{' &&
    skeleton.kindAt(opener) === 'code' &&
    nextToken(skeleton, opener + 1).text !== 'for',

  /** As an object's key, `a` is the text "a", and `(a)` is the value of `a`. */
  isHazardous: (placement) =>
    (isKey(placement) && placement.skeleton.text.of(placement.span).endsWith(')')) || undefined,
  needsOwnParentheses: (placement) => isKey(placement) || undefined,
};

const isKey = ({ skeleton, span, left, right }: Placement): boolean =>
  skeleton.text.charAt(skeleton.enclosing(span.from)) === '{' &&
  /^[=:]$/.test(right.token.text) &&
  (left.token.broken || /^[{,]$/.test(left.token.text));

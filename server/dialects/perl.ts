import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { plainFrom, statementFrom } from '../structure/extents';
import { nextToken, previousToken, type Token } from '../structure/tokens';
import type { Answer } from '../structure/types';
import { answer, prefixed, wordsOf } from './lines';

/** Statements that end with their block. */
const COMPOUND = wordsOf(
  '{ if unless while until for foreach given when default package try BEGIN END INIT CHECK UNITCHECK AUTOLOAD DESTROY',
);
const CLAUSES = wordsOf('elsif else continue catch finally');

export const perl: Dialect = {
  hasListOperators: () => true,
  /** They may make a list, as in `(1) x 3`. */
  needsOwnParentheses: ({ left, right }) =>
    (left.kind !== 'operator' && right.kind !== 'operator') || /^[x[]/.test(right.token.text) || undefined,
  endsBetween,

  /** A body always has braces, so the general rule for `if (a) b` does not apply. */
  statementFrom(skeleton, first, depth) {
    const colon = nextToken(skeleton, first.to);
    const isLabel = colon.text === ':' && /^[A-Za-z_]\w*$/.test(first.text) && first.text !== 'sub';
    return isLabel
      ? prefixed(first, colon.to, statementFrom(skeleton, colon.to, depth + 1))
      : plainFrom(skeleton, first);
  },

  /** `print (a) * 2` prints `a`. */
  refuse({ skeleton, span, left, right, code }, wraps) {
    const followsFunction = left.token.kind === 'word' && left.kind !== 'free' && left.token.text[0] !== '$';
    const gainsParenthesis = (wraps || code[0] === '(') && skeleton.text.charAt(span.from) !== '(';
    return followsFunction && gainsParenthesis && right.token.text !== ';' && right.token.kind !== 'close'
      ? `"${left.token.text}" would take the parentheses for those of its arguments`
      : undefined;
  },
};

function endsBetween(skeleton: Skeleton, before: Token, after: Token, first?: Token): Answer {
  // `$;` is a variable.
  if (before.text === ';') return answer(previousToken(skeleton, before.from).text !== '$');
  if (before.text !== '}' || after.text === ';' || CLAUSES.has(after.text)) return 'no';
  if (!first) return after.text === 'sub' && after.broken && isNamedSub(skeleton, after) ? 'yes' : 'unsure';
  // `{ a => 1 }->{a}` is a hash, and no block.
  if (first.text === '{' && after.kind === 'operator' && /^(?:->|,)$/.test(after.text)) return 'no';
  return answer(COMPOUND.has(first.text) || isNamedSub(skeleton, first));
}

const isNamedSub = (skeleton: Skeleton, { text, to }: Token): boolean =>
  text === 'sub' && nextToken(skeleton, to).kind === 'word';

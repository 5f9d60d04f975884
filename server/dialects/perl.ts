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
const COUNT_OR_CLASS = /^(?:\{\d+,?\d*\}|\[(?!-?\d+\]|-?\$))/;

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

  /** `$a[0]` and `$#a` belong to `@a`, and `$a{b}` and `@a{b}` to `%a`; but `$$a[0]` and `$a->[0]` to `$a`. */
  variableStart(skeleton, sigil, { from, to }) {
    const { text } = skeleton;
    const isCode = skeleton.kindAt(from) === 'code';
    const found = /([$@%]?)(\$#|[$@%])(\{ ?)?$/.exec(text.slice(Math.max(0, from - 5), from));
    const rest = text.slice(to, to + 20);
    if (!found || /^(?:::|'[A-Za-z_])/.test(rest)) return -1;
    const [, outer, own, brace = ''] = found;
    if ((own === '%' && !isCode) || (brace && !/^ ?[}[{]/.test(rest))) return -1;
    const subscript = isCode
      ? (brace ? /^ ?\}?\s*([[{])/ : /^\s*([[{])/).exec(rest)?.[1]
      : subscriptInString(skeleton, from, rest);
    const isReference = own === '$' && outer !== '' && (isCode || outer !== '%');
    const owner = own === '$#' ? '@' : !subscript || isReference ? own : subscript === '[' ? '@' : '%';
    return owner === sigil ? from - own.length - brace.length : -1;
  },

  /** `print (a) * 2` prints `a`. */
  refuse({ skeleton, span, left, right, code }, wraps) {
    const isMarked = left.token.text === '&' && left.token.to === span.from && !endsValue(skeleton, left.token.from);
    const original = skeleton.text.of(span);
    if (
      isMarked &&
      original.endsWith(')') &&
      (wraps || !/^\$?[\w:]+\(.*\)$/s.test(code) || original.includes(`(${code}`))
    )
      return 'the "&" before it needs the name of a sub';
    const followsFunction = left.token.kind === 'word' && left.kind !== 'free' && left.token.text[0] !== '$';
    const gainsParenthesis = (wraps || code[0] === '(') && skeleton.text.charAt(span.from) !== '(';
    return followsFunction && gainsParenthesis && right.token.text !== ';' && right.token.kind !== 'close'
      ? `"${left.token.text}" would take the parentheses for those of its arguments`
      : undefined;
  },
};

/** In a string, a brace or a space ends the variable. A count or a class of a regex is no subscript. */
function subscriptInString(skeleton: Skeleton, offset: number, rest: string): string | undefined {
  const start = skeleton.lexemeAt(offset)?.from ?? offset;
  const isRegex = /^(?:[/ms]|qr)/.test(skeleton.text.slice(start, start + 2));
  return isRegex && COUNT_OR_CLASS.test(rest) ? undefined : /^[[{]/.exec(rest)?.[0];
}

/** As in `$a &f(1)`, where the `&` is an operator. */
function endsValue(skeleton: Skeleton, offset: number): boolean {
  const { kind, text } = previousToken(skeleton, offset);
  return kind === 'number' || /^[$)\]]/.test(text);
}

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

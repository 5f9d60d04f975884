import type { Dialect } from '../structure/dialect';
import { nextToken } from '../structure/tokens';
import type { Placement } from '../structure/types';

const SPLAT = /\[\s*\*\s*\][^()]*$/;
const HEREDOC = /<<-?([\w-]+)\s[\s\S]*^\s*\1(?![\s\S])/m;

export const hcl: Dialect = {
  /** A line ending ends an attribute in a block and in an object, but nothing in `{ for … }` or an interpolation. */
  holdsStatements: (skeleton, opener) =>
    skeleton.text.charAt(opener) === '{' &&
    skeleton.kindAt(opener) === 'code' &&
    nextToken(skeleton, opener + 1).text !== 'for',

  /** A call before `=` is an object's key. */
  assignsToCalls: () => true,

  /** As an object's key, `a` is the text "a", and `(a)` is the value of `a`. */
  isHazardous: (placement) =>
    endsSplat(placement) || (isKey(placement) && placement.skeleton.text.of(placement.span).endsWith(')')) || undefined,
  needsOwnParentheses: (placement) => isKey(placement) || endsSplat(placement) || undefined,

  /** So the value in a key such as `"${a}"` needs parentheses once its quotes are gone. */
  fit(placement) {
    const { skeleton, span, code, shape } = placement;
    const value = /^"\$\{~?(.*?)~?\}"$/s.exec(skeleton.text.of(span))?.[1].trim();
    const isWhole = shape.tokens.length === 1 && shape.tokens[0].kind !== 'word';
    return value && code.includes(value) && !isWhole && isKey(placement) ? `(${code})` : undefined;
  },

  refuse: ({ skeleton, span, code, right }, wraps) =>
    HEREDOC.test(code) &&
    !HEREDOC.test(skeleton.text.of(span)) &&
    (wraps || !(right.token.broken || right.token.kind === 'edge'))
      ? 'nothing may follow the last word of a heredoc on its line'
      : undefined,
};

const isKey = ({ skeleton, span, left, right }: Placement): boolean =>
  skeleton.text.charAt(skeleton.enclosing(span.from)) === '{' &&
  /^[=:]$/.test(right.token.text) &&
  (left.token.broken || /^[{,]$/.test(left.token.text));

/** After `a[*].b`, an index or a member applies to each item, and not to the list. */
const endsSplat = ({ code, right }: Placement): boolean => right.kind === 'suffix' && SPLAT.test(code);

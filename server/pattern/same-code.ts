// Whether two captures of one name agree.
import type { Skeleton } from '../skeleton/skeleton';
import { nextToken } from '../structure/tokens';
import type { Span } from '../text/span';

/** They have the same text, or, in an expression, differ only in white space that means nothing. */
export function isSameCode(skeleton: Skeleton, one: Span, other: Span, ignoreCase: boolean): boolean {
  const same = (read: (span: Span) => string): boolean =>
    ignoreCase ? read(one).toLowerCase() === read(other).toLowerCase() : read(one) === read(other);
  const { text, language } = skeleton;
  if (same((span) => text.of(span))) return true;
  return (
    language.expressions !== undefined &&
    text.charAt(one.to - 1) === text.charAt(other.to - 1) &&
    same((span) => text.of(span).replace(/\s+/g, '')) &&
    [one, other].every(({ from }) => (skeleton.lexemeAt(from)?.from ?? from) === from) &&
    same((span) => respaced(skeleton, span))
  );
}

/** Space stays where some language reads it: between operands, at a line's end, and on one side of an operator. */
function respaced(skeleton: Skeleton, span: Span): string {
  const { text } = skeleton;
  const isSpace = (offset: number): boolean => /\s/.test(text.charAt(offset));
  let [result, end, wasFree] = ['', span.from, true];
  for (let token = nextToken(skeleton, end); token.from < span.to; token = nextToken(skeleton, end)) {
    const isEven = token.kind === 'operator' && !token.broken && isSpace(token.from - 1) === isSpace(token.to);
    const isFree = wasFree || isEven || token.kind === 'close' || token.text === ',';
    const gap = text.slice(end, token.from);
    result += `${isFree ? '' : token.broken ? gap : gap && ' '}\0${text.of(token)}`;
    wasFree = token.kind === 'open' || token.text === ',' || (isEven && !nextToken(skeleton, token.to).broken);
    end = token.to;
  }
  return result;
}

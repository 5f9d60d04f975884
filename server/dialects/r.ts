import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { headOf } from '../structure/operands';
import type { Token } from '../structure/tokens';
import { answer, endsAtElse, tokenAhead, wordsOf } from './lines';

const BEFORE_BODIES = wordsOf('else repeat');

export const r: Dialect = {
  endsWithPipe: (code) => /(?:\|>|%[<T!]?>%)$/.test(code),
  /** A `.` or `_` that is a whole argument, and not one of an inner call. */
  placesPipedValue: (list) =>
    /(?:^|[,=])\s*[._]\s*(?:,|$)/.test(list.slice(1, -1).replace(/\(.*\)|\[.*\]|["'].*["']/s, '0')),

  /** A line ends what is complete, unless it is in parentheses or square brackets. */
  endsBetween(skeleton, before, after, first) {
    if (after.text === 'else') return endsAtElse(skeleton, after, first);
    if (before.text === ';') return 'yes';
    if (!after.broken || wantsMore(skeleton, before)) return 'no';
    const opener = skeleton.enclosing(after.from);
    return answer(opener < 0 || skeleton.text.charAt(opener) === '{');
  },
};

function wantsMore(skeleton: Skeleton, last: Token): boolean {
  if (last.text !== ')') return last.kind === 'operator' || BEFORE_BODIES.has(last.text);
  return headOf(skeleton, last) !== undefined || /^(?:function|\\)$/.test(tokenAhead(skeleton, last).text);
}

import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { isOperatorWord, isReserved } from '../structure/operands';
import { tokensBefore } from '../structure/tokens';

export const lua: Dialect = {
  fuses: (pair) => pair === '[[' || undefined,
  judgeMark: (skeleton, mark) =>
    skeleton.text.of(mark) === 'do' && endsLoopHead(skeleton, mark.from) ? false : undefined,
};

/** The `do` of a `while` or a `for` opens no block of its own. */
function endsLoopHead(skeleton: Skeleton, offset: number): boolean {
  const { language } = skeleton;
  for (const { text } of tokensBefore(skeleton, offset)) {
    if (text === 'while' || text === 'for') return true;
    if (isReserved(language, text) && !isOperatorWord(language, text) && text !== 'in') break;
  }
  return false;
}

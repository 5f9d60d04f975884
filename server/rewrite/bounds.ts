import type { Skeleton } from '../skeleton/skeleton';
import { endsBetween, statementsAround } from '../structure/extents';
import { headOf } from '../structure/operands';
import { endsEnclosure } from '../structure/pairs/pairs';
import { nextToken, previousToken } from '../structure/tokens';

/** Whether a statement starts at `offset`, be it another's unbraced body. */
export function startsWholeStatement(skeleton: Skeleton, offset: number): boolean {
  const { text, language } = skeleton;
  const before = previousToken(skeleton, offset);
  if (before.text === ':' && language.spec.indentation && skeleton.enclosing(offset) < 0) return true;
  // After `<?=`, a value is printed.
  if (before.kind === 'edge' && text.charAt(before.to - 1) === '=') return false;
  const isInLoopHead =
    before.text === ';' &&
    previousToken(skeleton, Math.max(0, skeleton.enclosing(offset))).text === 'for' &&
    text.charAt(skeleton.enclosing(offset)) === '(';
  if (isInLoopHead) return false;
  if (before.kind === 'open' && before.text !== '{' && language.expressions !== undefined) return false;
  return (
    headOf(skeleton, before) !== undefined ||
    statementsAround(skeleton, offset).some(({ from }) => from === offset) ||
    (before.broken && text.charAt(text.lineAround(before.from).from) === '#')
  );
}

export function endsWholeStatement(skeleton: Skeleton, offset: number): boolean {
  const [last, after] = [previousToken(skeleton, offset), nextToken(skeleton, offset)];
  if (last.text === ';' || after.text === ';' || endsEnclosure(skeleton, after))
    return after.text !== ')' || !skeleton.language.expressions;
  return (
    endsBetween(skeleton, last, after) === 'yes' ||
    statementsAround(skeleton, offset - 1).some(({ to }) => to === offset)
  );
}

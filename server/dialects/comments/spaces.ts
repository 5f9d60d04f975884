import type { Skeleton } from '../../skeleton/skeleton';
import { type RemovalJudge, sidesOf } from './removal';

const MOST_NEIGHBOURS = 20;

/**
 * For languages in which a space beside a bracket or a sign matters, and a line ending in a comment is only space. A
 * comment with code on both sides leaves the space of one side.
 */
export const keepsSpace: RemovalJudge = (skeleton) => (comment) => {
  const [before, after] = sidesOf(skeleton, comment);
  const { from, to } = comment;
  if (!before.trim() || isLastOnLine(skeleton, to)) return undefined;
  const gap = after.length - after.trimStart().length;
  if (/\s$/.test(before)) return { from, to: to + gap, withLines: false };
  const pair = before.slice(-1) + after[0];
  if (gap || /^(?:[(['][\w"(]|,[\w"([]|[\w")\]][)\],;])$/.test(pair)) return { from, to, withLines: false };
  return /^\w\w$/.test(pair) && !/[\r\n]/.test(skeleton.text.of(comment))
    ? undefined
    : { refusal: 'the code on its two sides could be read as one; delete it by hand' };
};

/** Whether only space and comments follow `offset` on its line. */
function isLastOnLine(skeleton: Skeleton, offset: number): boolean {
  for (let [at, count] = [offset, 0]; count < MOST_NEIGHBOURS; count++) {
    const gap = sidesOf(skeleton, { from: at, to: at })[1].search(/\S/);
    if (gap < 0) return true;
    const next = skeleton.lexemeAt(at + gap);
    if (next?.kind !== 'comment') break;
    at = next.to;
  }
  return false;
}

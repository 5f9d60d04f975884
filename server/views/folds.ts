import type { Layers } from '../regions/layers';
import type { Skeleton } from '../skeleton/skeleton';
import { indentedBlocks } from '../structure/pairs/indentation';
import type { LaidMark } from '../structure/pairs/mark';
import { nestingsOf } from '../structure/pairs/pairs';
import { previousToken } from '../structure/tokens';
import type { Span } from '../text/span';
import type { Text } from '../text/text';

export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly kind?: 'comment' | 'region';
}

/** The regions of `fold` rules, the pairs, the indented blocks and the comments that take several lines. */
export function folds(layers: Layers): Fold[] {
  const { skeleton, brackets } = layers;
  const { text, language } = skeleton;
  const found: Fold[] = [];
  const add = (firstLine: number, lastLine: number, kind?: Fold['kind']): void => {
    if (lastLine > firstLine) found.push({ firstLine, lastLine, kind });
  };
  for (const region of layers.findings(layers.active(({ spec }) => spec.fold)))
    add(text.lineAt(region.from), lastFilledLine(text, region), 'region');
  for (const { from, to } of language.pairing === 'none' ? [] : brackets.pairs()) {
    const [first, last] = [text.lineAt(from), text.lineAt(to)];
    // A closer that starts its line stays in sight, so that `} else {` can start the next fold.
    if (last > first) add(first, text.slice(text.line(last).from, to).trim() ? last : last - 1);
  }
  for (const pair of [...nestingsOf(skeleton).values()].flatMap((nesting) => nesting.pairs())) {
    for (const [at, { from }] of [pair.opener, ...pair.middles].entries()) {
      const next = pair.middles[at] ?? pair.closer;
      add(
        text.lineAt(from),
        next ? text.lineAt(next.from) - Number(staysInSight(skeleton, next)) : lastFilledLine(text, pair),
      );
    }
  }
  for (const block of indentedBlocks(skeleton)) add(text.lineAt(block.from), lastFilledLine(text, block));
  let run: { first: number; last: number } | undefined;
  for (const comment of skeleton.commentsIn({ from: 0, to: text.length })) {
    const first = text.lineAt(comment.from);
    const { from: lineStart } = text.line(first);
    if (comment.delimiter?.block) add(first, lastFilledLine(text, comment), 'comment');
    else if (comment.from - lineStart < 200 && !text.slice(lineStart, comment.from).trim()) {
      run = { first: run?.last === first - 1 ? run.first : first, last: first };
      add(run.first, run.last, 'comment');
    }
  }
  return found;
}

/** A middle starts the next fold. A closer may lead its line's code and not the line, as in `<?php endif; ?>`. */
const staysInSight = (skeleton: Skeleton, { role, startsLine, from }: LaidMark): boolean =>
  startsLine || role === 'middle' || previousToken(skeleton, from).kind === 'edge';

/** Of the folds that start on one line, the longest stays. */
export function oneToALine(all: readonly Fold[]): Fold[] {
  const byLine = new Map<number, Fold>();
  for (const fold of all)
    if (fold.lastLine > (byLine.get(fold.firstLine)?.lastLine ?? -1)) byLine.set(fold.firstLine, fold);
  return [...byLine.values()].sort((a, b) => a.firstLine - b.firstLine);
}

export function lastFilledLine(text: Text, { from, to }: Span): number {
  let end = to;
  while (end > from + 1 && /\s/.test(text.charAt(end - 1))) end--;
  return text.lineAt(Math.max(from, end - 1));
}

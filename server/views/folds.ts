import { remembering } from '../base/remember';
import type { Layers } from '../regions/layers';
import { cacheFor } from '../skeleton/chunk-cache';
import { codeOf, INTERPOLATION, offsetOf } from '../skeleton/scan';
import type { Skeleton } from '../skeleton/skeleton';
import { indentedBlocks } from '../structure/pairs/indentation';
import type { LaidMark, Pair } from '../structure/pairs/mark';
import { nestingsOf } from '../structure/pairs/pairs';
import { previousToken } from '../structure/tokens';
import type { Span } from '../text/span';
import type { Text } from '../text/text';

export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly kind?: 'comment' | 'region';
}

type Add = (firstLine: number, lastLine: number) => void;

/** What one chunk settles by itself, as pairs of a first and a last line, counted from its own first. */
interface ChunkFolds {
  readonly brackets: number[];
  /** For each family of marks. */
  readonly marks: number[][];
  readonly blockComments: number[];
  /** The lines that hold only a line comment. */
  readonly commentLines: number[];
}

const chunkFoldsOf = remembering((skeleton: Skeleton) => cacheFor(skeleton, (index) => foldsIn(skeleton, index)));

/** The regions of `fold` rules, the pairs, the indented blocks and the comments that take several lines. */
export function folds(layers: Layers): Fold[] {
  const { skeleton, brackets } = layers;
  const { text, language } = skeleton;
  const cache = chunkFoldsOf(skeleton);
  // All that may pause comes first, so that a slice does not repeat what is not kept.
  const chunks = text.chunks.map((_, index) => cache.at(index));
  const nestings = [...nestingsOf(skeleton).values()];
  const regions = layers.findings(layers.active(({ spec }) => spec.fold));
  const blocks = indentedBlocks(skeleton);
  const found: Fold[] = [];
  const add = (firstLine: number, lastLine: number, kind?: Fold['kind']): void => {
    if (lastLine > firstLine) found.push({ firstLine, lastLine, kind });
  };
  const addSettled = (linesOf: (chunk: ChunkFolds) => readonly number[], kind?: Fold['kind']): void =>
    chunks.forEach((chunk, index) => {
      const [lines, base] = [linesOf(chunk), text.firstLines[index]];
      for (let at = 0; at < lines.length; at += 2) add(base + lines[at], base + lines[at + 1], kind);
    });
  for (const region of regions) add(text.lineAt(region.from), lastFilledLine(text, region), 'region');
  if (language.pairing !== 'none' && !brackets.update().tooDeep) {
    addSettled((chunk) => chunk.brackets);
    for (const pair of brackets.unsettledPairs()) addBrackets(text, pair, add);
  }
  for (const [family, nesting] of nestings.entries()) {
    if (nesting.update().tooDeep) continue;
    addSettled((chunk) => chunk.marks[family]);
    for (const pair of nesting.unsettledPairs()) addMarks(skeleton, pair, add);
  }
  for (const { firstLine, lastLine } of blocks) add(firstLine, lastLine);
  addSettled((chunk) => chunk.blockComments, 'comment');
  let [first, last] = [-2, -2];
  chunks.forEach(({ commentLines }, index) => {
    for (const line of commentLines) {
      if (text.firstLines[index] + line > last + 1) {
        add(first, last, 'comment');
        first = text.firstLines[index] + line;
      }
      last = text.firstLines[index] + line;
    }
  });
  add(first, last, 'comment');
  return found;
}

function foldsIn(skeleton: Skeleton, index: number): ChunkFolds {
  const { text } = skeleton;
  const [start, base] = [text.starts[index], text.firstLines[index]];
  const { marks, partners, lexemes } = skeleton.scanOf(index);
  const gathered = (gather: (add: Add) => void): number[] => {
    const lines: number[] = [];
    gather((first, last) => last > first && lines.push(first - base, last - base));
    return lines;
  };
  const commentLines: number[] = [];
  const blockComments = gathered((add) => {
    for (const { from, kind, delimiter } of lexemes) {
      if (kind !== 'comment' || from < 0) continue;
      const line = text.lineAt(start + from);
      if (delimiter?.block) add(line, lastFilledLine(text, skeleton.lexemeAt(start + from) as Span));
      else if (text.leadsLine(start + from, 200)) commentLines.push(line - base);
    }
  });
  return {
    brackets: gathered((add) =>
      marks.forEach((mark, at) => {
        if (text.chunks[index].breaks && partners[at] > at && codeOf(mark) < INTERPOLATION)
          addBrackets(text, { from: start + offsetOf(mark), to: start + offsetOf(marks[partners[at]]) }, add);
      }),
    ),
    marks: [...nestingsOf(skeleton).values()].map((nesting) =>
      gathered((add) => {
        for (const pair of nesting.pairsSettledIn(index)) addMarks(skeleton, pair, add);
      }),
    ),
    blockComments,
    commentLines,
  };
}

/** A closer that starts its line stays in sight, so that `} else {` can start the next fold. */
function addBrackets(text: Text, { from, to }: Span, add: Add): void {
  const [first, last] = [text.lineAt(from), text.lineAt(to)];
  if (last > first) add(first, text.leadsLine(to) ? last - 1 : last);
}

function addMarks(skeleton: Skeleton, pair: Pair, add: Add): void {
  const { text } = skeleton;
  for (const [at, { from }] of [pair.opener, ...pair.middles].entries()) {
    const next = pair.middles[at] ?? pair.closer;
    add(
      text.lineAt(from),
      next ? text.lineAt(next.from) - Number(staysInSight(skeleton, next)) : lastFilledLine(text, pair),
    );
  }
}

/** A middle starts the next fold. A closer may lead its line's code and not the line, as in `<?php endif; ?>`. */
const staysInSight = (skeleton: Skeleton, { role, startsLine, from }: LaidMark): boolean =>
  startsLine || role === 'middle' || previousToken(skeleton, from).kind === 'edge';

/** Of the folds that start on one line, the longest stays. */
export function oneToALine(all: readonly Fold[], lineCount: number): Fold[] {
  const byLine: (Fold | undefined)[] = new Array(lineCount).fill(undefined);
  for (const fold of all) if (fold.lastLine > (byLine[fold.firstLine]?.lastLine ?? -1)) byLine[fold.firstLine] = fold;
  return byLine.filter((fold) => fold !== undefined);
}

export function lastFilledLine(text: Text, { from, to }: Span): number {
  let end = to;
  while (end > from + 1 && /\s/.test(text.charAt(end - 1))) end--;
  return text.lineAt(Math.max(from, end - 1));
}

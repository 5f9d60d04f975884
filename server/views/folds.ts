import type { Layers } from '../regions/layers';
import type { Span } from '../text/span';
import type { Text } from '../text/text';

export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly kind?: 'comment' | 'region';
}

/** The regions of `fold` rules, brackets and comments that take several lines. One fold at most starts on a line. */
export function folds(layers: Layers): Fold[] {
  const { skeleton, brackets } = layers;
  const { text, language } = skeleton;
  const byLine = new Map<number, Fold>();
  const add = (firstLine: number, lastLine: number, kind?: Fold['kind']): void => {
    if (lastLine > (byLine.get(firstLine)?.lastLine ?? firstLine)) byLine.set(firstLine, { firstLine, lastLine, kind });
  };
  for (const region of layers.findings(layers.active(({ spec }) => spec.fold)))
    add(text.lineAt(region.from), lastFilledLine(text, region), 'region');
  for (const { from, to } of language.pairing === 'none' ? [] : brackets.pairs()) {
    const [first, last] = [text.lineAt(from), text.lineAt(to)];
    // A closer that starts its line stays in sight, so that `} else {` can start the next fold.
    if (last > first) add(first, text.slice(text.line(last).from, to).trim() ? last : last - 1);
  }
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
  return [...byLine.values()].sort((a, b) => a.firstLine - b.firstLine);
}

export function lastFilledLine(text: Text, { from, to }: Span): number {
  let end = to;
  while (end > from + 1 && /\s/.test(text.charAt(end - 1))) end--;
  return text.lineAt(Math.max(from, end - 1));
}

import type { Layers } from '../regions/layers';
import { screenWidth } from '../text/columns';
import type { Span } from '../text/span';
import { lastFilledLine } from './folds';

export interface Hint {
  readonly offset: number;
  readonly label: string;
}

const MARGIN = 80;

/** The depth of each block of several lines, at the right margin of its first and last line. */
export function hints(layers: Layers, span: Span): Hint[] {
  const { text, language } = layers.skeleton;
  const depths = new Map<number, number>();
  const open: number[] = [];
  for (const block of layers.findings(layers.active(({ spec }) => spec.depthHint))) {
    const [first, last] = [text.lineAt(block.from), lastFilledLine(text, block)];
    if (first === last) continue;
    while (open.length && open[open.length - 1] <= block.from) open.pop();
    open.push(block.to);
    for (const line of block.unclosed ? [first] : [first, last]) if (!depths.has(line)) depths.set(line, open.length);
  }
  return [...depths]
    .map(([line, depth]) => ({ line: text.line(line), depth }))
    .filter(({ line }) => line.to >= span.from && line.from <= span.to)
    .sort((a, b) => a.line.from - b.line.from)
    .map(({ line, depth }) => {
      const room = (language.spec.lastColumn ?? MARGIN) - screenWidth(text.of(line), layers.ruleSet.tabWidth);
      return { offset: line.to, label: `${' '.repeat(Math.max(1, room))}${depth}` };
    });
}

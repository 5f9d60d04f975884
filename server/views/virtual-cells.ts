import type { Layers } from '../regions/layers';
import type { SettledStyle } from '../rules/styles';
import { Variant, WHOLE } from '../rules/variant';
import type { Span } from '../text/span';
import { flatten, type Paint } from './flatten';

/** Screen columns of a line, from 0. Only the editor knows which of them lie past the line's end. */
export interface Cells extends Span, SettledStyle {
  readonly line: number;
}

/** No window is wider. */
const LAST_COLUMN = 1000;
const BLANK = ' '.repeat(LAST_COLUMN);

/** The `virtual` rectangles on the lines that end in a span, with their overlaps settled. */
export function virtualCells(layers: Layers, span: Span): Cells[] {
  const rectangles = layers.active(({ spec }) => spec.virtual && spec.style);
  if (!rectangles.length) return [];
  const { text } = layers.skeleton;
  const scopes = rectangles.map((variant) => layers.of(unclipped(variant)));
  for (const layer of scopes.flat()) layer.prepare();
  const settled = new Map<string, Omit<Cells, 'line'>[]>();
  return layers.run(() => {
    const cells: Cells[] = [];
    for (let line = text.lineAt(span.from); line < text.lineCount; line++) {
      const { from, to } = text.line(line);
      // What follows the last line ending is no line.
      if (from >= span.to || from === text.length) break;
      if (to > span.to) continue;
      const index = text.indexAt(to);
      const end = to - text.starts[index];
      const here = scopes.map((scope, at) => {
        const [first = 1, last = Infinity] = rectangles[at].spec.lines ?? [];
        return (
          first <= line + 1 &&
          line < last &&
          scope.some((layer) => layer.piecesIn(index).some((piece) => piece.from <= end && end <= piece.to))
        );
      });
      const key = here.join();
      if (!settled.has(key)) settled.set(key, settle(rectangles.filter((_, at) => here[at])));
      for (const run of settled.get(key) ?? []) cells.push({ ...run, line });
    }
    return cells;
  });
}

/** Its regions are the rectangle's scope. Clipping would drop the short and empty lines. */
function unclipped(variant: Variant): Variant {
  const { id, spec, locate, custom, folder } = variant;
  return variant.once(
    'unclipped',
    () => new Variant(id, { ...spec, lines: undefined, columns: undefined }, locate, custom, folder),
  );
}

function settle(rectangles: readonly Variant[]): Omit<Cells, 'line'>[] {
  const paints = rectangles.flatMap(({ spec, styles }): Paint[] => {
    const [first, last = LAST_COLUMN] = spec.columns as number[];
    const [from, to] = [first - 1, Math.min(last, LAST_COLUMN)];
    return styles
      .filter(([name]) => name === WHOLE && from < to)
      .map(([, { styleCode, exact }]) => ({
        from,
        to,
        styleCode,
        exact,
        priority: spec.priority ?? 0,
        length: to - from,
      }));
  });
  const { runs, exacts } = flatten(paints, BLANK);
  return Array.from({ length: runs.length / 3 }, (_, at) => ({
    from: runs[3 * at],
    to: runs[3 * at + 1],
    styleCode: runs[3 * at + 2],
    exact: exacts?.[at],
  }));
}

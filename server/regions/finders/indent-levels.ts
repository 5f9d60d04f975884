import { remembering } from '../../base/remember';
import { INDENT_CAPTURES } from '../../rules/variant';
import type { Chunk } from '../../text/chunk';
import type { Span } from '../../text/span';
import type { Text } from '../../text/text';
import type { Finder, FinderContext } from '../finder';
import { textFact } from './text-fact';

const USUAL_STEP = 4;
const WIDEST_STEP = 8;

/** Each line's indentation, with a capture for each level: a tab, or as many spaces as the file steps in by. */
export function indentLevelFinder(context: FinderContext): Finder {
  const { text } = context.skeleton;
  const { get, prepare, watch } = textFact(text, () => stepOf(text));
  return {
    ordered: false,
    prepare,
    watch,
    find(window, found) {
      const content = text.of(window);
      const step = get();
      for (const { index, 0: indent } of content.matchAll(/(?<![^\r\n])[ \t]+/g)) {
        const from = window.from + index;
        // A chunk may begin inside a long line.
        if (index === 0 && !window.opens && text.charAt(from - 1) === ',') continue;
        if (context.startsAt(from) !== from) continue;
        const captures: Record<string, Span> = {};
        let at = 0;
        for (let level = 0; level < INDENT_CAPTURES.length && at < indent.length; level++) {
          const start = at++;
          while (indent[start] === ' ' && indent[at] === ' ' && at - start < step) at++;
          captures[INDENT_CAPTURES[level]] = { from: from + start, to: from + at };
        }
        found.push({ from, to: from + at, captures });
      }
      return undefined;
    },
  };
}

/** By how many spaces a line is most often indented beyond the one before. One space is usually only alignment. */
function stepOf(text: Text): number {
  const counts = new Array<number>(WIDEST_STEP + 1).fill(0);
  let previous = 0;
  const count = (width: number | undefined): void => {
    if (width === undefined) return;
    if (width > previous && width - previous <= WIDEST_STEP) counts[width - previous]++;
    previous = width;
  };
  for (let index = 0; index < text.chunks.length; index++) {
    const { first, second, steps, last } = indentsOf(text.chunks[index]);
    if (index === 0 || !text.isCut(index - 1)) count(first);
    count(second);
    for (const step of steps) counts[step]++;
    previous = last ?? previous;
  }
  const most = Math.max(...counts.slice(2));
  return most ? counts.indexOf(most, 2) : counts[1] > 2 ? 1 : USUAL_STEP;
}

interface Indents {
  /** Of its first line, which may be the rest of a long one. */
  readonly first?: number;
  /** Of the first and last of its other lines, with the steps inwards between them. */
  readonly second?: number;
  readonly last?: number;
  readonly steps: readonly number[];
}

/** Lines that are blank, have tabs, or go on with a block comment say nothing. */
const indentsOf = remembering(({ text }: Chunk): Indents => {
  const lines = [...text.matchAll(/(?<![^\r\n]) *(?=[^\s*])/g)];
  const first = lines[0]?.index === 0 ? lines.shift()?.[0].length : undefined;
  const widths = lines.map(([indent]) => indent.length);
  const steps = widths
    .slice(1)
    .map((width, at) => width - widths[at])
    .filter((step) => step > 0 && step <= WIDEST_STEP);
  return { first, second: widths[0], last: widths.at(-1), steps };
});

import { diffArrays } from 'diff';
import type { Edit } from './span';
import type { Text } from './text';

/** With more lines changed than this, the text is taken for another one. */
const MOST_CHANGED_LINES = 500;

/** The edits, each of whole lines, that turn `text` back into `old`. Line endings make no difference. */
export function hunksBetween(text: Text, old: string): Edit[] {
  const ending = text.lineEndingAt(0);
  const saved = ending === '\n' && !old.includes('\r') ? old : old.replace(/\r\n?|\n/g, ending);
  const { chunks, starts, length } = text;
  const shift = saved.length - length;
  // `startsWith` takes ten times as long.
  const isAt = (index: number, by: number): boolean =>
    saved.slice(starts[index] + by, starts[index + 1] + by) === chunks[index].text;
  let [first, last] = [0, chunks.length - 1];
  while (first < last && isAt(first, 0)) first++;
  while (last > first && starts[last] + shift > starts[first] && isAt(last, shift)) last--;
  const from = text.lineAround(starts[first]).from;
  const to = text.line(text.lineAt(starts[last + 1]) + 1).from;
  const linesOf = (piece: string): string[] => piece.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  const steps = diffArrays(linesOf(saved.slice(from, to + shift)), linesOf(text.slice(from, to)), {
    maxEditLength: MOST_CHANGED_LINES,
  });
  const hunks: Edit[] = [];
  let at = from;
  for (const { added, removed, value } of steps ?? []) {
    const lines = value.join('');
    const end = removed ? at : at + lines.length;
    const open = hunks.at(-1)?.to === at && (added || removed) ? hunks.pop() : undefined;
    if (added || removed)
      hunks.push({ from: open?.from ?? at, to: end, text: (open?.text ?? '') + (removed ? lines : '') });
    at = end;
  }
  return hunks.flatMap((hunk) => {
    // As many lines as before were each edited by themselves.
    const [lines, olds] = [linesOf(text.of(hunk)), linesOf(hunk.text)];
    let start = hunk.from;
    if (lines.length !== olds.length) return hunk;
    return lines.map((line, index) => {
      start += line.length;
      return { from: start - line.length, to: start, text: olds[index] };
    });
  });
}

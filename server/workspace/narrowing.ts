// Which matches of a file a run is about: those on changed lines, or within some lines.
import type { Rewriting } from '../engine/steps';
import { bisect, type Span } from '../text/span';
import type { Text } from '../text/text';
import type { FileEntry, LineRange } from './walk';

export function narrowing({ changed }: FileEntry, text: Text, lines?: LineRange): Required<Pick<Rewriting, 'accepts'>> {
  const startOf = (line: number): number => (line > text.lineCount ? text.length + 1 : text.line(line - 1).from);
  const [from, to] = lines ? [startOf(lines[0]), startOf(lines[1] + 1)] : [0, text.length];
  const touches = changed && touching(changed, text.toString());
  return { accepts: (match) => match.from >= from && match.to <= to && (touches?.(match) ?? true) };
}

/** Lines are counted as git does: only a line feed ends one. */
function touching(changed: readonly LineRange[], content: string): (match: Span) => boolean {
  const feeds = [...content.matchAll(/\n/g)].map(({ index }) => index);
  const lineOf = (offset: number): number => bisect(feeds.length, (at) => feeds[at] < offset) + 1;
  return ({ from, to }) => {
    const first = lineOf(from);
    return changed[bisect(changed.length, (at) => changed[at][1] < first)]?.[0] <= lineOf(Math.max(from, to - 1));
  };
}

// The matches of a condition's `inside` pattern, which may be as long as the file.
import type { Span } from '../../text/span';
import type { Text } from '../../text/text';
import type { Finder, Window } from '../finder';

/** Where a match ends: so many chunks on, and how far into that one. A key inside the match leaves it the same. */
type End = readonly [chunks: number, offset: number];

/** Gives each match in pieces, so that the chunks between its start and an edit need not be read again. */
export function encloserFinder(text: Text, matchesIn: (window: Window) => readonly Span[]): Finder {
  return {
    ordered: true,
    filters: true,
    find(window, found, state) {
      const open: End[] = [];
      const add = (from: number, [chunks, offset]: End): void => {
        found.push({ from, to: chunks ? Infinity : window.from + offset });
        if (chunks) open.push([chunks - 1, offset]);
      };
      for (const end of (state ?? []) as End[]) add(-Infinity, end);
      for (const { from, to } of matchesIn(window)) {
        const last = text.indexAt(Math.max(from, to - 1));
        add(from, [last - window.chunk, to - text.starts[last]]);
      }
      return open.length ? open : undefined;
    },
  };
}

import type { Chunk } from '../../text/chunk';
import { fits, type LaidMark, type Mark } from './mark';
import { closesAll } from './pairer';

/** One family's marks in one chunk, at offsets from its start. */
export interface ChunkPairs {
  readonly marks: readonly LaidMark[];
  /** For each mark, the index of its opener where the chunk alone settles its pair, else -1. */
  readonly owners: readonly number[];
  /** For each such opener, the index of its closer. */
  readonly closers: readonly number[];
  /** The indexes of the other marks. */
  readonly unpaired: readonly number[];
  /** Equal for chunks whose unpaired marks act alike. */
  readonly signature: string;
  /** How deep its own pairs nest. */
  readonly deepest: number;
}

const NONE: ChunkPairs = { marks: [], owners: [], closers: [], unpaired: [], signature: '', deepest: 0 };

/** Settles each pair that is one whatever the other chunks hold, however its closers are chosen. */
export function pairInChunk(chunk: Chunk, base: number, found: readonly Mark[]): ChunkPairs {
  if (!found.length) return NONE;
  const marks = laidOut(chunk, base, found);
  const [owners, closers]: number[][] = [new Array(marks.length).fill(-1), new Array(marks.length).fill(-1)];
  const unpaired: number[] = [];
  let deepest = 0;
  for (const [index, mark] of marks.entries()) {
    let at = unpaired.length - 1;
    while (mark.role === 'close' && at >= 0 && marks[unpaired[at]].role === 'middle') at--;
    const opener = marks[unpaired[at]];
    const settles =
      mark.role === 'close' &&
      opener?.role === 'open' &&
      !closesAll(mark) &&
      isTidy(opener, mark) &&
      unpaired.slice(at + 1).every((middle) => isTidy(opener, marks[middle])) &&
      !(opener.interrupts && mayEndOuter(marks, unpaired, at));
    if (!settles) unpaired.push(index);
    else {
      const own = unpaired.splice(at);
      for (const each of [...own, index]) owners[each] = own[0];
      closers[own[0]] = index;
      deepest = Math.max(deepest, at + 1);
    }
  }
  const signature = unpaired
    .map((index) => marks[index])
    .map(({ role, kinds, name, optional, endedBy, interrupts, indent, startsLine }) =>
      [role, kinds, name, optional, !endedBy, interrupts, indent, startsLine].join(),
    )
    .join(';');
  return { marks, owners, closers, unpaired, signature, deepest };
}

/** Whether a start tag such as `<div>` might end an element that an earlier mark left open, such as a `<p>`. */
function mayEndOuter(marks: readonly LaidMark[], unpaired: readonly number[], at: number): boolean {
  const { name } = marks[unpaired[at]];
  const [earlier, last] = [marks[unpaired[at - 2]], marks[unpaired[at - 1]]];
  if (last?.role === 'open') return last.endedBy?.has(name as string) ?? false;
  // After `<div></div>`, another `<div>` finds nothing more to end.
  return !(
    last?.role === 'close' &&
    earlier?.role === 'open' &&
    earlier.interrupts &&
    earlier.name === name &&
    isTidy(earlier, last)
  );
}

const isTidy = (opener: LaidMark, other: LaidMark): boolean =>
  fits(opener, other) && (!other.startsLine || other.indent === opener.indent);

function laidOut(chunk: Chunk, base: number, marks: readonly Mark[]): LaidMark[] {
  let [lineEnd, textStart, indent] = [-1, 0, 0];
  return marks.map(({ from, to, role, kinds, name, label, optional, endedBy, interrupts }) => {
    if (from - base > lineEnd) {
      const line = chunk.lineAt(from - base);
      textStart = chunk.lineStarts[line];
      lineEnd = chunk.lineEnd(line);
      for (indent = 0; chunk.text[textStart] === ' ' || chunk.text[textStart] === '\t'; textStart++)
        indent += chunk.text[textStart] === ' ' ? 1 : 8 - (indent % 8);
    }
    const painted = { from: label.from - base, to: label.to - base };
    const startsLine = from - base === textStart;
    return {
      from: from - base,
      to: to - base,
      role,
      kinds,
      name,
      label: painted,
      optional,
      endedBy,
      interrupts,
      indent,
      startsLine,
    };
  });
}

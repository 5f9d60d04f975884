// Nested matches are read from the innermost outwards, each holding the one before. So that this takes linear time,
// what lies deep inside one is not read again in the next.
import type { Language } from '../language/language';
import { codeOf, INTERPOLATION, offsetOf } from '../skeleton/scan';
import { Skeleton } from '../skeleton/skeleton';

export interface Abridged {
  readonly skeleton: Skeleton;
  /** Where an offset of the skeleton's text lies in the code. */
  placeOf(offset: number): number;
}

const LONG = 400;
/** Nothing that reads the outside of some code looks this far into its brackets. */
const DEPTH = 3;
const MOST_KEPT = 6;
const HEAD_LENGTH = 32;

/** Pairs of brackets with what they hold, which were read as that: the latest first. */
let groups: { readonly language: Language; readonly text: string }[] = [];

/** The skeleton of some code, with a long group deep inside it emptied if that has been read before. */
export function abridged(language: Language, code: string): Abridged {
  if (code.length < LONG) return { skeleton: Skeleton.of(language, code), placeOf: same };
  const read = groups.reduce<Abridged | undefined>(
    (found, group) => found ?? (group.language === language ? without(language, code, group.text) : undefined),
    undefined,
  ) ?? { skeleton: Skeleton.of(language, code), placeOf: same };
  const text = longestGroup(read, code);
  if (text) groups = [{ language, text }, ...groups.slice(0, MOST_KEPT - 1)];
  return read;
}

const same = (offset: number): number => offset;

function without(language: Language, code: string, group: string): Abridged | undefined {
  const slack = code.length - group.length;
  const [head, start] = [group.slice(0, HEAD_LENGTH), code.slice(0, Math.min(slack, LONG) + HEAD_LENGTH)];
  const tail = group.slice(-HEAD_LENGTH);
  for (let at = slack > 0 ? start.indexOf(head) : -1; at >= 0; at = start.indexOf(head, at + 1)) {
    const end = at + group.length;
    if (!code.startsWith(tail, end - HEAD_LENGTH) || code.slice(at, end) !== group) continue;
    const skeleton = Skeleton.of(language, `${code.slice(0, at + 1)}X${code.slice(end - 1)}`);
    let depth = 1;
    for (let outer = skeleton.enclosing(at); outer >= 0 && depth < DEPTH; outer = skeleton.enclosing(outer)) depth++;
    if (depth < DEPTH || skeleton.partner(at) !== at + 2) continue;
    return { skeleton, placeOf: (offset) => (offset > at + 1 ? offset + group.length - 3 : offset) };
  }
  return undefined;
}

function longestGroup({ skeleton, placeOf }: Abridged, code: string): string | undefined {
  const { marks, partners, unpaired } = skeleton.scanOf(0);
  let longest = { from: 0, to: LONG / 2 };
  for (let at = 0, depth = 0; at < marks.length && !unpaired.length; at++) {
    depth += partners[at] > at ? 1 : -1;
    if (partners[at] < at || depth !== DEPTH || codeOf(marks[at]) >= INTERPOLATION) continue;
    const [from, to] = [placeOf(offsetOf(marks[at])), placeOf(offsetOf(marks[partners[at]])) + 1];
    if (to - from > longest.to - longest.from) longest = { from, to };
  }
  return longest.from ? code.slice(longest.from, longest.to) : undefined;
}

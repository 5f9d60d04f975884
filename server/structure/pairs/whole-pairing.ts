import { MAX_NESTING } from '../../base/limits';
import type { ChunkPairs } from './chunk-pairs';
import { Pairer } from './pairer';

/** The pairing of all the marks that their own chunks could not settle. */
export interface Whole {
  readonly pairer: Pairer;
  /** For each chunk, the index of its first such mark; one more for the end. */
  readonly firsts: Int32Array;
  /** For each opener, how many pairs are open, itself included if it is one. */
  readonly depths: Int32Array;
  readonly tooDeep: boolean;
}

/** Where the marks do not balance, a second reading by indentation finds the one that is really alone. */
export function pairAll(chunks: readonly ChunkPairs[]): Whole {
  const firsts = new Int32Array(chunks.length + 1);
  let pairer = new Pairer();
  chunks.forEach(({ marks, unpaired }, index) => {
    for (const at of unpaired) pairer.add(marks[at]);
    firsts[index + 1] = pairer.marks.length;
  });
  if (pairer.faults) {
    const second = new Pairer(true, pairer.strays > 0);
    for (const mark of pairer.marks) second.add(mark);
    if (second.faults <= pairer.faults) pairer = second;
  }
  const depths = new Int32Array(pairer.marks.length);
  for (let index = 0; index < depths.length; index++) {
    if (pairer.owners[index] === index)
      depths[index] = depthOf(depths, pairer.parents[index]) + Number(isPair(pairer, index));
  }
  return { pairer, firsts, depths, tooDeep: pairer.tooDeep || chunks.some(({ deepest }) => deepest > MAX_NESTING) };
}

export const isPair = ({ enders, marks }: Pairer, opener: number): boolean =>
  enders[opener] >= 0 || marks[opener].endedBy !== undefined;

const depthOf = (depths: Int32Array, opener: number): number => (opener >= 0 ? depths[opener] : 0);

/** The depth at the chunk's start; then, for each unpaired mark, its own depth (0 if it is alone) and that after it. */
export function contextOf(whole: Whole, index: number): number[] {
  const length = 1 + 2 * (whole.firsts[index + 1] - whole.firsts[index]);
  return Array.from({ length }, (_, at) => contextAt(whole, index, at));
}

export function hasContext(whole: Whole, index: number, context: readonly number[]): boolean {
  for (let at = 0; at < context.length; at++) if (context[at] !== contextAt(whole, index, at)) return false;
  return true;
}

function contextAt({ pairer, firsts, depths, tooDeep }: Whole, index: number, at: number): number {
  const mark = firsts[index] + ((at - 1) >> 1);
  if (tooDeep) return -1;
  if (at % 2 === 0) return mark < 0 ? 0 : depthOf(depths, pairer.tops[mark]);
  return pairer.owners[mark] >= 0 && isPair(pairer, pairer.owners[mark]) ? depths[pairer.owners[mark]] : 0;
}

export function middlesOf({ marks, owners }: Pairer): Map<number, number[]> {
  const middles = new Map<number, number[]>();
  marks.forEach(({ role }, index) => {
    if (role !== 'middle') return;
    if (!middles.get(owners[index])?.push(index)) middles.set(owners[index], [index]);
  });
  return middles;
}

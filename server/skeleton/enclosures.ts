import { bisect } from '../text/span';
import { followSplice, type Splice, type Text } from '../text/text';
import { type ChunkScan, codeOf, IF, isOpener, offsetOf } from './scan';
import type { Scans } from './scans';

/** In chunks. */
const LONG_WALK = 8;

/**
 * Walks from a place out to the bracket around it. Between chunks it looks at unpaired marks only, and backwards it
 * stops at a chunk that starts outside all brackets: so an answer costs little, and depends on few chunks.
 */
export class Enclosures {
  /** For each chunk, whether no bracket is open at its start. Kept from the first time that it is needed. */
  private outside?: (boolean | undefined)[];
  private stale = false;
  private reached = 0;
  /** The long walks forwards since the last change, each with the last chunk that it read. Every rule repeats them. */
  private readonly walked = new Map<string, readonly [found: number, last: number]>();

  constructor(
    private readonly text: Text,
    private readonly scans: Scans,
    /** Told of a chunk that no longer starts outside all brackets. */
    private readonly onChange: (index: number) => void,
  ) {}

  splice(splice: Splice): void {
    this.outside &&= followSplice(this.outside, splice);
    this.invalidate();
  }

  invalidate(): void {
    this.stale = true;
    if (this.walked.size) this.walked.clear();
  }

  /** Call when the scans are up to date. */
  update(): void {
    const old = this.outside;
    if (old && this.stale) {
      const now = this.findOutside();
      this.outside = now;
      for (let index = 0; index < now.length; index++) if (old[index] && !now[index]) this.onChange(index);
    }
    this.stale = false;
  }

  /** The offset of the innermost opener that is open after a mark of a chunk, or -1. */
  openAfter(index: number, mark: number): number {
    const scan = this.scans.at(index);
    const settled = mark < 0 ? -1 : settledOpenersOf(scan)[mark];
    return settled < 0 ? this.walkOut(index, mark, -1) : this.text.starts[index] + offsetOf(scan.marks[settled]);
  }

  /** Walks unpaired marks in one direction to the first that closes (or, backwards, opens) what the walk is inside. */
  walkOut(firstIndex: number, firstMark: number, step: 1 | -1): number {
    if (step < 0) return this.walk(firstIndex, firstMark, step);
    const key = `${firstIndex} ${firstMark}`;
    const known = this.walked.get(key);
    if (known) {
      this.text.read(firstIndex);
      this.text.read(known[1]);
      return known[0];
    }
    const found = this.walk(firstIndex, firstMark, step);
    if (this.reached - firstIndex > LONG_WALK) this.walked.set(key, [found, this.reached]);
    return found;
  }

  private walk(firstIndex: number, firstMark: number, step: 1 | -1): number {
    const { text } = this;
    const pending: number[] = [];
    for (let index = firstIndex; index >= 0 && index < text.chunks.length; index += step) {
      this.reached = index;
      const { marks, unpaired } = this.scans.at(text.read(index));
      const limit = index === firstIndex ? firstMark : -step * Infinity;
      let at =
        step > 0
          ? bisect(unpaired.length, (i) => unpaired[i] < limit)
          : bisect(unpaired.length, (i) => unpaired[i] <= limit) - 1;
      for (; at >= 0 && at < unpaired.length; at += step) {
        const code = codeOf(marks[unpaired[at]]);
        if (code >= IF) continue;
        if (isOpener(code) === step > 0) pending.push(code + step);
        else if (!pending.length) return text.starts[index] + offsetOf(marks[unpaired[at]]);
        else if (pending.pop() !== code) return -1;
      }
      if (step > 0 || index === 0) continue;
      this.outside ??= this.findOutside();
      if (this.outside[index]) break;
    }
    return -1;
  }

  /** A walk backwards ends at a mismatch, so what is open before one counts for nothing after it. */
  private findOutside(): boolean[] {
    const open: number[] = [];
    return this.text.chunks.map((_, index) => {
      const isOutside = open.length === 0;
      const { marks, unpaired } = this.scans.at(index);
      for (const at of unpaired) {
        const code = codeOf(marks[at]);
        if (isOpener(code)) open.push(code);
        else if (code < IF && open.pop() !== code - 1) open.length = 0;
      }
      return isOutside;
    });
  }
}

/** For each mark, the index of the innermost opener after it that the scan itself pairs, or -1. */
function settledOpenersOf(scan: ChunkScan): readonly number[] {
  if (scan.openers) return scan.openers;
  const openers: number[] = [];
  for (let at = 0, top = -1; at < scan.marks.length; at++) {
    const partner = scan.partners[at];
    if (partner >= 0) top = partner > at ? at : partner > 0 ? openers[partner - 1] : -1;
    openers.push(top);
  }
  scan.openers = openers;
  return openers;
}

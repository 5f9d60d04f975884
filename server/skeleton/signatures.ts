import type { Splice } from '../text/text';
import { IF } from './scan';
import type { Skeleton } from './skeleton';

const GROUP = 16;

/** The unpaired brackets of a long text, with those far from the screen cancelled in groups of chunks. */
export class Signatures {
  private groups: (string | undefined)[] = [];

  constructor(private readonly skeleton: Skeleton) {}

  splice(splice: Splice): void {
    if (splice.added !== splice.removed)
      this.groups.length = Math.min(this.groups.length, Math.floor(splice.index / GROUP));
  }

  invalidate(index: number): void {
    if (index < GROUP * this.groups.length) this.groups[Math.floor(index / GROUP)] = undefined;
  }

  /** For each chunk, its unpaired marks. Outside the run, a group's first chunk stands for all of it. */
  around(first: number, last: number): string[] {
    const { skeleton, groups } = this;
    const count = skeleton.text.chunks.length;
    const signatures: string[] = new Array(count).fill('');
    for (let start = 0; start < count; start += GROUP) {
      const end = Math.min(count, start + GROUP);
      if (start <= last && first < end) {
        for (let index = start; index < end; index++) signatures[index] = skeleton.scanOf(index).signature;
      } else {
        groups[start / GROUP] ??= this.cancelled(start, end);
        signatures[start] = groups[start / GROUP] as string;
      }
    }
    return signatures;
  }

  private cancelled(start: number, end: number): string {
    const left: string[] = [];
    for (let index = start; index < end; index++) {
      for (const char of this.skeleton.scanOf(index).signature) {
        const code = char.charCodeAt(0);
        if (code < IF && code % 2 === 1 && left.at(-1)?.charCodeAt(0) === code - 1) left.pop();
        else left.push(char);
      }
    }
    return left.join('');
  }
}

import { followSplice, type Splice, type Text } from '../text/text';
import type { Skeleton, SkeletonObserver } from './skeleton';

interface Cached<T> {
  readonly value: T;
  /** How many chunks before and after its own were read. */
  readonly behind: number;
  readonly ahead: number;
}

/** A cache that follows a skeleton's changes. */
export function cacheFor<T>(skeleton: Skeleton, compute: (index: number) => T): ChunkCache<T> {
  const cache = new ChunkCache(skeleton.text, compute, () => {});
  skeleton.observers.push(cache);
  return cache;
}

/** A value for each chunk, made when first asked for, and kept while the chunks that it read stay the same. */
export class ChunkCache<T> implements SkeletonObserver {
  private entries: (Cached<T> | undefined)[];
  private behind = 0;
  private ahead = 0;

  constructor(
    private readonly text: Text,
    private readonly compute: (index: number) => T,
    private readonly onDrop: (index: number) => void,
  ) {
    this.entries = new Array(text.chunks.length).fill(undefined);
  }

  /** Whoever asks comes to depend on the same chunks. */
  at(index: number): T {
    const { value, behind, ahead } = this.entries[index] ?? this.fill(index);
    this.text.read(index - behind);
    this.text.read(index + ahead);
    return value;
  }

  splice(splice: Splice): void {
    for (let offset = 0; offset < splice.removed; offset++) this.invalidate(splice.index + offset);
    this.entries = followSplice(this.entries, splice);
  }

  invalidate(index: number): void {
    const last = Math.min(this.entries.length - 1, index + this.behind);
    for (let other = Math.max(0, index - this.ahead); other <= last; other++) {
      const entry = this.entries[other];
      if (!entry || other - entry.behind > index || index > other + entry.ahead) continue;
      this.entries[other] = undefined;
      this.onDrop(other);
    }
  }

  private fill(index: number): Cached<T> {
    const { text } = this;
    const { firstRead, lastRead } = text;
    text.firstRead = text.lastRead = index;
    const entry = { value: this.compute(index), behind: index - text.firstRead, ahead: text.lastRead - index };
    text.firstRead = firstRead;
    text.lastRead = lastRead;
    this.behind = Math.max(this.behind, entry.behind);
    this.ahead = Math.max(this.ahead, entry.ahead);
    this.entries[index] = entry;
    text.pauseIfDue();
    return entry;
  }
}

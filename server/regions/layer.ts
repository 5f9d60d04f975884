import type { Tree } from 'web-tree-sitter';
import type { Variant } from '../rules/variant';
import type { SkeletonObserver } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { followSplice, type Splice, type Text } from '../text/text';
import type { Budget } from './budget';
import { clip, cutToChunk, linesInChunk } from './clip';
import type { Finder, FinderState, RawRegion } from './finder';
import { assemble, mapSpans, moved, type Region } from './region';
import type { Scope } from './scope';
import { withSettledStyles } from './settled-styles';

/** What passes from one chunk to the next, at offsets from the next one's start. */
interface Boundary {
  readonly state: FinderState;
  /** Regions that were found whole, and run on. */
  readonly continuing: readonly Region[];
  /** Equal for equal boundaries. */
  readonly key: string;
}

interface ChunkRegions {
  readonly pieces: readonly Region[];
  readonly received: string;
  readonly handed: Boundary;
  /** How many chunks before and after its own were read. */
  readonly behind: number;
  readonly ahead: number;
  /** Which of the chunk's lines the rule's `lines` took in. */
  readonly lines?: Span;
}

const NOTHING: Boundary = { state: undefined, continuing: [], key: '' };
const EMPTY: ChunkRegions = { pieces: [], received: '', handed: NOTHING, behind: 0, ahead: 0 };

/**
 * One variant's regions in one document, chunk by chunk. An entry is reused while the chunks that it read stay the
 * same, in their text, skeleton and parent layers, and while it receives the same boundary.
 */
export class Layer implements SkeletonObserver {
  /** Told of each chunk whose pieces may have changed. */
  readonly listeners: ((index: number) => void)[] = [];
  readonly variant: Variant;
  readonly dispose?: () => void;
  private readonly text: Text;
  private entries: (ChunkRegions | undefined)[];
  /** Every entry before this one is present. */
  private clean = 0;
  private behind = 0;
  private ahead = 0;
  private used = false;
  private linesMoved = false;
  private whole?: Region[];
  /** What the entries were made under; see `Scope.premise`. */
  private premise?: string = '';
  private isPremiseStale: boolean;
  private hasTree = true;

  constructor(
    private readonly finder: Finder,
    readonly scope: Scope,
    private readonly parents: readonly Layer[],
    private readonly budget: Budget,
    private readonly tabWidth: number,
  ) {
    this.variant = scope.variant;
    this.text = scope.skeleton.text;
    this.isPremiseStale = scope.hasPremise;
    this.entries = new Array(this.text.chunks.length).fill(undefined);
    this.dispose = finder.watch?.((index) => this.invalidate(index));
    for (const parent of parents) parent.listeners.push((index) => this.invalidate(index));
  }

  /** Call before `settle` or `piecesIn`, and outside the budget's guard. */
  prepare(): void {
    for (const parent of this.parents) parent.prepare();
    // Any change clears a global finder's layer, so while that is in use, what the finder prepared still holds.
    if (!this.budget.isOff(this.variant.id) && !(this.finder.global && this.used)) this.finder.prepare?.();
    if (this.variant.needsTree && !this.budget.isOff(this.variant.id))
      this.hasTree = this.scope.skeleton.tree() !== undefined;
    const { lines } = this.variant.spec;
    if (!this.linesMoved || !lines) return;
    this.linesMoved = false;
    this.entries.forEach((entry, index) => {
      const now = entry && linesInChunk(lines, this.text.chunks[index], this.text.firstLines[index]);
      if (now && (now.from !== entry.lines?.from || now.to !== entry.lines.to)) this.drop(index);
    });
  }

  /** Does the work that could still change a chunk up to `last`, so that listeners have heard of every change. */
  settle(last: number): void {
    if (this.isPremiseStale) this.checkPremise();
    const reach = Math.min(last + this.ahead, this.entries.length - 1);
    for (const parent of this.parents) {
      if (!parent.scope.isCondition || parent.clean > reach) parent.settle(reach);
      else if (!this.budget.isOff(this.variant.id)) this.budget.charging(this.variant, () => parent.settle(reach));
    }
    while (this.finder.ordered && this.clean <= last) {
      if (!this.entries[this.clean]) this.compute(this.clean);
      const missing = this.entries.indexOf(undefined, this.clean);
      this.clean = missing < 0 ? this.entries.length : missing;
    }
  }

  /** The regions that overlap a chunk, cut to it and at offsets from its start. */
  piecesIn(index: number): readonly Region[] {
    this.settle(index);
    return (this.entries[index] ?? this.compute(index)).pieces;
  }

  /** The whole regions, at document offsets. */
  regions(): readonly Region[] {
    this.settle(this.entries.length - 1);
    this.whole ??= assemble(
      this.text.chunks.map((_, index) => [this.text.starts[index], this.piecesIn(index)] as const),
    );
    return this.whole;
  }

  /** As `regions`, but it reads only as far as it must for those that touch a run of chunks. */
  regionsAround(first: number, last: number): readonly Region[] {
    if (first === 0 && last === this.entries.length - 1) return this.regions();
    const runsOn = (index: number, end: 'from' | 'to', edge: number): boolean =>
      this.piecesIn(index).some(
        (piece) =>
          !Number.isFinite(piece[end]) && (index === edge || !Number.isFinite(piece[end === 'to' ? 'from' : 'to'])),
      );
    let [from, to] = [first, last];
    while (from > 0 && runsOn(from, 'from', first)) from--;
    const { skeleton } = this.scope;
    let end = Infinity;
    while (to < this.entries.length - 1 && end === Infinity && runsOn(to, 'to', last)) {
      if (!this.entries[to + 1] && skeleton.stopsAt(to)) end = this.text.starts[to + 1];
      else to++;
    }
    const chunks = Array.from(
      { length: to - from + 1 },
      (_, at) => [this.text.starts[from + at], this.piecesIn(from + at)] as const,
    );
    const ended = (span: Span): Span => ({ from: span.from, to: Math.min(span.to, end) });
    const regions = end < Infinity ? assemble(chunks).map((region) => mapSpans(region, ended)) : assemble(chunks);
    return regions.filter((region) => Number.isFinite(region.to - region.from));
  }

  /** The first half of following an edit: drops what read the replaced chunks, while all indexes are still the old. */
  forget({ index, removed }: Splice): void {
    for (let offset = 0; offset < removed; offset++) this.invalidate(index + offset);
  }

  splice(splice: Splice): void {
    if (splice.added !== splice.removed) this.entries = followSplice(this.entries, splice);
    this.linesMoved = true;
  }

  invalidate(index: number): void {
    this.isPremiseStale = this.scope.hasPremise;
    if (!this.used) return;
    if (this.finder.global) {
      this.clear();
      return;
    }
    const last = Math.min(this.entries.length - 1, index + this.behind);
    for (let other = Math.max(0, index - this.ahead); other <= last; other++) {
      const entry = this.entries[other];
      if (other === index || (entry && other - entry.behind <= index && index <= other + entry.ahead)) this.drop(other);
    }
  }

  treeChanged(tree: Tree | undefined, changes: readonly Span[]): void {
    if (this.finder.global) this.clear();
    if (!this.variant.needsTree) return;
    this.isPremiseStale = this.scope.hasPremise;
    const byKinds = !tree || !this.hasTree ? [{ from: 0, to: this.text.length }] : changes;
    for (const { from, to } of this.used ? (this.finder.affectedBy?.(tree, changes) ?? byKinds) : []) {
      for (let index = this.text.indexAt(from - 1), last = this.text.indexAt(to); index <= last; index++)
        this.invalidate(index);
    }
  }

  clear(): void {
    if (this.used) for (let index = 0; index < this.entries.length; index++) this.drop(index);
    this.used = false;
  }

  private drop(index: number): void {
    this.clean = Math.min(this.clean, index);
    this.whole = undefined;
    if (!this.entries[index]) return;
    this.entries[index] = undefined;
    for (const listener of this.listeners) listener(index);
  }

  /** It reads the whole text, and no entry depends on that: they all go when its answer changes. */
  private checkPremise(): void {
    const { text } = this;
    const { firstRead, lastRead } = text;
    const premise = this.budget.charging(this.variant, () =>
      this.budget.isOff(this.variant.id) ? undefined : this.scope.premise(),
    );
    text.firstRead = firstRead;
    text.lastRead = lastRead;
    if (premise !== this.premise) this.clear();
    this.premise = premise;
    this.isPremiseStale = false;
  }

  private compute(index: number): ChunkRegions {
    const { text } = this;
    const { firstRead, lastRead } = text;
    text.firstRead = text.lastRead = index;
    const outer = this.budget.enter(this.scope.isCondition ? this.budget.charged : this.variant);
    const isIdle = this.budget.isOff(this.variant.id) || this.premise === undefined || !this.hasTree;
    const entry = isIdle ? EMPTY : this.read(index);
    this.budget.enter(outer);
    text.firstRead = firstRead;
    text.lastRead = lastRead;
    this.behind = Math.max(this.behind, entry.behind);
    this.ahead = Math.max(this.ahead, entry.ahead);
    this.used = true;
    const next = this.entries[index + 1];
    if (next && next.received !== entry.handed.key) this.drop(index + 1);
    this.entries[index] = entry;
    text.pauseIfDue();
    return entry;
  }

  private read(index: number): ChunkRegions {
    const { text, finder, variant } = this;
    const { spec } = variant;
    const received = (finder.ordered && this.entries[index - 1]?.handed) || NOTHING;
    const chunk = text.chunks[index];
    const found: RawRegion[] = [];
    let { state } = received;
    for (const window of this.scope.windowsIn(index))
      state = finder.find(window, found, window.opens ? undefined : state);
    this.budget.progress(found.length);
    const start = text.starts[index];
    const length = chunk.text.length;
    let regions = [...received.continuing];
    for (const region of found)
      if (finder.filters || this.scope.passes(region))
        regions.push(moved(withSettledStyles(region, variant, text), -start));
    if (!spec.start && !spec.builtin && variant.styles.some(([, style]) => style.byDepth))
      regions = withDepths(regions);
    const continuing = finder.ordered
      ? regions.filter((region) => reachOf(region) > length).map((region) => moved(region, -length))
      : [];
    const handed =
      state === undefined && !continuing.length
        ? NOTHING
        : { state, continuing, key: JSON.stringify([state, continuing]) };
    const isLast = index === text.chunks.length - 1;
    const cut = regions.flatMap((region) => cutToChunk(region, length, isLast) ?? []);
    const pieces = clip(cut, spec, chunk, text.firstLines[index], spec.tabWidth ?? this.tabWidth);
    const [behind, ahead] = [index - text.firstRead, text.lastRead - index];
    if (!pieces.length && received === NOTHING && handed === NOTHING && !behind && !ahead && !spec.lines) return EMPTY;
    return {
      pieces,
      received: received.key,
      handed,
      behind,
      ahead,
      lines: spec.lines && linesInChunk(spec.lines, chunk, text.firstLines[index]),
    };
  }
}

/** Where a region that was found whole ends; one that was found in pieces is handed on by its finder. */
const reachOf = ({ to }: Region): number => (to === Infinity ? 0 : to);

function withDepths(regions: readonly Region[]): Region[] {
  const ends: number[] = [];
  return regions.map((region) => {
    while (ends.length && ends[ends.length - 1] <= region.from) ends.pop();
    ends.push(region.to);
    return region.depth ? region : { ...region, depth: ends.length };
  });
}

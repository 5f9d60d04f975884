import { TIMED_OUT, within } from '../../base/deadline';
import { MAX_NESTING, ruleLimit } from '../../base/limits';
import { unsliced } from '../../base/slices';
import { ChunkCache } from '../../skeleton/chunk-cache';
import type { Skeleton, SkeletonObserver } from '../../skeleton/skeleton';
import { bisect } from '../../text/span';
import { followSplice, type Splice } from '../../text/text';
import { type ChunkPairs, pairInChunk } from './chunk-pairs';
import { findMarks } from './find-marks';
import { type Family, fits, type LaidMark, movedMark, type Pair } from './mark';
import { closesAll, needsCloser, Pairer } from './pairer';
import { contextOf, hasContext, isPair, middlesOf, pairAll, type Whole } from './whole-pairing';

/** How far back the start of a tag is looked for from its end. */
const LONGEST_TAG = 4000;
const NO_MIDDLES = new Map<number, number[]>();

/**
 * One family's pairs in a whole document. As with brackets, each chunk settles what it can, and the rest is paired
 * again only when some chunk's unpaired marks change. An opener with no closer adds no depth, so typing one changes
 * no other colour.
 */
export class Nesting implements SkeletonObserver {
  /** Told of each chunk whose depths were read, and may no longer be the same. */
  readonly listeners = new Set<(index: number) => void>();
  /** Why the language's blocks are no longer read. */
  failure?: string;
  private readonly cache: ChunkCache<ChunkPairs>;
  /** What `whole` was made from. A gap is a chunk to look at again. */
  private paired: (ChunkPairs | undefined)[];
  private signatures: (string | undefined)[];
  private contexts: (readonly number[] | undefined)[];
  private whole?: Whole;

  constructor(
    private readonly skeleton: Skeleton,
    private readonly family: Family,
  ) {
    const { text } = skeleton;
    this.cache = new ChunkCache(
      text,
      (index) =>
        pairInChunk(text.chunks[index], text.starts[index], this.failure ? [] : findMarks(skeleton, index, family)),
      (index) => {
        // Whoever read this chunk's depths read the same chunks, and so hears of the change without us.
        this.paired[index] = this.contexts[index] = undefined;
      },
    );
    [this.paired, this.signatures, this.contexts] = [0, 1, 2].map(() => new Array(text.chunks.length).fill(undefined));
  }

  splice(splice: Splice): void {
    this.cache.splice(splice);
    this.paired = followSplice(this.paired, splice);
    this.contexts = followSplice(this.contexts, splice);
    if (splice.added === splice.removed) return;
    this.signatures = followSplice(this.signatures, splice);
    this.whole = undefined;
  }

  invalidate(index: number): void {
    this.cache.invalidate(index);
  }

  /** Finds the marks of chunks that lack them. */
  findAll(): void {
    const { language, text, options } = this.skeleton;
    if (language.custom && !this.failure && this.paired.includes(undefined)) {
      const limit = ruleLimit(text.length, options.timeout);
      if (unsliced(() => within(limit.ms, () => this.findMissing())) !== TIMED_OUT) return;
      this.failure = `the blocks of language "${language.id}" took more than their limit of ${limit.words}, and are off for this document`;
      for (const index of text.chunks.keys())
        for (const observer of this.skeleton.observers) observer.invalidate(index);
    }
    this.findMissing();
  }

  private findMissing(): void {
    const { paired, signatures } = this;
    for (let index = paired.indexOf(undefined); index >= 0; index = paired.indexOf(undefined, index + 1)) {
      const pairs = this.cache.at(index);
      if (signatures[index] !== pairs.signature || pairs.deepest > MAX_NESTING) this.whole = undefined;
      signatures[index] = pairs.signature;
      paired[index] = pairs;
    }
  }

  /** Call before reading depths. */
  update(): Whole {
    this.findAll();
    if (this.whole) return this.whole;
    const whole = pairAll(this.paired as ChunkPairs[]);
    this.contexts.forEach((old, index) => {
      if (!old || hasContext(whole, index, old)) return;
      this.contexts[index] = undefined;
      for (const listener of this.listeners) listener(index);
    });
    this.whole = whole;
    return whole;
  }

  /** False if nothing has asked for the pairing since the last change. */
  get knownTooDeep(): boolean {
    return this.whole?.tooDeep ?? false;
  }

  /** The marks of a chunk that belong to a pair, at offsets from its start, each with the pair's depth. */
  depthsIn(index: number): [LaidMark, number][] {
    const whole = this.whole as Whole;
    const context = contextOf(whole, index);
    this.contexts[index] = context;
    const { marks, owners } = this.cache.at(index);
    const found: [LaidMark, number][] = [];
    let [depth, next] = [context[0], 1];
    for (const [at, mark] of whole.tooDeep ? [] : marks.entries()) {
      if (owners[at] >= 0) found.push([mark, mark.role === 'open' ? ++depth : mark.role === 'close' ? depth-- : depth]);
      else {
        if (context[next] > 0) found.push([mark, context[next]]);
        depth = context[next + 1];
        next += 2;
      }
    }
    return found;
  }

  /** Every pair, in the order of the openers. */
  pairs(): Pair[] {
    const whole = this.update();
    const middles = middlesOf(whole.pairer);
    return (whole.tooDeep ? [] : (this.paired as ChunkPairs[])).flatMap(({ marks }, index) =>
      marks.flatMap(({ role }, at) => (role === 'open' ? (this.pairOf(index, at, middles) ?? []) : [])),
    );
  }

  /** Those of them that one chunk settles by itself. This needs no other chunk's marks. */
  pairsSettledIn(index: number): Pair[] {
    return this.cache
      .at(index)
      .closers.flatMap((closer, at) => (closer < 0 ? [] : (this.pairOf(index, at, NO_MIDDLES) ?? [])));
  }

  /** All the others. */
  unsettledPairs(): Pair[] {
    const whole = this.update();
    const middles = middlesOf(whole.pairer);
    return (whole.tooDeep ? [] : (this.paired as ChunkPairs[])).flatMap(({ marks, unpaired }, index) =>
      unpaired.flatMap((at) => (marks[at].role === 'open' ? (this.pairOf(index, at, middles) ?? []) : [])),
    );
  }

  /** The pair that has a mark whose label is at `offset` or ends there. */
  pairAt(offset: number): Pair | undefined {
    const { text } = this.skeleton;
    const index = text.indexAt(offset);
    const local = offset - text.starts[index];
    const { marks } = this.cache.at(index);
    const at = bisect(marks.length, (each) => marks[each].label.from <= local) - 1;
    if (at < 0 || marks[at].label.to < local || this.update().tooDeep) return undefined;
    return this.pairOf(index, at, middlesOf(this.update().pairer));
  }

  /** The marks that lack their partners, and should not. */
  lone(): LaidMark[] {
    const { pairer, tooDeep } = this.update();
    return (tooDeep ? [] : pairer.marks).flatMap((mark, index) => {
      const isLone =
        mark.role === 'open'
          ? pairer.enders[index] < 0 && needsCloser(mark)
          : pairer.owners[index] < 0 && mark.role !== 'single' && !mark.optional;
      return isLone ? this.placed(index) : [];
    });
  }

  /** The mark that starts at `offset`, or with `side` 'to', that ends there. This needs no other chunk's marks. */
  markAt(offset: number, side: 'from' | 'to' = 'from'): LaidMark | undefined {
    const place = this.placeOf(offset, side);
    return place && movedMark(this.cache.at(place.index).marks[place.at], this.skeleton.text.starts[place.index]);
  }

  /** The closer of the opener at `offset`, by reading on from there. Undefined if it has none of its own. */
  closerOf(offset: number): LaidMark | undefined {
    const { text } = this.skeleton;
    const place = this.placeOf(offset, 'from');
    if (!place) return undefined;
    const own = this.cache.at(place.index);
    if (own.closers[place.at] >= 0) return movedMark(own.marks[own.closers[place.at]], text.starts[place.index]);
    const pairer = new Pairer();
    for (let index = place.index; index < text.chunks.length; index++) {
      const { marks, unpaired } = this.cache.at(index);
      for (let at = index > place.index ? 0 : unpaired.indexOf(place.at); at < unpaired.length; at++) {
        const mark = marks[unpaired[at]];
        pairer.add(mark);
        const isEnded = pairer.isEmpty || pairer.enders[0] >= 0;
        if (isEnded && mark.role === 'close' && fits(pairer.marks[0], mark)) return movedMark(mark, text.starts[index]);
        if (isEnded || (mark.role === 'close' && pairer.strays)) return undefined;
      }
    }
    return undefined;
  }

  /** The opener of the middle or closer at `offset`, by reading back from there. */
  openerOf(offset: number): LaidMark | undefined {
    const { text } = this.skeleton;
    const place = this.placeOf(offset, 'from');
    if (!place) return undefined;
    const own = this.cache.at(place.index);
    if (own.owners[place.at] >= 0) return movedMark(own.marks[own.owners[place.at]], text.starts[place.index]);
    const pending = [own.marks[place.at]];
    for (let index = place.index; index >= 0; index--) {
      const { marks, unpaired } = this.cache.at(index);
      for (let at = (index < place.index ? unpaired.length : unpaired.indexOf(place.at)) - 1; at >= 0; at--) {
        const mark = marks[unpaired[at]];
        if (mark.role === 'close' && !closesAll(mark)) pending.push(mark);
        if (mark.role !== 'open') continue;
        if (fits(mark, pending[pending.length - 1])) pending.pop();
        if (!pending.length) return movedMark(mark, text.starts[index]);
      }
    }
    return undefined;
  }

  private placeOf(offset: number, side: 'from' | 'to'): { index: number; at: number } | undefined {
    const { text } = this.skeleton;
    const index = text.indexAt(side === 'to' ? offset - 1 : offset);
    const local = offset - text.starts[index];
    const { marks } = this.cache.at(index);
    const at = bisect(marks.length, (each) => marks[each][side] < local);
    if (marks[at]?.[side] === local) return { index, at };
    return side === 'to' && this.family === 'tags' ? this.placeOfLongTag(offset) : undefined;
  }

  /** A tag may start in an earlier chunk, or hold other tags, as `<a b={<i>c</i>} />` does. */
  private placeOfLongTag(end: number): { index: number; at: number } | undefined {
    const { text } = this.skeleton;
    if (text.charAt(end - 1) !== '>') return undefined;
    for (let index = text.indexAt(end - 1); index >= 0 && text.starts[index + 1] > end - LONGEST_TAG; index--) {
      const { marks } = this.cache.at(index);
      const local = end - text.starts[index];
      const first = bisect(marks.length, (each) => marks[each].from < local - LONGEST_TAG);
      for (let at = first; marks[at]?.from < local; at++) if (marks[at].to === local) return { index, at };
    }
    return undefined;
  }

  private pairOf(index: number, at: number, middles: ReadonlyMap<number, number[]>): Pair | undefined {
    const { text } = this.skeleton;
    const { marks, owners, closers, unpaired } = this.cache.at(index);
    if (owners[at] >= 0) {
      const own: LaidMark[] = [];
      for (let each = owners[at]; each <= closers[owners[at]]; each++) {
        if (owners[each] === owners[at]) own.push(movedMark(marks[each], text.starts[index]));
        else each = closers[each];
      }
      const [opener, closer] = [own[0], own[own.length - 1]];
      return { from: opener.from, to: closer.to, opener, middles: own.slice(1, -1), closer };
    }
    const { pairer, firsts } = this.whole as Whole;
    const owner = pairer.owners[firsts[index] + bisect(unpaired.length, (each) => unpaired[each] < at)];
    if (owner < 0 || !isPair(pairer, owner)) return undefined;
    const opener = this.placed(owner);
    const ender = pairer.enders[owner] < 0 ? undefined : this.placed(pairer.enders[owner]);
    const closer =
      ender?.role === 'close' && (pairer.owners[pairer.enders[owner]] === owner || !opener.endedBy) ? ender : undefined;
    const to = closer?.to ?? ender?.from ?? text.length;
    return {
      from: opener.from,
      to,
      opener,
      middles: (middles.get(owner) ?? []).map((each) => this.placed(each)),
      closer,
    };
  }

  /** A mark of the whole pairing, at document offsets. */
  private placed(place: number): LaidMark {
    const { firsts } = this.whole as Whole;
    const index = bisect(firsts.length, (each) => firsts[each] <= place) - 1;
    const { marks, unpaired } = this.cache.at(index);
    return movedMark(marks[unpaired[place - firsts[index]]], this.skeleton.text.starts[index]);
  }
}

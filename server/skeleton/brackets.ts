import { MAX_NESTING } from '../base/limits';
import type { Span } from '../text/span';
import { followSplice, type Splice, type Text } from '../text/text';
import { type Opener, type Pairing, type Place, pairUp } from './pairing';
import { type ChunkScan, codeOf, DIRECTIVE_LINE, INTERPOLATION, isOpener, offsetOf } from './scan';
import { Signatures } from './signatures';
import type { Skeleton, SkeletonObserver } from './skeleton';

/**
 * The brackets of a whole document. Depth is derived on reading, from each chunk's unpaired marks, so typing `{`
 * rescans no other chunk. The pairing is reused while the codes of every chunk's unpaired marks stay the same.
 */
export class Brackets implements SkeletonObserver {
  private pairing?: Pairing;
  /** What `checkDepths` last went by. For a quick paint, it holds only for the chunks on screen. */
  private checked?: Pairing;
  private readonly signatures: Signatures;
  private hasDenseChunk = false;
  private readonly suspects = new Set<number>();
  /** For each chunk whose depths were read, the part of the pairing that they depend on. */
  private contexts: (readonly number[] | undefined)[];
  private depthsInDoubt = false;
  private readonly tooDeepScans = new WeakMap<ChunkScan, boolean>();

  constructor(
    private readonly skeleton: Skeleton,
    private readonly onDepthChange: (index: number) => void = () => {},
  ) {
    this.signatures = new Signatures(skeleton);
    this.contexts = new Array(skeleton.text.chunks.length).fill(undefined);
  }

  splice(splice: Splice): void {
    this.contexts = followSplice(this.contexts, splice);
    this.signatures.splice(splice);
    if (splice.added !== splice.removed) this.pairing = undefined;
    for (let offset = 0; offset < splice.added; offset++) this.invalidate(splice.index + offset);
  }

  invalidate(index: number): void {
    this.signatures.invalidate(index);
    if (this.pairing) this.suspects.add(index);
  }

  update(): Pairing {
    this.checkSuspects();
    if (this.pairing) return this.pairing;
    const scans = this.skeleton.text.chunks.map((_, index) => this.skeleton.scanOf(index));
    this.hasDenseChunk = scans.some(isDense);
    this.pairing = pairUp(
      scans.map(({ signature }) => signature),
      0,
    );
    this.depthsInDoubt = true;
    return this.pairing;
  }

  /** Reports each chunk in a range whose depths were read, and are no longer the same. */
  checkDepths(first = 0, last = this.contexts.length - 1): void {
    const isAll = first === 0 && last === this.contexts.length - 1;
    this.checkSuspects();
    const isNear = !this.pairing && !isAll && this.skeleton.horizon !== undefined;
    const pairing = isNear ? pairUp(this.signatures.around(first, last), 0) : this.update();
    this.checked = pairing;
    this.depthsInDoubt ||= isNear;
    for (let index = first; this.depthsInDoubt && index <= last; index++) {
      const old = this.contexts[index];
      const now = old && contextOf(pairing, index);
      if (!now || (now.length === old.length && now.every((value, at) => value === old[at]))) continue;
      this.contexts[index] = undefined;
      this.onDepthChange(index);
    }
    if (isAll) this.depthsInDoubt = false;
  }

  /** As `tooDeep`, but false if nothing has asked for the pairing since the last edit. */
  get knownTooDeep(): boolean {
    return this.pairing !== undefined && !this.suspects.size && this.tooDeep;
  }

  get tooDeep(): boolean {
    if (this.update().tooDeep) return true;
    return (
      this.hasDenseChunk &&
      this.skeleton.text.chunks.some((_, index) => {
        const scan = this.skeleton.scanOf(index);
        if (!isDense(scan)) return false;
        this.checkDepths(index, index);
        if (!this.tooDeepScans.has(scan))
          this.tooDeepScans.set(
            scan,
            this.depthsIn(index).some((value, at) => at % 2 === 1 && value > MAX_NESTING),
          );
        return this.tooDeepScans.get(scan);
      })
    );
  }

  /** The paired brackets of a chunk, as pairs of an offset from its start and a depth. Call `checkDepths` first. */
  depthsIn(index: number): number[] {
    const context = contextOf(this.pairing ?? (this.checked as Pairing), index);
    this.contexts[index] = context;
    if (!context.length) return [];
    const { marks, partners, unpaired } = this.skeleton.scanOf(index);
    const found: number[] = [];
    let depth = context[0];
    let outsideDirective = 0;
    for (let at = 0, nextUnpaired = 0; at < marks.length; at++) {
      const code = codeOf(marks[at]);
      const offset = offsetOf(marks[at]);
      if (at === unpaired[nextUnpaired]) {
        const own = context[2 * nextUnpaired + 1];
        if (own > 0) found.push(offset, own);
        depth = context[2 * ++nextUnpaired];
      } else if (code === DIRECTIVE_LINE) [outsideDirective, depth] = [depth, 0];
      else if (code === DIRECTIVE_LINE + 1) depth = outsideDirective;
      else if (code < INTERPOLATION) found.push(offset, partners[at] > at ? ++depth : depth--);
    }
    return found;
  }

  /** The pairs that no chunk settles by itself, each from its opener to its closer's offset. */
  unsettledPairs(): Span[] {
    return this.update().openers.flatMap((opener) =>
      opener.closer && opener.code < INTERPOLATION
        ? { from: this.offsetOf(opener), to: this.offsetOf(opener.closer) }
        : [],
    );
  }

  /** The offset of the partner of the bracket at `offset`, or -1. */
  partner(offset: number): number {
    const { skeleton } = this;
    const code = skeleton.markAt(offset);
    if (code < 0 || code >= INTERPOLATION) return -1;
    const index = skeleton.text.indexAt(offset);
    const unpaired = skeleton.scanOf(index).unpaired.indexOf(skeleton.markIndex(index, offset));
    if (unpaired < 0) return skeleton.partner(offset);
    const { pairs, firsts } = this.update();
    const opener = pairs[firsts[index] + unpaired];
    const other = isOpener(code) ? opener?.closer : opener;
    return other ? this.offsetOf(other) : -1;
  }

  /** The offsets of the brackets that are unmatched on every reading of the text that we can make. */
  unmatched(): number[] {
    const { skeleton } = this;
    let offsets = this.update().unmatched.map((place) => this.offsetOf(place));
    const keepThoseIn = (others: readonly number[]): void => {
      const also = new Set(others);
      offsets = offsets.filter((offset) => also.has(offset));
    };
    for (const branch of skeleton.language.spec.preprocessor ? [1, Infinity] : []) {
      if (offsets.length)
        keepThoseIn(pairUp(this.update().signatures, branch).unmatched.map((place) => this.offsetOf(place)));
    }
    if (skeleton.language.spec.preprocessor) offsets = offsets.filter((offset) => !mayNotCount(skeleton.text, offset));
    if (offsets.length && skeleton.language.grammarGivesSkeleton && !skeleton.options.delimitersOnly) {
      // A grammar misreads some correct code, and so do the delimiters; they seldom misread the same code.
      if (!skeleton.tree()?.rootNode.hasError) return [];
      if (skeleton.readsTree && !new Brackets(skeleton.byDelimiters).unmatched().length) return [];
    }
    return offsets.sort((a, b) => a - b);
  }

  /** The offsets of the `#` of each `#if`, `#else` or `#endif` that lacks its fellows. */
  loneConditionals(): number[] {
    return this.update()
      .loneConditionals.map((place) => this.offsetOf(place))
      .sort((a, b) => a - b);
  }

  private checkSuspects(): void {
    for (const index of this.pairing ? this.suspects : []) {
      const scan = this.skeleton.scanOf(index);
      if (this.pairing?.signatures[index] !== scan.signature) this.pairing = undefined;
      this.hasDenseChunk ||= isDense(scan);
    }
    this.suspects.clear();
  }

  private offsetOf({ chunk, unpaired }: Place): number {
    const scan = this.skeleton.scanOf(chunk);
    return this.skeleton.text.starts[chunk] + offsetOf(scan.marks[scan.unpaired[unpaired]]);
  }
}

/** Its own pairs could nest past the limit. */
const isDense = ({ marks }: ChunkScan): boolean => marks.length >= MAX_NESTING;

/** The depth at the chunk's entry; then, for each unpaired mark, its own depth (0 if unpainted) and the depth after it. */
function contextOf({ tops, pairs, firsts, tooDeep }: Pairing, index: number): number[] {
  if (tooDeep) return [];
  const painted = (opener?: Opener): number =>
    opener && opener.code < INTERPOLATION && (opener.closer || opener.excused) ? opener.depth : 0;
  const context = [tops[firsts[index]]?.depth ?? 0];
  for (let at = firsts[index]; at < firsts[index + 1]; at++) context.push(painted(pairs[at]), tops[at + 1]?.depth ?? 0);
  return context;
}

/** A bracket that the compiler may never see: in a macro's argument, or on the one line between `#if` and `#endif`. */
function mayNotCount(text: Text, offset: number): boolean {
  const [before, after] = [text.slice(Math.max(0, offset - 200), offset), text.slice(offset, offset + 200)];
  const calls = [...(before + after).matchAll(/\b[A-Z][A-Z\d_]+\([^()[\]{}\r\n]*[[\]{}][^()[\]{}\r\n]*\)/g)];
  const inMacro = calls.some(({ 0: call, index }) => index <= before.length && before.length < index + call.length);
  return inMacro || (/#\s*if.*\s*[\r\n].*$/.test(before) && /^.*\s*[\r\n]\s*#\s*endif/.test(after));
}

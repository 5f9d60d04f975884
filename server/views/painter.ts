import type { Layer } from '../regions/layer';
import type { Layers } from '../regions/layers';
import type { Region } from '../regions/region';
import type { SettledStyle } from '../rules/styles';
import type { SkeletonObserver } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { followSplice, type Splice } from '../text/text';
import { flatten, type Paint, type Runs } from './flatten';
import { addPaints, measureOpenPaints, type RulePaint } from './paints';

export interface StyledSpan extends Span, SettledStyle {}

/** A chunk's tokens. The same object is handed out for as long as they stay the same. */
export interface Painted extends Runs {
  readonly extraKey: string;
  /** It depends on text far from the chunk, such as the length of a region that runs past it, so it is made afresh each time. */
  readonly volatile: boolean;
}

/** Paint that comes from no rule's style: that of embedded code. */
export interface ExtraPaint {
  /** Equal for as long as the chunk's extra paint is. */
  keyFor(index: number): string;
  paintsIn(index: number): Paint[];
}

const BATCH = 64;

/** Flattens the layers into tokens, chunk by chunk. A chunk's tokens are reused until a layer says that it changed. */
export class Painter implements SkeletonObserver {
  private slots: (Painted | undefined)[];
  private readonly painting: readonly Layer[];
  /** Brackets outnumber all other regions, so the built-in rule's are painted straight from the skeleton. */
  private readonly brackets?: Layer;

  constructor(
    private readonly layers: Layers,
    private readonly extra: ExtraPaint,
  ) {
    this.slots = new Array(layers.skeleton.text.chunks.length).fill(undefined);
    const all = layers
      .active(({ spec, styles }) => styles.length && !spec.cursorLine)
      .flatMap((variant) => layers.of(variant));
    this.brackets = all.find(({ variant }) => variant.spec.builtin === 'brackets' && !variant.custom);
    this.painting = all.filter((layer) => layer !== this.brackets);
    for (const layer of this.painting) {
      layer.listeners.push((index) => {
        this.slots[index] = undefined;
      });
    }
    layers.observers.push(this);
  }

  splice(splice: Splice): void {
    this.slots = followSplice(this.slots, splice);
    this.invalidate(splice.index + splice.added - 1);
  }

  /** A `nestlight-ignore` comment reaches one line on, which may be in the next chunk. */
  invalidate(index: number): void {
    this.slots.fill(undefined, index, index + 2);
  }

  /** The tokens of chunks `first` to `last`. */
  paint(first: number, last: number): Painted[] {
    const { painting, layers } = this;
    if (this.brackets) layers.brackets.checkDepths(first, last);
    for (const layer of painting) layer.prepare();
    for (let next = first; ; ) {
      const batch: number[] = [];
      const from = next;
      const pieces = layers.run(() => {
        for (const layer of painting) layer.settle(last);
        batch.length = 0;
        for (next = from; next <= last && batch.length < BATCH; next++) {
          if (!this.slots[next] || this.slots[next]?.volatile) batch.push(next);
        }
        return batch.map((index) => painting.map((layer) => layer.piecesIn(index)));
      });
      for (const [at, index] of batch.entries()) this.repaint(index, pieces[at]);
      if (next > last) break;
      if (batch.some((index) => !this.slots[index]?.volatile)) layers.skeleton.text.pauseIfDue();
    }
    const painted = this.slots.slice(first, last + 1);
    // A rule that was turned off on the way takes its paint with it, and embedded code changes by itself.
    return painted.map((slot, at) =>
      slot?.extraKey === this.extra.keyFor(first + at) ? slot : this.repaint(first + at, this.piecesIn(first + at)),
    );
  }

  /** The paints of rules in one chunk, for those who ask why a character has its colour. */
  paintsIn(index: number): RulePaint[] {
    const { brackets, layers } = this;
    const paints: RulePaint[] = [];
    brackets?.prepare();
    if (brackets)
      addPaints(
        layers.skeleton,
        index,
        brackets,
        layers.run(() => brackets.piecesIn(index)),
        paints,
      );
    return paints.concat(this.gather(index, this.piecesIn(index), this.extra.paintsIn(index)).paints);
  }

  private piecesIn(index: number): (readonly Region[])[] {
    return this.layers.run(() => this.painting.map((layer) => layer.piecesIn(index)));
  }

  private gather(
    index: number,
    pieces: (readonly Region[])[],
    extra: readonly Paint[],
  ): { paints: RulePaint[]; volatile: boolean } {
    const { skeleton } = this.layers;
    const paints: RulePaint[] = [];
    for (const [at, layer] of this.painting.entries()) addPaints(skeleton, index, layer, pieces[at], paints);
    // In a cut line, the comment that silences a finding may lie many chunks away.
    const mayBeSilenced =
      skeleton.text.cutsLines && this.painting.some(({ variant }, at) => variant.spec.message && pieces[at].length);
    return {
      paints,
      volatile:
        measureOpenPaints(skeleton, index, paints, extra, (layer) => this.layers.run(() => layer.regions())) ||
        mayBeSilenced,
    };
  }

  private repaint(index: number, pieces: (readonly Region[])[]): Painted {
    const { skeleton, brackets } = this.layers;
    const extra = this.extra.paintsIn(index);
    const { paints, volatile } = this.gather(index, pieces, extra);
    const priority = this.brackets?.variant.spec.priority ?? 0;
    const depths = this.brackets
      ? [{ from: 0, to: 0, styleCode: 0, priority, length: 1, depths: brackets.depthsIn(index) }]
      : [];
    const { runs, exacts } = flatten([...depths, ...paints, ...extra], skeleton.text.chunks[index].text);
    const painted = { runs, exacts, volatile, extraKey: this.extra.keyFor(index) };
    this.slots[index] = painted;
    return painted;
  }
}

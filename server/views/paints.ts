import type { Layer } from '../regions/layer';
import { captureOf, type Region } from '../regions/region';
import { BACKGROUND_BITS, COLOUR_BITS, type Style, type StyleCode, styleCodeForDepth } from '../rules/styles';
import { WHOLE } from '../rules/variant';
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import type { Paint } from './flatten';
import { isSilenced } from './silence';

/** A paint with where it came from. */
export interface RulePaint extends Paint {
  readonly layer: Layer;
  readonly capture: string;
  /** Its span runs past the chunk, so `length` is only a lower bound until `measureOpenPaints` has seen it. */
  readonly open?: Span;
  length: number;
}

/** The paints of one layer's pieces in a chunk. */
export function addPaints(
  skeleton: Skeleton,
  index: number,
  layer: Layer,
  pieces: readonly Region[],
  paints: RulePaint[],
): void {
  const { id, spec, styles } = layer.variant;
  const chunk = skeleton.text.chunks[index];
  const start = skeleton.text.starts[index];
  const priority = spec.priority ?? 0;
  for (const piece of pieces) {
    // A silenced finding loses its paint too, if it lies on one line and so is known whole in this chunk.
    const isOnOneLine =
      spec.message &&
      Number.isFinite(piece.to - piece.from) &&
      chunk.lineAt(piece.from) === chunk.lineAt(Math.max(piece.from, piece.to - 1));
    if (isOnOneLine && isSilenced(skeleton, id, start + piece.from)) continue;
    for (const [capture, style] of styles) {
      const span = captureOf(piece, capture);
      const styleCode = span && styleCodeFor(style, capture, piece);
      if (!span || !styleCode || span.to <= 0) continue;
      let [from, to] = [Math.max(0, span.from), Math.min(chunk.text.length, span.to)];
      if (spec.line && capture === WHOLE)
        [from, to] = [chunk.lineStarts[chunk.lineAt(from)], chunk.lineEnd(chunk.lineAt(Math.max(from, to - 1)))];
      const open = Number.isFinite(span.to - span.from) ? undefined : span;
      const exact = piece.exacts?.[capture] ?? style.exact;
      paints.push({ from, to, styleCode, exact, priority, length: to - from, layer, capture, open });
    }
  }
}

/**
 * Gives its true length to each paint that runs past the chunk, where that decides a contest. Says whether any needed
 * it: the chunk's tokens then depend on text elsewhere.
 */
export function measureOpenPaints(
  skeleton: Skeleton,
  index: number,
  paints: readonly RulePaint[],
  others: readonly Paint[],
  regionsOf: (layer: Layer) => readonly Region[],
): boolean {
  const start = skeleton.text.starts[index];
  const end = skeleton.text.starts[index + 1];
  const contests = (paint: RulePaint, other: Paint | RulePaint): boolean => {
    const rival = 'layer' in other ? other : undefined;
    if (
      rival?.layer === paint.layer ||
      other.priority !== paint.priority ||
      other.to <= paint.from ||
      other.from >= paint.to
    )
      return false;
    return (
      [COLOUR_BITS, BACKGROUND_BITS].some((bits) => paint.styleCode & bits && other.styleCode & bits) &&
      (rival?.open !== undefined || other.length >= paint.length)
    );
  };
  const layers = new Set(
    paints
      .filter(
        (paint) =>
          paint.open &&
          (paints.some((other) => contests(paint, other)) || others.some((other) => contests(paint, other))),
      )
      .map(({ layer }) => layer),
  );
  for (const layer of layers) {
    const around = regionsOf(layer).filter(({ from, to }) => from < end && to > start);
    const taken = new Set<Span>();
    for (const paint of paints) {
      const { open } = paint;
      if (!open || paint.layer !== layer) continue;
      const fits = (span?: Span): boolean =>
        span !== undefined &&
        !taken.has(span) &&
        (open.from < 0 ? span.from <= start : span.from === start + open.from) &&
        (open.to === Infinity ? span.to >= end : span.to === start + open.to);
      // A region whose text names no colour has no paint, and must not lend its length to one inside it.
      const whole = around
        .map((region) => (isPainted(region, paint) ? captureOf(region, paint.capture) : undefined))
        .find(fits);
      if (!whole) continue;
      taken.add(whole);
      paint.length = whole.to - whole.from;
    }
  }
  return layers.size > 0;
}

const isPainted = (region: Region, { layer, capture }: RulePaint): boolean =>
  layer.variant.styles.some(([name, style]) => name === capture && styleCodeFor(style, capture, region));

function styleCodeFor(style: Style, capture: string, piece: Region): StyleCode {
  const styleCode = piece.styleCodes?.[capture] ?? style.styleCode;
  return style.byDepth && !(styleCode & COLOUR_BITS) ? styleCode | styleCodeForDepth(piece.depth ?? 1) : styleCode;
}

import type { Layers } from '../regions/layers';
import { captureOf } from '../regions/region';
import { parseColour } from '../rules/colours';
import { WHOLE } from '../rules/variant';
import type { Span } from '../text/span';

/** Text that spells a colour. */
export interface Swatch extends Span {
  /** Red, green and blue from 0 to 255, and the opacity from 0 to 1. */
  readonly rgba: readonly number[];
}

const LONGEST_COLOUR = 100;

/** What the `color` rules find in a span. Text that is no colour is passed over. */
export function swatches(layers: Layers, { from, to }: Span): Swatch[] {
  const { text } = layers.skeleton;
  const chunks = { first: text.indexAt(from), last: text.indexAt(Math.max(from, to - 1)) };
  const found: Swatch[] = [];
  for (const finding of layers.findings(
    layers.active(({ spec }) => spec.color),
    chunks,
  )) {
    const { color } = finding.variant.spec;
    const span = captureOf(finding, typeof color === 'string' ? color : WHOLE);
    if (!span || span.to <= from || span.from >= to || span.to - span.from > LONGEST_COLOUR) continue;
    const spelt = text.of(span);
    const rgba = /[\r\n]/.test(spelt) ? undefined : parseColour(spelt);
    if (rgba) found.push({ from: span.from, to: span.to, rgba });
  }
  return found;
}

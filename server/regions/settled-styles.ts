import { colourNamed } from '../rules/colours';
import { type Exact, needsText, type StyleCode, settleStyle } from '../rules/styles';
import type { Variant } from '../rules/variant';
import type { Text } from '../text/text';
import type { RawRegion } from './finder';
import { captureOf, type Region } from './region';

/** The region with those of its rule's styles that depend on its text. */
export function withSettledStyles(found: RawRegion, variant: Variant, text: Text): Region {
  let styleCodes: Record<string, StyleCode> | undefined;
  let exacts: Record<string, Exact> | undefined;
  for (const [name, style] of variant.styles) {
    if (!needsText(style)) continue;
    const textOf = (capture: string): string =>
      found.texts?.[capture] ?? text.of(captureOf(found, capture) ?? { from: found.to, to: found.to });
    const { styleCode, exact } = settleStyle(
      style,
      () => textOf(name),
      (capture) => ('colour' in found ? found.colour : colourNamed(textOf(capture))),
    );
    styleCodes = { ...styleCodes, [name]: styleCode };
    if (exact) exacts = { ...exacts, [name]: exact };
  }
  return styleCodes ? { ...found, styleCodes, exacts } : found;
}

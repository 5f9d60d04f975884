// The regions of a pattern or regex that the user typed. Nothing of it is kept, so no later answer depends on it.
import { SyntaxFault, UserError } from '../base/errors';
import { unsliced } from '../base/slices';
import type { Reading } from '../pattern/elements';
import { findMatches, withoutCrossings } from '../pattern/matcher';
import type { Variant } from '../rules/variant';
import type { Span } from '../text/span';
import { Budget } from './budget';
import { confirmed, type Finding, Layers } from './layers';

/** At least those that start in `span`. Throws if the variant passes its limit. `timeout` is the user's own, in seconds. */
export function findOnce(layers: Layers, variant: Variant, span: Span, timeout?: number): Finding[] {
  const { skeleton } = layers;
  const budget = new Budget(() => skeleton.text.length, [], timeout);
  const reading = variant.pattern?.in(skeleton.language);
  if (reading instanceof SyntaxFault) return [];
  const findings = unsliced(() =>
    reading && isTame(layers, reading)
      ? inOnePass(layers, variant, reading, span, budget)
      : inLayers(layers, variant, span, budget),
  );
  const [failure] = budget.failures.values();
  if (!failure) return findings;
  throw new UserError(
    failure.replace(`rule "${variant.id}"`, `the ${variant.id}`).replace(/(?:, and)? is off for this document/, ''),
  );
}

/** No regex can run away in it, so it can watch its own time; and no embedded code is in its way. */
function isTame({ skeleton, embedders }: Layers, { elements }: Reading): boolean {
  const { language, text } = skeleton;
  return (
    !language.custom &&
    !(language.blocks.length && text.hasLongLine) &&
    embedders.every(({ spec }) => spec.embedding === 'heredoc') &&
    elements.every((element) => element.type === 'token' || (element.type === 'hole' && !element.regex))
  );
}

function inOnePass({ skeleton }: Layers, variant: Variant, reading: Reading, span: Span, budget: Budget): Finding[] {
  const matches = budget.runWatched(variant, (watch) => findMatches(skeleton, reading, span, watch));
  return withoutCrossings(matches ?? [])
    .map((match) => confirmed(skeleton, variant, match))
    .filter((finding) => finding !== undefined);
}

function inLayers(
  { skeleton, ruleSet, variants, embedders }: Layers,
  variant: Variant,
  span: Span,
  budget: Budget,
): Finding[] {
  const { text } = skeleton;
  const isWhole = span.from === 0 && span.to === text.length;
  const layers = new Layers(skeleton, ruleSet, variants, budget, embedders);
  try {
    return layers.findings(
      [variant],
      isWhole ? undefined : { first: text.indexAt(span.from), last: text.indexAt(span.to) },
    );
  } finally {
    layers.dispose();
  }
}

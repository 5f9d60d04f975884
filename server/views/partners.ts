import type { Layers } from '../regions/layers';
import type { Skeleton } from '../skeleton/skeleton';
import type { Family, Pair } from '../structure/pairs/mark';
import { nestingsOf } from '../structure/pairs/pairs';
import type { Span } from '../text/span';

/** On a bracket, a block word or a tag's name: it and its partners. */
export function partners(layers: Layers, offset: number): Span[] {
  const brackets = bracketsAt(layers, offset);
  return brackets.length ? brackets : labelsOf(pairAt(layers.skeleton, offset, ['words', 'tags', 'conditionals']));
}

/** As `partners`; and elsewhere, those of the innermost pair around `offset`. */
export function partnersAround(layers: Layers, offset: number): Span[] {
  const { skeleton } = layers;
  const own = partners(layers, offset);
  if (own.length) return own;
  const blocks = [...nestingsOf(skeleton).values()].flatMap((nesting) =>
    nesting.pairs().filter(({ from, to, closer }) => closer && from <= offset && offset < to),
  );
  const around = [bracketsAt(layers, skeleton.enclosing(offset)), ...blocks.map(labelsOf)].filter(
    ({ length }) => length,
  );
  return around.sort((a, b) => b[0].from - a[0].from)[0] ?? [];
}

export function bracketsAt({ brackets }: Layers, offset: number): Span[] {
  const partner = offset < 0 ? -1 : brackets.partner(offset);
  return partner < 0
    ? []
    : [Math.min(offset, partner), Math.max(offset, partner)].map((from) => ({ from, to: from + 1 }));
}

function labelsOf(pair: Pair | undefined): Span[] {
  const marks = pair ? [pair.opener, ...pair.middles, ...(pair.closer ? [pair.closer] : [])] : [];
  return marks.map(({ label }) => label).filter(({ from, to }) => from < to);
}

/** The two names of a tag or an environment, if they are spelt alike. */
export function linkedNames(skeleton: Skeleton, offset: number): Span[] {
  const { opener, closer } = pairAt(skeleton, offset, ['tags']) ?? {};
  return opener && closer && skeleton.text.of(opener.label) === skeleton.text.of(closer.label)
    ? [opener.label, closer.label]
    : [];
}

function pairAt(skeleton: Skeleton, offset: number, families: readonly Family[]): Pair | undefined {
  return families.map((family) => nestingsOf(skeleton).get(family)?.pairAt(offset)).find(Boolean);
}

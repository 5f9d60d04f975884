import type { Skeleton } from '../skeleton/skeleton';
import type { Family, Pair } from '../structure/pairs/mark';
import { nestingsOf } from '../structure/pairs/pairs';
import type { Span } from '../text/span';

/** On a block word or a tag's name: it and its partners. */
export function partners(skeleton: Skeleton, offset: number): Span[] {
  const pair = pairAt(skeleton, offset, ['words', 'tags', 'conditionals']);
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

import { remembering } from '../../base/remember';
import type { Language } from '../../language/language';
import type { Skeleton } from '../../skeleton/skeleton';
import { beforeGroup, pastGroup, type Token } from '../tokens';
import { hasFamily } from './find-marks';
import type { Family, LaidMark } from './mark';
import { Nesting } from './nesting';

const FAMILIES: readonly Family[] = ['words', 'tags', 'conditionals'];

interface Nestings {
  readonly all: ReadonlyMap<Family, Nesting>;
  /** Those that expressions and statements nest in. An `#if` may cut through any of them. */
  readonly inCode: readonly Nesting[];
}

const NONE: Nestings = { all: new Map(), inCode: [] };

const familiesOf = remembering((language: Language) => FAMILIES.filter((family) => hasFamily(language, family)));

/** The pairs of block words, of tags and of `#if`s, for those of them that the language has. */
export const nestingsOf = (skeleton: Skeleton): ReadonlyMap<Family, Nesting> => nestings(skeleton).all;

/** The block word or tag that starts with a token. */
export function markAt(skeleton: Skeleton, token: Token): LaidMark | undefined {
  for (const nesting of token.kind === 'edge' ? [] : nestings(skeleton).inCode) {
    const mark = nesting.markAt(token.from);
    if (mark) return mark;
  }
  return undefined;
}

/** The block word or tag that ends with a token. */
export function markEndingWith(skeleton: Skeleton, token: Token): LaidMark | undefined {
  for (const nesting of token.kind === 'edge' ? [] : nestings(skeleton).inCode) {
    const mark = nesting.markAt(token.to, 'to');
    if (mark) return mark;
  }
  return undefined;
}

/** The closer of an opener, or the opener of a middle or closer. A partner in other brackets is none. */
export function partnerOf(skeleton: Skeleton, mark: LaidMark): LaidMark | undefined {
  const nesting = nestings(skeleton).inCode.find((each) => each.markAt(mark.from));
  const partner =
    mark.role === 'single'
      ? undefined
      : mark.role === 'open'
        ? nesting?.closerOf(mark.from)
        : nesting?.openerOf(mark.from);
  const checksBrackets = partner && skeleton.language.pairing === 'check';
  return checksBrackets && skeleton.enclosing(mark.from) !== skeleton.enclosing(partner.from) ? undefined : partner;
}

/** Where a token ends, or, if it opens a pair of brackets, block words or tags, that pair; -1 for a lone bracket. */
export function pastPair(skeleton: Skeleton, token: Token): number {
  const mark = markAt(skeleton, token);
  if (mark?.role === 'single' && skeleton.language.expressions) return mark.to;
  return (mark?.role === 'open' ? partnerOf(skeleton, mark)?.to : undefined) ?? pastGroup(skeleton, token);
}

/** The same, backwards. */
export function beforePair(skeleton: Skeleton, token: Token): number {
  const mark = markEndingWith(skeleton, token);
  if (mark?.role === 'single' && skeleton.language.expressions) return mark.from;
  return (mark?.role === 'close' ? partnerOf(skeleton, mark)?.from : undefined) ?? beforeGroup(skeleton, token);
}

/** Whether a token ends what it stands in: a closing bracket, the end of the code, or a block's middle or closer. */
export function endsEnclosure(skeleton: Skeleton, token: Token): boolean {
  if (token.kind === 'close' || token.kind === 'edge') return true;
  const mark = markAt(skeleton, token);
  return mark !== undefined && mark.role !== 'open' && partnerOf(skeleton, mark) !== undefined;
}

function nestings(skeleton: Skeleton): Nestings {
  skeleton.nestings ??= nestingsFor(skeleton);
  return skeleton.nestings as Nestings;
}

function nestingsFor(skeleton: Skeleton): Nestings {
  const families = familiesOf(skeleton.language);
  if (!families.length) return NONE;
  const all = new Map<Family, Nesting>();
  for (const family of families) all.set(family, new Nesting(skeleton, family));
  for (const nesting of all.values()) skeleton.observers.push(nesting);
  return {
    all,
    inCode: families.filter((family) => family !== 'conditionals').map((family) => all.get(family) as Nesting),
  };
}

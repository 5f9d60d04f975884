import { isMeantTuple } from '../../dialects/python-tuples';
import { isAllowedComma } from '../../dialects/sql-commas';
import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import type { Finder, FinderContext, RawRegion } from '../finder';

/** Reasons to drop a match that no regex can give, by the name that `unless` gives them in grammars/. */
const EXCEPTIONS: Readonly<Record<string, (skeleton: Skeleton, match: Span) => boolean>> = {
  'meant-tuple': isMeantTuple,
  'allowed-comma': isAllowedComma,
};

export function withExceptions(finder: Finder, { skeleton, variant }: FinderContext): Finder {
  const isExcepted = EXCEPTIONS[variant.spec.unless ?? ''];
  if (!isExcepted) return finder;
  return {
    ...finder,
    find(window, found, state) {
      const all: RawRegion[] = [];
      const next = finder.find(window, all, state);
      for (const region of all)
        if (!Number.isFinite(region.to - region.from) || !isExcepted(skeleton, region)) found.push(region);
      return next;
    },
  };
}

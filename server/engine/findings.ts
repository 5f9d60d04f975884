import type { Finding } from '../regions/layers';
import { bisect, contains, type Span } from '../text/span';
import { familyOf } from './language-choice';
import type { Part } from './part';
import { type PatternQuery, variantOf } from './query';

/** How many results that start before a match are asked whether they hold it. */
const MOST_AROUND = 50;

/** The matches of a pattern in one part: at least those in `within`. */
export function findingsOf(part: Part, query: PatternQuery, within?: Span): Finding[] {
  if (query.family && familyOf(part.options.ruleSet, part.language) !== query.family) return [];
  const findings = part.findingsOnce(variantOf(query), within);
  const results = query.done && findings.length ? part.findingsOnce(variantOf({ pattern: query.done })) : [];
  return results.length ? findings.filter((finding) => !isPartOfResult(results, finding)) : findings;
}

export function isPartOfResult(sorted: readonly Pick<Finding, 'from' | 'to' | 'captures'>[], match: Span): boolean {
  const end = bisect(sorted.length, (at) => sorted[at].from <= match.from);
  return sorted
    .slice(Math.max(0, end - MOST_AROUND), end)
    .some(
      (result) =>
        contains(result, match) && !Object.values(result.captures ?? {}).some((span) => contains(span, match)),
    );
}

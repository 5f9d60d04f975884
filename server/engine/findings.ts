import { isQualified } from '../pattern/matcher';
import type { Finding } from '../regions/layers';
import { modulesIn } from '../rewrite/learn/modules';
import { nextToken } from '../structure/tokens';
import { bisect, contains, type Span } from '../text/span';
import { familyOf } from './language-choice';
import type { Part } from './part';
import { type PatternQuery, variantOf } from './query';

/** How many results that start before a match are asked whether they hold it. */
const MOST_AROUND = 50;

/** The matches of a pattern in one part: at least those in `within`. */
export function findingsOf(part: Part, query: PatternQuery, within?: Span): Finding[] {
  const { done, family, receivers = {} } = query.learnt ?? {};
  if (family && familyOf(part.options.ruleSet, part.language) !== family) return [];
  const findings = part.findingsOnce(variantOf(query), within);
  if (!query.learnt || !findings.length) return findings;
  const results = done ? part.findingsOnce(variantOf({ pattern: done })) : [];
  const { skeleton, text } = part;
  const isModule = modulesIn(part.language, text);
  const isOnModule = ({ captures }: Finding): boolean =>
    Object.entries(receivers).some(([hole, own]) => {
      const span = captures?.[hole];
      if (!span || text.of(span) === own) return false;
      return isModule(text.of(span), nextToken(skeleton, nextToken(skeleton, span.to).to).text);
    });
  return findings.filter(
    (finding) => !isQualified(skeleton, finding.from) && !isPartOfResult(results, finding) && !isOnModule(finding),
  );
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

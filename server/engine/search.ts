import { moved, type Region } from '../regions/region';
import { outerFirst, type Span, shifted } from '../text/span';
import { targetOf } from '../views/diagnostics';
import { findingsOf } from './findings';
import type { Part } from './part';
import { type LanguageChoice, once, partsOf } from './parts';
import { isRegex, type Query } from './query';
import { actionSites } from './sites';

export interface SearchResult extends Region {
  readonly rule?: string;
}

/** The matches of a pattern or of some rules, in embedded code too, outer before inner: at least those in `within`. */
export function search(root: Part, query: Query, within: Span, choice?: LanguageChoice): SearchResult[] {
  const parts = partsOf(root, { quoted: true, exact: true, choice });
  // A regex sees the whole file, so a part that lies in another adds nothing.
  const searched = isRegex(query) && parts[0]?.part === root ? parts.slice(0, 1) : parts;
  if (searched.length === 1 && searched[0].part === root) return searchPart(root, query, within).sort(outerFirst);
  return once(
    searched.flatMap(({ part, offset }) =>
      searchPart(part, query, shifted(within, -offset)).map(
        (found): SearchResult => ({ ...moved(found, offset), rule: found.rule }),
      ),
    ),
  ).sort(outerFirst);
}

function searchPart(part: Part, query: Query, within: Span): SearchResult[] {
  if ('pattern' in query) return findingsOf(part, query, within);
  if (!('rules' in query)) return [];
  const tags = query.tags ? part.layers.active(({ spec }) => spec.tag) : [];
  const variants = part.layers.variants.filter((variant) => query.rules.includes(variant.id) || tags.includes(variant));
  const regions = part.layers.findings(variants).map((finding) => {
    const { from, to } = targetOf(finding);
    return { from, to, captures: finding.captures, rule: finding.variant.id };
  });
  return [...regions, ...actionSites(part, variants, query.subject).map(({ from, to, rule }) => ({ from, to, rule }))];
}

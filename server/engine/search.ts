import { moved, type Region } from '../regions/region';
import { ACTIONS } from '../rewrite/actions/actions';
import { outerFirst } from '../text/span';
import { targetOf } from '../views/diagnostics';
import type { Document } from './document';
import { type Query, variantOf } from './query';

export interface SearchResult extends Region {
  readonly rule?: string;
}

/** The matches of a pattern or of some rules, outer before inner. */
export function search(document: Document, query: Query): SearchResult[] {
  const { layers, skeleton } = document;
  if ('pattern' in query) return document.findingsOnce(variantOf(query));
  if (!('rules' in query)) return [];
  const regions = document
    .findings(({ id }) => query.rules.includes(id))
    .map(({ finding, offset }) => {
      const { from, to } = targetOf(finding);
      return moved(
        { from, to, captures: finding.captures, rule: finding.variant.id } as SearchResult,
        offset,
      ) as SearchResult;
    });
  const sites = layers.variants
    .filter(({ id, spec }) => spec.action && query.rules.includes(id))
    .flatMap(({ id, spec }) =>
      [...ACTIONS[spec.action as string].all(skeleton, query.subject)].map(({ from, to }) => ({ from, to, rule: id })),
    );
  return [...regions, ...sites].sort(outerFirst);
}

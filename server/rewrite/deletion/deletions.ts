import type { Skeleton } from '../../skeleton/skeleton';
import { ask } from '../../structure/dialect';
import { contains, type Span } from '../../text/span';
import type { Site } from '../site';

import { isNeeded } from './fragments';
import { itemDeletion } from './items';
import { NEEDED, withSpace } from './outcome';
import { statementDeletion } from './statements';

/**
 * Widens each site with an empty template to all that must go with it: a statement's `;` and line, an item's comma.
 * They are seen together, as neighbours share a comma, and several can empty one block.
 */
export function withCleanDeletions(skeleton: Skeleton, sorted: readonly Site[]): Site[] {
  const isDeletion = ({ structural, parts, refusal, objection }: Site): boolean =>
    structural && !refusal && !objection && parts.length === 0;
  const deleted = new Map(
    sorted
      .filter(isDeletion)
      .reverse()
      .map(({ from, to }) => [from, to]),
  );
  const imports = deleted.size ? ask(skeleton.language, 'dropImports', skeleton, sorted.filter(isDeletion)) : undefined;
  let done = 0;
  let outer: Span | undefined;
  return sorted.map((site) => {
    if (!isDeletion(site)) return site;
    if (outer && contains(outer, site)) return { ...site, structural: false };
    const own = imports?.get(site.from);
    const widened = own
      ? { ...site, from: own.from, to: own.to, parts: [own.text], structural: false, layout: { kept: [] } }
      : deletionOf(skeleton, site, deleted);
    if (widened.objection || widened.structural) return widened;
    const from = Math.min(site.from, Math.max(widened.from, done));
    [outer, done] = [site, widened.to];
    return { ...widened, from };
  });
}

function deletionOf(skeleton: Skeleton, site: Site, deleted: ReadonlyMap<number, number>): Site {
  const outcome = skeleton.language.isText
    ? withSpace(skeleton, site)
    : (itemDeletion(skeleton, site, deleted) ?? statementDeletion(skeleton, site, deleted));
  if (typeof outcome === 'string') return { ...site, objection: outcome };
  if (outcome) return { ...site, parts: [''], structural: false, ...outcome };
  if (isNeeded(skeleton, site)) return { ...site, objection: NEEDED };
  const structural = !skeleton.text.of(site).includes('\n') && isTight(skeleton, site);
  return { ...site, ...withSpace(skeleton, site), structural, parts: [''] };
}

/** With no white space on either side, what is left might run together. */
const isTight = ({ text }: Skeleton, { from, to }: Span): boolean =>
  /\S/.test(text.charAt(from - 1)) && /\S/.test(text.charAt(to));

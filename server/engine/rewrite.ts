import { UserError } from '../base/errors';
import { NEST_TOO_DEEP } from '../base/limits';
import { type Built, buildEdits } from '../rewrite/builder';
import { withImports } from '../rewrite/imports';
import type { Site } from '../rewrite/site';
import { wrapSite } from '../rewrite/wrap';
import type { Skeleton } from '../skeleton/skeleton';
import { isInStrayText } from '../skeleton/tree-reader';
import { applyEdits, contains, outerFirst, type Span, shifted } from '../text/span';
import { planAt } from './cursor-plans';
import type { Embed } from './embeds';
import { importsOf, mindingImports } from './ensure';
import { mindingHosts } from './host-code';
import type { Part } from './part';
import { type LanguageChoice, once, type Placed, partsAround, partsOf } from './parts';
import { isRegex, type Query, wrapperOf } from './query';
import { sitesFor } from './sites';

/** One place to rewrite, at document offsets. Its fields are the engine's own. */
export interface Target extends Span {
  readonly rule?: string;
  readonly placed: Placed;
  readonly site: Site;
}

/** Every match of a query in a span. Code in prose or a heredoc is left out, unless it was chosen. */
export function targetsOf(root: Part, query: Query, within: Span, choice?: LanguageChoice): Target[] {
  if ('wrap' in query) {
    const around = partsAround(root, within).at(-1) as Placed;
    const placed = { ...around, part: around.part.exact };
    return [
      targetAt(placed, wrapSite(placed.part.layers.skeleton, shifted(within, -placed.offset), wrapperOf(query.wrap))),
    ];
  }
  if ('atCursor' in query) {
    const found = planAt(root, query.atCursor, within.from, true);
    return found ? [targetAt(found.placed, found.plan.site())] : [];
  }
  // A template's expressions are never checked, so they have no findings to fix.
  const parts = partsOf(root, { quoted: false, exact: true, choice }).filter(
    ({ path }) => !('safeFixes' in query && path.some(({ embed }) => embed.isExpression)),
  );
  const targets = (isRegex(query) && parts[0]?.part === root ? parts.slice(0, 1) : parts)
    .flatMap((placed) =>
      sitesFor(placed.part, query, shifted(within, -placed.offset)).map((site) => targetAt(placed, site)),
    )
    .filter((target) => contains(within, target));
  return parts.length > 1 ? once(targets).sort(outerFirst) : targets;
}

export const targetAt = (placed: Placed, site: Site): Target => ({
  from: site.from + placed.offset,
  to: site.to + placed.offset,
  rule: site.rule,
  placed,
  site,
});

/** Builds each part's edits in its own language, innermost first, and hands them to its host. */
export function rewriteTargets(targets: readonly Target[], force = false): Built {
  if (!targets.length) return { edits: [], skips: [], rewritten: 0 };
  const root = targets[0].placed.path[0]?.host ?? targets[0].placed.part;
  const jobs = new Map<Part, { placed: Placed; sites: Site[]; inner: Built[] }>();
  const jobFor = (placed: Placed): { sites: Site[]; inner: Built[] } => {
    const key = placed.path.at(-1)?.embed.part ?? root;
    if (!jobs.has(key)) jobs.set(key, { placed, sites: [], inner: [] });
    return jobs.get(key) as { sites: Site[]; inner: Built[] };
  };
  for (const { placed, site } of targets) jobFor(placed).sites.push(site);
  for (let depth = Math.max(0, ...[...jobs.values()].map(({ placed }) => placed.path.length)); depth > 0; depth--) {
    for (const { placed, sites, inner } of [...jobs.values()].filter((job) => job.placed.path.length === depth)) {
      const { host, embed } = placed.path[depth - 1];
      const hostPlace = { part: host, offset: placed.offset - embed.from, path: placed.path.slice(0, -1) };
      jobFor(hostPlace).inner.push(
        inHost(host, embed, buildPart(placed.part, mindingHosts(placed, mindingImports(placed, sites)), inner, force)),
      );
    }
  }
  const own = mindingImports({ part: root, path: [] }, jobs.get(root)?.sites ?? []);
  return buildPart(root, own, jobs.get(root)?.inner ?? [], force);
}

function buildPart({ layers, skeleton }: Part, sites: readonly Site[], inner: readonly Built[], force: boolean): Built {
  if (sites.length && layers.brackets.tooDeep)
    throw new UserError(`its brackets ${NEST_TOO_DEEP}, so it is not rewritten`);
  if (sites.length && skeleton.unread)
    throw new UserError('its comments and strings could not be read, so it is not rewritten');
  const finished = inner.flatMap(({ edits }) => edits).sort(outerFirst);
  const own = sites.length
    ? buildEdits(
        skeleton,
        [
          ...sites.map((site) => mindingStrayText(skeleton, site)),
          ...finished.map(({ from, to, text }) => ({ from, to, parts: [text], structural: false, finished: true })),
        ],
        force,
      )
    : { edits: finished, skips: [], rewritten: 0 };
  const imports = importsOf(sites, own.edits, own.skips);
  return {
    edits: imports.size ? withImports(skeleton, own.edits, imports) : own.edits,
    skips: [own, ...inner].flatMap(({ skips }) => skips).sort(outerFirst),
    rewritten: inner.reduce((sum, { rewritten }) => sum + rewritten, own.rewritten),
  };
}

function mindingStrayText(skeleton: Skeleton, site: Site): Site {
  const tree = skeleton.language.spec.nodes?.texts && skeleton.readsTree && skeleton.tree();
  return tree && isInStrayText(skeleton.language, tree, site.from)
    ? { ...site, objection: 'a tag before it is never closed, so it may be text and not code' }
    : site;
}

function inHost({ text }: Part, embed: Embed<Part>, { edits, skips, rewritten }: Built): Built {
  const moved = <T extends Span>(each: T): T => ({ ...each, ...shifted(each, embed.from) });
  const content = text.of(embed);
  if (
    edits.length &&
    (embed.isExpression || !embed.isEndedBy(content)) &&
    embed.isEndedBy(applyEdits(content, edits))
  ) {
    const reason = 'the result would end the embedded code that it is in';
    return {
      edits: [],
      skips: [...skips, ...edits.map(({ from, to }) => ({ from, to, reason }))].map(moved),
      rewritten: 0,
    };
  }
  // A piece of one line has no line ending of its own to copy.
  const ending = embed.part.text.lineCount > 1 ? '$&' : text.lineEndingAt(embed.from);
  return {
    edits: edits.map((edit) => moved({ ...edit, text: edit.text.replace(/\r?\n/g, ending) })),
    skips: skips.map(moved),
    rewritten,
  };
}

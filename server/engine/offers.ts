import { unsliced } from '../base/slices';
import { ACTIONS, CURSOR_ACTIONS } from '../rewrite/actions/actions';
import type { Site } from '../rewrite/site';
import type { Variant } from '../rules/variant';
import { contains, type Edit, outerFirst, type Span, shifted } from '../text/span';
import { targetOf, wording } from '../views/diagnostics';
import { planAt } from './cursor-plans';
import type { Part } from './part';
import { type Placed, partsAround } from './parts';
import type { Query } from './query';
import { rewriteTargets, targetAt } from './rewrite';
import { outsideEmbeds, siteOf } from './sites';
import { rewriteAll, withSteps } from './steps';
import { isChecked } from './views';

/** What one rule can do at the cursor. */
export interface Choice {
  readonly rule: string;
  /** It answers the diagnostic at this span; otherwise it is a refactoring. */
  readonly fixes?: Span;
  readonly title: string;
  readonly edits: readonly Edit[];
  /** The same in bulk. */
  readonly bulk?: { readonly title: string; readonly query: Query; hasSecondMatch(): boolean };
}

type Candidate = Omit<Choice, 'edits'> & { readonly sites: readonly Site[] };

type Wanted = (rule: string, isFix: boolean) => boolean;

/** For each wanted rule, its innermost match at a cursor or selection, if that can be rewritten safely. */
export function choicesAt(root: Part, range: Span, wanted: Wanted): Choice[] {
  const choices = partsAround(root, range).flatMap((placed) =>
    choicesIn({ ...placed, part: placed.part.exact }, range, wanted),
  );
  return [...new Map([...choices, ...stepsAt(root, range, wanted)].map((choice) => [choice.rule, choice])).values()];
}

/** A rule with steps is offered on a match of any of them. */
function stepsAt(root: Part, range: Span, wanted: Wanted): Choice[] {
  const { part, offset, path } = partsAround(root, range).at(-1) as Placed;
  const { layers } = part.exact;
  if (path.some(({ embed }) => embed.quoted)) return [];
  return layers
    .active(({ id, spec }) => spec.steps && wanted(id, false))
    .flatMap(({ id, spec }) => {
      const steps = withSteps(layers.ruleSet, [id]);
      const fixes = layers.variants.filter((variant) => variant.spec.fix !== undefined && steps.includes(variant.id));
      const [site] = fixAt(part.exact, fixes, shifted(range, -offset))?.sites ?? [];
      const query = { rules: [id] };
      const built = site && unsliced(() => rewriteAll(root, query, { within: shifted(site, offset) }));
      if (!built?.edits.length || built.skips.length) return [];
      const title = spec.title ?? `Apply ${id}`;
      return {
        rule: id,
        title,
        edits: built.edits,
        bulk: { title: `${title}: every match`, query, hasSecondMatch: () => true },
      };
    });
}

/** An action that applies at the cursor. Its edit is that of the query `{ atCursor: rule }` at `place`. */
export interface Prospect {
  readonly rule: string;
  readonly title: string;
  readonly place: number;
}

/** `reach` says whether the cursor must be `on` an action's own place, or that may be `around` it; if it is wanted. */
export function prospectsAt(
  root: Part,
  cursor: number,
  reach: (rule: string) => 'on' | 'around' | undefined,
): Prospect[] {
  const { part } = partsAround(root, { from: cursor, to: cursor }).at(-1) as Placed;
  return part.layers
    .active(({ id, spec }) => CURSOR_ACTIONS[spec.action ?? ''] && reach(id))
    .flatMap(({ id }) => {
      const found = planAt(root, id, cursor, reach(id) === 'around');
      return found ? { rule: id, title: found.plan.title, place: found.place } : [];
    });
}

function choicesIn(placed: Placed, range: Span, wanted: Wanted): Choice[] {
  const { part, offset, path } = placed;
  const local = shifted(range, -offset);
  const variants = part.layers.active(
    ({ id, spec }) =>
      (ACTIONS[spec.action ?? ''] || spec.fix !== undefined) &&
      (!spec.message || isChecked(placed)) &&
      wanted(id, spec.message !== undefined),
  );
  if (!variants.length || part.layers.brackets.tooDeep || part.skeleton.unread) return [];
  return [...new Set(variants.map(({ id }) => id))].flatMap((id) => {
    const own = variants.filter((variant) => variant.id === id);
    const candidate = own[0].spec.action ? actionAt(part, own[0], local) : fixAt(part, own, local);
    const built = rewriteTargets((candidate?.sites ?? []).map((site) => targetAt(placed, site)));
    if (!candidate || !built.edits.length || built.skips.length) return [];
    // Nothing rewrites quoted code in bulk.
    const bulk = path.some(({ embed }) => embed.quoted) ? undefined : candidate.bulk;
    return {
      rule: id,
      title: candidate.title,
      fixes: candidate.fixes && shifted(candidate.fixes, offset),
      edits: built.edits,
      bulk,
    };
  });
}

function actionAt(part: Part, { id, spec }: Variant, range: Span): Candidate | undefined {
  const { skeleton } = part;
  const action = ACTIONS[spec.action as string];
  const offer = action.at(skeleton, range);
  if (!offer) return undefined;
  const hasSecondMatch = (): boolean => {
    for (const site of action.all(skeleton, offer.subject))
      if (!site.refusal && !offer.sites.some(({ from, to }) => from === site.from && to === site.to)) return true;
    return false;
  };
  return {
    ...offer,
    sites: outsideEmbeds(part, offer.sites),
    rule: id,
    bulk: {
      title: action.bulkTitle(skeleton, offer.subject),
      query: { rules: [id], subject: offer.subject },
      hasSecondMatch,
    },
  };
}

function fixAt(part: Part, variants: readonly Variant[], range: Span): Candidate | undefined {
  const { layers, text } = part;
  const near = { first: text.indexAt(Math.max(0, range.from - 1)), last: text.indexAt(range.to) };
  const touching = layers.findings(variants, near).filter(({ from, to }) => from <= range.to && range.from <= to);
  const holding = touching.filter(
    (finding) => contains(finding, range) && (range.from < finding.to || finding.from === finding.to),
  );
  for (const finding of [...holding.reverse(), ...touching]) {
    const site = siteOf(part, finding);
    if (!site) continue;
    const { id, spec } = finding.variant;
    const title = wording(layers, finding, 'title') ?? (spec.message ? `Fix ${id}` : `Apply ${id}`);
    const bulkTitle =
      spec.title && !spec.title.includes(':[')
        ? `${spec.title}: every match`
        : `${spec.message ? 'Fix' : 'Apply'} ${id}: every match`;
    const hasSecondMatch = (): boolean =>
      layers.findings(variants).some((other) => outerFirst(other, finding) !== 0 && siteOf(part, other));
    return {
      rule: id,
      title,
      sites: [site],
      fixes: spec.message ? targetOf(finding) : undefined,
      bulk: { title: bulkTitle, query: { rules: [id] }, hasSecondMatch },
    };
  }
  return undefined;
}

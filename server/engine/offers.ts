import { ACTIONS } from '../rewrite/actions/actions';
import type { Site } from '../rewrite/site';
import type { Variant } from '../rules/variant';
import { contains, type Edit, type Span } from '../text/span';
import { targetOf, wording } from '../views/diagnostics';
import type { Document } from './document';
import type { Query } from './query';
import { rewriteSites, siteOf } from './rewrite';

/** What one rule can do at the cursor. */
export interface Choice {
  readonly rule: string;
  /** It answers the diagnostic at this span; otherwise it is a refactoring. */
  readonly fixes?: Span;
  readonly title: string;
  readonly edits: readonly Edit[];
  /** The same in bulk. */
  readonly bulk: { readonly title: string; readonly query: Query; hasSecondMatch(): boolean };
}

type Candidate = Omit<Choice, 'edits'> & { readonly sites: readonly Site[] };

/** For each wanted rule, its innermost match at a cursor or selection, if that can be rewritten safely. */
export function choicesAt(
  document: Document,
  range: Span,
  wanted: (rule: string, isFix: boolean) => boolean,
): Choice[] {
  const variants = document.layers.active(
    ({ id, spec }) => (spec.action || spec.fix !== undefined) && wanted(id, spec.message !== undefined),
  );
  if (!variants.length || document.layers.brackets.tooDeep) return [];
  return [...new Set(variants.map(({ id }) => id))].flatMap((id) => {
    const own = variants.filter((variant) => variant.id === id);
    const candidate = own[0].spec.action ? actionAt(document, own[0], range) : fixAt(document, own, range);
    const built = candidate && rewriteSites(document, candidate.sites);
    return candidate && built?.edits.length && !built.skips.length ? { ...candidate, edits: built.edits } : [];
  });
}

function actionAt({ skeleton }: Document, { id, spec }: Variant, range: Span): Candidate | undefined {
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
    rule: id,
    bulk: {
      title: action.bulkTitle(skeleton, offer.subject),
      query: { rules: [id], subject: offer.subject },
      hasSecondMatch,
    },
  };
}

function fixAt(document: Document, variants: readonly Variant[], range: Span): Candidate | undefined {
  const findings = document.layers.findings(variants);
  const touching = findings.filter(({ from, to }) => from <= range.to && range.from <= to);
  const holding = touching.filter(
    (finding) => contains(finding, range) && (range.from < finding.to || finding.from === finding.to),
  );
  for (const finding of [...holding.reverse(), ...touching]) {
    const site = siteOf(document, finding);
    if (!site) continue;
    const { id, spec } = finding.variant;
    const title = wording(document.text, finding, 'title') ?? (spec.message ? `Fix ${id}` : `Apply ${id}`);
    const bulkTitle =
      spec.title && !spec.title.includes(':[')
        ? `${spec.title}: every match`
        : `${spec.message ? 'Fix' : 'Apply'} ${id}: every match`;
    const hasSecondMatch = (): boolean => findings.some((other) => other !== finding && siteOf(document, other));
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

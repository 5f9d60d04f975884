import { UserError } from '../base/errors';
import { NEST_TOO_DEEP } from '../base/limits';
import type { Finding } from '../regions/layers';
import { captureOf } from '../regions/region';
import { ACTIONS } from '../rewrite/actions/actions';
import { imbalanceOf } from '../rewrite/balance';
import { type Built, buildEdits } from '../rewrite/builder';
import { MAY_DECLARE, partsOf, type Site } from '../rewrite/site';
import { outerFirst } from '../text/span';
import type { Text } from '../text/text';
import { targetOf } from '../views/diagnostics';
import { isSilenced } from '../views/silence';
import type { Document } from './document';
import { type Query, variantOf } from './query';

/** The edits that rewrite every match of a query, and the matches that were left. */
export function rewrite(document: Document, query: Query, force = false): Built {
  return rewriteSites(document, sitesFor(document, query), force);
}

export function rewriteSites(document: Document, sites: readonly Site[], force = false): Built {
  if (sites.length && document.layers.brackets.tooDeep)
    throw new UserError(`its brackets ${NEST_TOO_DEEP}, so it is not rewritten`);
  if (sites.length && document.skeleton.unread)
    throw new UserError('its comments and strings could not be read, so it is not rewritten');
  return buildEdits(document.skeleton, sites, force);
}

export function sitesFor(document: Document, query: Query): Site[] {
  const { layers, skeleton, text } = document;
  if ('pattern' in query) {
    return document.findingsOnce(variantOf(query)).flatMap((finding) => {
      const site = siteOf(document, finding);
      return site && query.preserveCase ? inCaseOf(text, finding, site) : (site ?? []);
    });
  }
  const variants =
    'rules' in query
      ? layers.variants.filter(({ id }) => query.rules.includes(id))
      : layers.active(({ spec }) => spec.safe);
  const fixes = layers
    .findings(variants.filter(({ spec }) => spec.fix !== undefined))
    .flatMap((finding) => siteOf(document, finding) ?? []);
  const subject = 'rules' in query ? query.subject : undefined;
  const actions = variants.flatMap(({ id, spec }) =>
    spec.action ? [...ACTIONS[spec.action].all(skeleton, subject)].map((site) => ({ ...site, rule: id })) : [],
  );
  return [...fixes, ...actions].sort(outerFirst);
}

/** The site of a rule's fix, unless the region is unclosed or silenced. */
export function siteOf({ skeleton }: Document, finding: Finding): Site | undefined {
  const { id, spec } = finding.variant;
  const template = finding.variant.template('fix');
  const { from, to } = targetOf(finding);
  if (!template || finding.unclosed || (spec.message && isSilenced(skeleton, id, from))) return undefined;
  const lexeme = skeleton.lexemeAt(from);
  const isCode = (spec.pattern ?? spec.query) !== undefined && !(lexeme && lexeme.from < from);
  const structural = isCode && !spec.at && lexeme?.kind !== 'comment';
  const site = { from, to, rule: id, structural, parts: partsOf(template, (name) => captureOf(finding, name)) };
  return isCode
    ? {
        ...site,
        objection:
          imbalanceOf(skeleton, site, Object.values(finding.captures ?? {})) ??
          (finding.call?.verdict === 'likely' ? MAY_DECLARE : undefined),
      }
    : site;
}

/** Gives the template's own words the case that the pattern's words have in this match. */
function inCaseOf(text: Text, finding: Finding, site: Site): Site {
  const captures = Object.values(finding.captures ?? {});
  const own = [...text.of(finding).matchAll(/\p{L}/gu)]
    .filter(({ index }) => !captures.some(({ from, to }) => from <= finding.from + index && finding.from + index < to))
    .join('');
  const isUpper = own.length > 1 && own === own.toUpperCase() && own !== own.toLowerCase();
  let first = own !== '';
  const parts = site.parts.map((part) => {
    if (typeof part !== 'string' || !first) return part;
    if (isUpper) return part.toUpperCase();
    return part.replace(/\p{L}/u, (letter) => {
      first = false;
      return own[0] === own[0].toLowerCase() ? letter.toLowerCase() : letter.toUpperCase();
    });
  });
  return { ...site, parts };
}

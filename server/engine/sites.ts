import { SyntaxFault } from '../base/errors';
import type { Reading } from '../pattern/elements';
import { renamed } from '../pattern/spellings';
import { fillTemplate, type Template } from '../pattern/template';
import { spellingOf, staysVariable } from '../pattern/variables';
import { expanded } from '../regions/computed';
import type { Finding } from '../regions/layers';
import { captureOf } from '../regions/region';
import { ACTIONS } from '../rewrite/actions/actions';
import { imbalanceOf, strandedHeredoc } from '../rewrite/balance';
import { endsWholeStatement, startsWholeStatement } from '../rewrite/bounds';
import { refusalAsArgument } from '../rewrite/commands';
import { alignmentOf } from '../rewrite/layout/alignment';
import { layOut } from '../rewrite/layout/layout';
import { miscountedAfterPipe } from '../rewrite/pipes';
import { withFittingEnd } from '../rewrite/semicolons';
import { isSlot, MAY_DECLARE, partsOf, type Site } from '../rewrite/site';
import { listOf, type Variant } from '../rules/variant';
import type { Skeleton } from '../skeleton/skeleton';
import { bisect, outerFirst, type Span } from '../text/span';
import type { Text } from '../text/text';
import { targetOf } from '../views/diagnostics';
import { isSilenced } from '../views/silence';
import { findingsOf } from './findings';
import type { Part } from './part';
import type { Query } from './query';

/** The places in one part that a query rewrites: at least those in `within`. */
export function sitesFor(part: Part, query: Query, within: Span): Site[] {
  const { layers } = part;
  if ('pattern' in query) {
    return findingsOf(part, query, within).flatMap((finding) => siteOf(part, finding, query.preserveCase) ?? []);
  }
  const variants =
    'rules' in query
      ? layers.variants.filter(({ id }) => query.rules.includes(id))
      : 'safeFixes' in query && query.of
        ? layers.variants.filter(({ id, spec }) => spec.safe && query.of?.includes(id))
        : layers.active(({ spec }) => spec.safe);
  const fixes = layers
    .findings(variants.filter(({ spec }) => spec.fix !== undefined))
    .flatMap((finding) => siteOf(part, finding) ?? []);
  return [...fixes, ...actionSites(part, variants, 'rules' in query ? query.subject : undefined)].sort(outerFirst);
}

/** The sites of those variants that are actions. */
export function actionSites(part: Part, variants: readonly Variant[], subject?: string): Site[] {
  const sites = variants.flatMap(({ id, spec }) =>
    [...(ACTIONS[spec.action ?? '']?.all(part.skeleton, subject) ?? [])].map((site) => ({ ...site, rule: id })),
  );
  return outsideEmbeds(part, sites);
}

/** A host's actions leave its embedded code alone. */
export function outsideEmbeds({ embeds }: Part, sites: readonly Site[]): Site[] {
  const foreign = sites.length ? embeds.foreignSpans() : [];
  return sites.filter(({ from, to }) => !(foreign[bisect(foreign.length, (at) => foreign[at].to <= from)]?.from < to));
}

/** The site of a rule's fix, unless the region is unclosed or silenced. */
export function siteOf({ layers, skeleton }: Part, found: Finding, preservesCase = false): Site | undefined {
  const { id, spec } = found.variant;
  const written = found.variant.template('fix');
  if (!written || found.unclosed || (spec.message && isSilenced(skeleton, id, targetOf(found).from))) return undefined;
  const [fix, finding] = expanded(layers, found, written);
  const site = siteWith(skeleton, finding, fix, preservesCase);
  return spec.ensure
    ? {
        ...site,
        imports: listOf(spec.ensure)
          .flatMap((lines) => lines.split('\n'))
          .map((line) => line.trim())
          .filter(Boolean),
      }
    : site;
}

/** The site that puts a template in the place of a finding. */
export function siteWith(skeleton: Skeleton, finding: Finding, fix: Template, preservesCase = false): Site {
  const { language, text } = skeleton;
  const { id, spec, pattern } = finding.variant;
  const { from, to } = targetOf(finding);
  const template = preservesCase ? inCaseOf(text, finding, fix) : fix;
  const lexeme = skeleton.lexemeAt(from);
  const isVariable = pattern !== undefined && !spec.at && finding.places?.length === 0;
  const isCode = (spec.pattern ?? spec.query) !== undefined && !isVariable && !(lexeme && lexeme.from < from);
  const structural = isCode && !spec.at && lexeme?.kind !== 'comment';
  const parts = partsOf(template, (name) => captureOf(finding, name));
  const site: Site = { from, to, rule: id, structural, parts, layout: undefined, objection: undefined };
  const filled = (): string => fillTemplate(template, () => text.of(site));
  const read = pattern?.in(language);
  const reading = read instanceof SyntaxFault ? undefined : read;
  if (isVariable && reading) return variableSite(skeleton, site, reading, filled());
  if (!isCode) return site;
  const alignment = structural && read === reading ? alignmentOf(language, reading, template) : undefined;
  const code = (): string => parts.map((part) => (isSlot(part) ? text.of(part) : part)).join('');
  const laidOut = alignment && layOut(skeleton, finding, alignment);
  // Spelt out, as spreading an object takes many times longer, and there may be a site on every line.
  const written = (objection?: string): Site => ({
    from,
    to: laidOut?.to ?? to,
    rule: id,
    structural,
    parts: laidOut?.parts ?? parts,
    layout: laidOut?.layout,
    objection,
  });
  const isStatement = (): boolean => startsWholeStatement(skeleton, from) && endsWholeStatement(skeleton, to);
  const objection =
    imbalanceOf(skeleton, site, Object.values(finding.captures ?? {})) ??
    strandedHeredoc(skeleton, written()) ??
    (structural && reading
      ? (refusalAsArgument(skeleton, site, reading, code) ?? miscountedAfterPipe(skeleton, site, reading))
      : undefined) ??
    (finding.call?.verdict === 'likely' ? MAY_DECLARE : undefined) ??
    (spec.statement && !isStatement()
      ? 'its value is used, and the fix is a statement, which has none'
      : laidOut?.objection);
  return laidOut ? withFittingEnd(skeleton, written(objection)) : written(objection);
}

/** The site of a variable that is in a string, or is spelled otherwise than in the pattern. */
function variableSite(skeleton: Skeleton, site: Site, reading: Reading, code: string): Site {
  const original = skeleton.text.of(site);
  const name = renamed(reading, original, code);
  if (name !== undefined) return { ...site, parts: [name] };
  if (skeleton.language.fold(original) !== skeleton.language.fold(spellingOf(reading) ?? ''))
    return { ...site, refusal: 'the variable is spelled otherwise here, so only its name can change' };
  return staysVariable(skeleton, site, code)
    ? site
    : { ...site, objection: 'it is a variable inside a string, and the template is none' };
}

/** Gives the template's own words the case that the pattern's words have in this match. */
function inCaseOf(text: Text, finding: Finding, template: Template): Template {
  const captures = Object.values(finding.captures ?? {});
  const own = [...text.of(finding).matchAll(/\p{L}/gu)]
    .filter(({ index }) => !captures.some(({ from, to }) => from <= finding.from + index && finding.from + index < to))
    .join('');
  const isUpper = own.length > 1 && own === own.toUpperCase() && own !== own.toLowerCase();
  let first = own !== '';
  return template.map((part) => {
    if (typeof part !== 'string' || !first) return part;
    if (isUpper) return part.toUpperCase();
    return part.replace(/\p{L}/u, (letter) => {
      first = false;
      return own[0] === own[0].toLowerCase() ? letter.toLowerCase() : letter.toUpperCase();
    });
  });
}

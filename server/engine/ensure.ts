// What the imports that a rule asks for mean for its sites.
import { importFault, isImported } from '../rewrite/imported';
import type { Site } from '../rewrite/site';
import { headerOf } from '../structure/header';
import { type Edit, EVERYWHERE, isInAny, type Span } from '../text/span';
import type { Part } from './part';
import type { Placed } from './parts';

/** The sites, with those refused whose imports can be put nowhere that serves. */
export function mindingImports({ part, path }: Pick<Placed, 'part' | 'path'>, sites: readonly Site[]): Site[] {
  const last = path.at(-1);
  const faults = new Map<string, string | undefined>();
  return sites.map((site) => {
    if (!site.imports) return site;
    // An expression of a template holds no import, and only the page's author knows which script serves it.
    if (last?.embed.isExpression) {
      const missing = site.imports.find((line) => !isInScript(last.host, line));
      const refusal = missing && `it is a template's expression; add "${missing}" to the page's script first`;
      return { ...site, imports: undefined, refusal: site.refusal ?? refusal };
    }
    const refusal = site.imports.map((line) => importFault(part.skeleton, line, site, faults)).find(Boolean);
    return refusal ? { ...site, refusal: site.refusal ?? refusal } : site;
  });
}

function isInScript({ embeds }: Part, line: string): boolean {
  return embeds.all(false).some(({ isExpression, part }) => {
    if (isExpression) return false;
    part.update();
    return isImported(part.skeleton, headerOf(part.skeleton).imports, line, EVERYWHERE);
  });
}

/** The lines that the sites ask for which were rewritten, each with the span of those sites. */
export function importsOf(sites: readonly Site[], edits: readonly Edit[], skips: readonly Span[]): Map<string, Span> {
  const skipped = new Set(skips.map(({ from }) => from));
  const lines = new Map<string, Span>();
  for (const site of sites) {
    if (!site.imports || skipped.has(site.from) || !isInAny(edits, site)) continue;
    for (const line of site.imports) {
      const { from, to } = lines.get(line) ?? site;
      lines.set(line, { from: Math.min(from, site.from), to: Math.max(to, site.to) });
    }
  }
  return lines;
}

// The views of a whole document, each put together from those of its parts.
import { type Span, shifted } from '../text/span';
import { type Diagnostic, diagnostics } from '../views/diagnostics';
import { type Fold, folds, oneToALine } from '../views/folds';
import { type Hint, hints } from '../views/hints';
import { occurrences, wordOccurrences } from '../views/occurrences';
import { linkedNames, partnersAround } from '../views/partners';
import { nested, selections } from '../views/selections';
import { type Swatch, swatches } from '../views/swatches';
import { nest, type OutlineEntry, outlineEntry } from '../views/symbols';
import { wordAt } from '../views/words';
import type { Part } from './part';
import { type LanguageChoice, once, type Placed, partsAround, partsOf } from './parts';

const ownDiagnostics = ({ layers }: Part): Diagnostic[] => diagnostics(layers);

export function diagnosticsOf(root: Part, choice?: LanguageChoice, rules?: readonly string[]): Diagnostic[] {
  const own = (part: Part): Diagnostic[] => (rules ? diagnostics(part.layers, rules) : part.kept(ownDiagnostics));
  const parts = partsOf(root, { quoted: false, exact: true, choice: choice && { ...choice, named: false } }).filter(
    isChecked,
  );
  if (parts.length === 1 && parts[0].part === root) return own(root);
  return once(
    parts.flatMap(({ part, offset }) => own(part).map((found) => ({ ...found, ...shifted(found, offset) }))),
  ).sort((a, b) => a.from - b.from);
}

/** Quoted code is often an excerpt, and a template's code is not yet what the browser gets. */
export function isChecked({ path }: Placed): boolean {
  return path.every(({ host, embed }) => {
    if (embed.quoted || embed.isExpression) return false;
    const content = host.text.of(embed);
    return !host.language.spec.templateMarks?.some((mark) => content.includes(mark));
  });
}

const ownFolds = ({ layers }: Part): Fold[] => folds(layers);

const ownEntries = ({ layers, skeleton }: Part): (Span & { rule: string; entry: OutlineEntry })[] =>
  layers.findings(layers.active(({ spec }) => spec.symbol ?? spec.tag)).map((finding) => {
    const entry = outlineEntry(skeleton, finding);
    return { from: finding.from, to: finding.to, rule: entry.rule, entry };
  });

/** Every part, each with a view at hand: all that may pause is then done, and no slice repeats what follows. */
function partsWith(root: Part, view: (part: Part) => unknown): Placed[] {
  const parts = root.kept(allParts);
  for (const { part } of parts) part.kept(view);
  return parts;
}

const allParts = (root: Part): Placed[] => partsOf(root, { quoted: true });

export function foldsOf(root: Part): Fold[] {
  const all: Fold[] = [];
  for (const { part, offset } of partsWith(root, ownFolds)) {
    const line = root.text.lineAt(offset);
    for (const fold of part.kept(ownFolds))
      all.push(line ? { firstLine: fold.firstLine + line, lastLine: fold.lastLine + line, kind: fold.kind } : fold);
  }
  return oneToALine(all, root.text.lineCount);
}

export function outlineOf(root: Part): OutlineEntry[] {
  const entries = partsWith(root, ownEntries).flatMap(({ part, offset }) =>
    part.kept(ownEntries).map(({ from, to, rule, entry }) => ({
      from: from + offset,
      to: to + offset,
      rule,
      entry: {
        from: entry.from + offset,
        to: entry.to + offset,
        name: entry.name,
        rule,
        isTag: entry.isTag,
        selection: shifted(entry.selection, offset),
        children: [],
      },
    })),
  );
  // Embedded code knows best where its own comment ends.
  return nest(
    once(entries.reverse())
      .map(({ entry }) => entry)
      .reverse(),
  );
}

export function hintsOf(root: Part, span: Span): Hint[] {
  root.update();
  const inner = root.embeds.within(span).flatMap(({ from, part }) =>
    hintsOf(part, { from: Math.max(0, span.from - from), to: span.to - from }).map((hint) => ({
      ...hint,
      offset: hint.offset + from,
    })),
  );
  return [...hints(root.layers, span), ...inner].sort((a, b) => a.offset - b.offset);
}

/** In order. Of two on the same text, that of the innermost code counts. */
export function swatchesOf(root: Part, span: Span): Swatch[] {
  const own = swatches(root.layers, span);
  const inner = root.embeds.within(span).flatMap(({ from, part }) =>
    swatchesOf(part, { from: Math.max(0, span.from - from), to: span.to - from }).map((swatch) => ({
      ...swatch,
      ...shifted(swatch, from),
    })),
  );
  return once([...inner, ...own]).sort((a, b) => a.from - b.from);
}

/** A pair is looked for in the innermost part, and a word in the whole document. */
export function occurrencesAt(root: Part, offset: number, within: Span): Span[] {
  const { part, offset: start } = innermost(root, offset);
  return occurrences(root.layers, offset, { layers: part.layers, start }, within);
}

export function sameWordsAt(root: Part, offset: number): Span[] {
  const { part, offset: start } = innermost(root, offset);
  const word = wordAt(part.skeleton, offset - start);
  return word ? wordOccurrences(root.text, part.language, shifted(word, start), { from: 0, to: root.text.length }) : [];
}

export function partnersAt(root: Part, offset: number): Span[] {
  for (const { part, offset: start } of partsAround(root, { from: offset, to: offset }).reverse()) {
    const marks = partnersAround(part.layers, offset - start);
    if (marks.length) return marks.map((span) => shifted(span, start));
  }
  return [];
}

export function linkedNamesAt(root: Part, offset: number): Span[] {
  const { part, offset: start } = innermost(root, offset);
  return linkedNames(part.layers.skeleton, offset - start).map((span) => shifted(span, start));
}

export function selectionsAt(root: Part, offset: number): Span[] {
  const [own, ...outer] = partsAround(root, { from: offset, to: offset }).reverse();
  const spansOf = ({ part, offset: start }: Placed): Span[] =>
    selections(part.layers, offset - start).map((span) => shifted(span, start));
  const length = own.part.text.length;
  return nested([
    ...spansOf(own),
    ...outer.flatMap(spansOf).filter(({ from, to }) => from <= own.offset && own.offset + length <= to),
  ]);
}

const innermost = (root: Part, offset: number): Placed =>
  partsAround(root, { from: offset, to: offset }).at(-1) as Placed;

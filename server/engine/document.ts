import { TIMED_OUT, within } from '../base/deadline';
import { UserError } from '../base/errors';
import { GLOB_BUDGET_MS, MAX_DOCUMENT, MAX_EMBED_DEPTH, NEST_TOO_DEEP, QUICK_PARSE_LENGTH } from '../base/limits';
import type { Language } from '../language/language';
import { Budget } from '../regions/budget';
import { type Finding, Layers } from '../regions/layers';
import type { RuleSet } from '../rules/rule-set';
import type { StyleCode } from '../rules/styles';
import { listOf, type Variant } from '../rules/variant';
import { Skeleton } from '../skeleton/skeleton';
import { type Edit, type Span, shifted } from '../text/span';
import { Text } from '../text/text';
import { type Diagnostic, diagnostics } from '../views/diagnostics';
import { type Fold, folds } from '../views/folds';
import { type Hint, hints } from '../views/hints';
import { occurrences } from '../views/occurrences';
import { type Painted, Painter } from '../views/painter';
import { nest, type OutlineEntry, outlineEntry } from '../views/symbols';
import { Embeds } from './embeds';
import { chooseLanguage } from './language-choice';

export interface DocumentOptions {
  readonly ruleSet: RuleSet;
  readonly path?: string;
  /** The editor's name for the language: a clue, which the user's own `files` overrule. */
  readonly languageId?: string;
  /** The language, whatever the clues say. */
  readonly language?: Language;
  readonly chunkLength?: number;
  /** In place of the usual limit for one rule, in seconds; 0 is none. */
  readonly timeout?: number;
  /** A long text is read by its delimiters until `finishParse` is done. */
  readonly defersParse?: boolean;
  /** The document that this one is embedded in. */
  readonly host?: Document;
}

export interface StyledSpan extends Span {
  readonly styleCode: StyleCode;
}

export const TOO_LARGE = 'it is larger than the limit of 64 MiB for a document';

/** The entry to the engine: one text under one rule set, with every cache. All offsets are UTF-16 units. */
export class Document {
  readonly text: Text;
  readonly language: Language;
  readonly skeleton: Skeleton;
  readonly depth: number;
  /** Counts the edits. */
  revision = 0;
  private readonly budget: Budget;
  private readonly stack: Layers;
  private readonly notes: string[] = [];
  private views?: { painter: Painter; embeds: Embeds };

  constructor(
    content: string,
    readonly options: DocumentOptions,
  ) {
    const { ruleSet, host, timeout } = options;
    if (content.length > MAX_DOCUMENT) throw new UserError(TOO_LARGE);
    this.text = new Text(content, options.chunkLength);
    this.language =
      options.language ??
      chooseLanguage(ruleSet, { ...options, firstLine: content.slice(0, 200) }, this.notes) ??
      ruleSet.languages.plainText;
    this.depth = host ? host.depth + 1 : 0;
    const variants = this.applicableVariants();
    const customIds = [...new Set(variants.filter(({ custom }) => custom).map(({ id }) => id))];
    this.budget = host?.budget ?? new Budget(() => this.text.length, customIds, timeout);
    const delimitersOnly = host !== undefined && !variants.some(({ spec }) => spec.query);
    this.skeleton = new Skeleton(this.language, this.text, { fragment: host !== undefined, delimitersOnly, timeout });
    this.skeleton.provisional =
      !host && !!options.defersParse && this.language.grammarGivesSkeleton && content.length > QUICK_PARSE_LENGTH;
    this.stack = new Layers(this.skeleton, ruleSet, variants, this.budget);
  }

  /** The regions of every rule, up to date with the text. */
  get layers(): Layers {
    this.skeleton.update();
    return this.stack;
  }

  /** Why something is missing from the answers so far: each names a limit or a faulty rule. */
  get failures(): string[] {
    const tooDeep = this.stack.brackets.knownTooDeep ? [`its brackets ${NEST_TOO_DEEP}, so they are not paired`] : [];
    return [...new Set([...this.notes, ...this.skeleton.failures, ...tooDeep, ...this.budget.failures.values()])];
  }

  /** As `failures`, but only those that turned off one of these rules. */
  failuresOf(ids: readonly string[]): string[] {
    return [...new Set(ids.flatMap((id) => this.budget.failures.get(id) ?? []))];
  }

  /** Works on the first parse of a long text until `deadline`, and says whether it is done. */
  finishParse(deadline = Infinity): boolean {
    const { provisional, syntax } = this.skeleton;
    if (deadline === Infinity) this.skeleton.provisional = false;
    else if (provisional && syntax && !syntax.parsed)
      return syntax.parseSlice(Math.max(1, deadline - performance.now()));
    return true;
  }

  /** Whether a fresh parse could give other regions than the tree that the edits led to. */
  get dependsOnParseHistory(): boolean {
    const readsTree = this.language.grammarGivesSkeleton || this.stack.variants.some(({ spec }) => spec.query);
    return readsTree && (this.skeleton.syntax?.doubtful ?? false);
  }

  edit(edit: Edit): void {
    this.skeleton.edit(edit);
    this.revision++;
    if (!this.options.host) this.budget.renew();
  }

  /** The tokens of a run of chunks, or undefined if `deadline` came first. */
  paint(first: number, last: number, deadline = Infinity): Painted[] | undefined {
    if (!this.skeleton.update(deadline)) return undefined;
    this.embeds.refresh();
    return this.painter.paint(first, last, deadline);
  }

  /** The tokens that overlap a span: sorted, each on one line, never overlapping. */
  tokens({ from, to }: Span = { from: 0, to: this.text.length }): StyledSpan[] {
    const first = this.text.indexAt(from);
    const tokens: StyledSpan[] = [];
    for (const [offset, { runs }] of (this.paint(first, this.text.indexAt(Math.max(from, to - 1))) ?? []).entries()) {
      const start = this.text.starts[first + offset];
      for (let at = 0; at < runs.length; at += 3) {
        if (start + runs[at] < to && start + runs[at + 1] > from)
          tokens.push({ from: start + runs[at], to: start + runs[at + 1], styleCode: runs[at + 2] });
      }
    }
    return tokens;
  }

  /** Does the slow part of `diagnostics` until `deadline`, and says whether it is done. */
  warmDiagnostics(deadline: number): boolean {
    return (
      this.skeleton.update(deadline) &&
      this.stack.warm(
        this.stack.active(({ spec }) => spec.message),
        deadline,
      )
    );
  }

  diagnostics(): Diagnostic[] {
    return diagnostics(this.layers);
  }

  folds(): Fold[] {
    return folds(this.layers);
  }

  outline(): OutlineEntry[] {
    const entries = this.findings(
      ({ id, spec }) => (spec.symbol ?? spec.tag) && this.options.ruleSet.rules.get(id)?.enabled,
    ).map(({ document, finding, offset }) => {
      const entry = outlineEntry(document.skeleton, finding);
      return { ...entry, ...shifted(entry, offset), selection: shifted(entry.selection, offset) };
    });
    return nest(entries);
  }

  occurrences(offset: number): Span[] {
    return occurrences(this.layers, offset);
  }

  hints(span: Span): Hint[] {
    return hints(this.layers, span);
  }

  /** The regions of the variants that pass a test, here and in embedded code, each with the offset of its document. */
  findings(test: (variant: Variant) => unknown): { document: Document; finding: Finding; offset: number }[] {
    const own = this.layers
      .findings(this.stack.variants.filter(test))
      .map((finding) => ({ document: this as Document, finding, offset: 0 }));
    const keyOf = ({ finding, offset }: (typeof own)[0]): string =>
      `${finding.variant.id} ${finding.from + offset} ${finding.to + offset}`;
    const embedded = this.embeds
      .all()
      .flatMap(({ from, document }) =>
        document.findings(test).map((found) => ({ ...found, offset: found.offset + from })),
      );
    if (!embedded.length) return own;
    return [...new Map([...embedded, ...own].map((found) => [keyOf(found), found])).values()].sort(
      (a, b) => a.finding.from + a.offset - b.finding.from - b.offset,
    );
  }

  /**
   * The regions of a pattern or regex that the user typed. It gets layers and a budget of its own, which are thrown
   * away, so that no later answer depends on it. Throws if it passes its limit.
   */
  findingsOnce(variant: Variant): Finding[] {
    const budget = new Budget(() => this.text.length, [], this.options.timeout);
    const layers = new Layers(this.skeleton, this.options.ruleSet, this.layers.variants, budget);
    try {
      const findings = layers.findings([variant]);
      const [failure] = budget.failures.values();
      if (failure)
        throw new UserError(
          failure
            .replace(`rule "${variant.id}"`, `the ${variant.id}`)
            .replace(/(?:, and)? is off for this document/, ''),
        );
      return findings;
    } finally {
      layers.dispose();
    }
  }

  get painter(): Painter {
    return this.openViews().painter;
  }

  get embeds(): Embeds {
    return this.openViews().embeds;
  }

  dispose(): void {
    this.views?.embeds.dispose();
    this.stack.dispose();
    this.skeleton.syntax?.dispose();
  }

  private openViews(): { painter: Painter; embeds: Embeds } {
    if (!this.views) {
      const open = (content: string, language: Language): Document =>
        new Document(content, { ...this.options, language, host: this });
      const embeds = new Embeds(
        this,
        this.depth < MAX_EMBED_DEPTH ? this.stack.active(({ spec }) => spec.embed) : [],
        open,
      );
      this.views = { embeds, painter: new Painter(this.stack, embeds) };
    }
    return this.views;
  }

  private applicableVariants(): Variant[] {
    const { ruleSet, path } = this.options;
    const names = this.language.ids.flatMap((id) => [id, ...listOf(ruleSet.languages.specOf(id)?.aliases)]);
    const all = [...ruleSet.rules.values()].flatMap(({ variants }) => variants);
    const hasGlobs = ({ custom, spec }: Variant): boolean => custom && (spec.files ?? spec.notFiles) !== undefined;
    let current: Variant | undefined;
    const choose = (): Variant[] =>
      all.filter((variant) => {
        current = variant;
        return variant.appliesTo(names, path);
      });
    const chosen = all.some(hasGlobs) ? within(GLOB_BUDGET_MS, choose) : choose();
    if (chosen !== TIMED_OUT) return chosen;
    this.notes.push(
      `the globs of rule "${current?.id}" took more than their limit of 1 s; rules with globs are off for this document`,
    );
    return all.filter((variant) => !hasGlobs(variant) && variant.appliesTo(names, path));
  }
}

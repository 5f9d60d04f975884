import { TIMED_OUT, within } from '../base/deadline';
import { GLOB_BUDGET_MS, MAX_EMBED_DEPTH, NEST_TOO_DEEP } from '../base/limits';
import type { Language } from '../language/language';
import { Budget } from '../regions/budget';
import { type CollectedWords, type Finding, Layers } from '../regions/layers';
import { findOnce } from '../regions/one-off';
import type { RuleSet } from '../rules/rule-set';
import type { Variant } from '../rules/variant';
import { Skeleton } from '../skeleton/skeleton';
import { nestingsOf } from '../structure/pairs/pairs';
import { type Edit, EVERYWHERE, type Span } from '../text/span';
import { Text } from '../text/text';
import { type Painted, Painter, type StyledSpan } from '../views/painter';
import { Embeds } from './embeds';
import { embeddersOf, namesOf, variantsFor } from './language-choice';
import { mayCutLines } from './long-lines';
import type { Inheritance } from './server-code';

export interface PartOptions {
  readonly ruleSet: RuleSet;
  readonly path?: string;
  readonly chunkLength?: number;
  /** No chunk ends inside a line, however long that is. */
  readonly wholeLines?: boolean;
  /** For `words` from all files: what each rule has captured in the others. */
  readonly words?: CollectedWords;
  /** In place of the usual limit for one rule, in seconds; 0 is none. */
  readonly timeout?: number;
}

/** A text in one language, with every cache: a whole file, or a piece of code embedded in another part. */
export class Part {
  readonly text: Text;
  readonly skeleton: Skeleton;
  readonly embeds: Embeds<Part>;
  readonly depth: number;
  readonly budget: Budget;
  private readonly stack: Layers;
  private readonly notes: string[] = [];
  private madePainter?: Painter;
  private exactTwin?: Part;
  private plainTwin?: Part;
  private remembered = { state: 0, views: new Map<unknown, unknown>() };
  private edits = 0;

  constructor(
    content: string,
    readonly language: Language,
    readonly options: PartOptions,
    private readonly host?: Part,
    /** Embedded code is painted by its delimiters, as a page can have hundreds of pieces to parse. */
    private readonly isRough = false,
    budget = host?.budget,
    private readonly inheritance?: Inheritance,
  ) {
    const { ruleSet, timeout } = options;
    this.depth = host ? host.depth + 1 : 0;
    const variants = this.applicableVariants();
    const cutsLines = !options.wholeLines && !host && mayCutLines(language, ruleSet, variants);
    this.text = new Text(content, options.chunkLength, cutsLines);
    const customIds = [...new Set(variants.filter(({ custom }) => custom).map(({ id }) => id))];
    this.budget = budget ?? new Budget(() => this.text.length, customIds, timeout);
    // A grammar that wants a preamble would take a bare piece of code for text.
    const lacksPreamble = host !== undefined && language.spec.nodes?.preamble !== undefined;
    const delimitersOnly = (isRough || lacksPreamble) && !variants.some(({ needsTree }) => needsTree);
    this.skeleton = new Skeleton(language, this.text, { fragment: host !== undefined, delimitersOnly, timeout });
    const embedders = embeddersOf(ruleSet, language).filter(
      // Turning off the built-in rule only stops the painting: a script is still no HTML.
      (variant) => variant.spec.embedding || (variants.includes(variant) && ruleSet.rules.get(variant.id)?.enabled),
    );
    embedders.push(...(inheritance?.variants ?? []));
    this.stack = new Layers(this.skeleton, ruleSet, variants, this.budget, embedders, options.words);
    const open = (text: string, own: Language, handed?: Inheritance): Part =>
      new Part(text, own, options, this, own.grammarGivesSkeleton, this.budget, handed);
    this.embeds = new Embeds(
      this.stack,
      this.depth < MAX_EMBED_DEPTH ? embedders : [],
      host !== undefined,
      open,
      inheritance?.page,
    );
  }

  /** The regions of every rule, up to date with the text. */
  get layers(): Layers {
    this.update();
    return this.stack;
  }

  get painter(): Painter {
    this.madePainter ??= new Painter(this.stack, this.embeds);
    return this.madePainter;
  }

  /** The same text with its grammar's reading of comments and strings, for whatever checks or changes it. */
  get exact(): Part {
    return this.isRough ? this.twin : this;
  }

  /** The same text with whole lines: for a query, which may be any pattern, regex or rule. */
  get whole(): Part {
    return this.text.hasCuts ? this.twin : this;
  }

  get asPlainText(): Part {
    this.plainTwin ??= new Part(this.text.toString(), this.options.ruleSet.languages.plainText, this.options);
    return this.plainTwin;
  }

  private get twin(): Part {
    this.exactTwin ??= new Part(
      this.text.toString(),
      this.language,
      { ...this.options, wholeLines: true },
      this.host,
      false,
      this.budget,
      this.inheritance,
    );
    return this.exactTwin;
  }

  /** Why something is missing from the answers so far: each names a limit or a faulty rule. */
  get failures(): string[] {
    const nestings = [...nestingsOf(this.skeleton).values()];
    return [
      ...this.notes,
      ...this.skeleton.failures,
      ...(this.stack.brackets.knownTooDeep ? [`its brackets ${NEST_TOO_DEEP}, so they are not paired`] : []),
      ...(nestings.some(({ knownTooDeep }) => knownTooDeep)
        ? [`its blocks or tags ${NEST_TOO_DEEP}, so they are not paired`]
        : []),
      ...nestings.flatMap(({ failure }) => failure ?? []),
      ...this.budget.failures.values(),
      ...(this.exactTwin?.failures ?? []),
    ];
  }

  /** Whether a fresh parse could give other regions than the tree that the edits led to. */
  get dependsOnParseHistory(): boolean {
    return (this.skeleton.readsTree || this.hasQueries) && (this.skeleton.syntax?.doubtful ?? false);
  }

  get hasQueries(): boolean {
    return this.stack.variants.some(({ needsTree }) => needsTree);
  }

  get corrections(): number {
    return this.stack.changes;
  }

  /** What `view` makes of this part, which is kept while the part stays as it is. */
  kept<T>(view: (part: Part) => T): T {
    this.update();
    // None of the three ever falls.
    const state = this.edits + this.corrections + this.budget.failures.size;
    if (this.remembered.state !== state) this.remembered = { state, views: new Map() };
    const { views } = this.remembered;
    if (!views.has(view)) {
      views.set(view, view(this));
      this.text.pauseIfDue();
    }
    return views.get(view) as T;
  }

  edit(edit: Edit): void {
    this.edits++;
    this.skeleton.edit(edit);
    this.embeds.follow(edit);
    this.exactTwin?.dispose();
    this.plainTwin?.dispose();
    this.exactTwin = this.plainTwin = undefined;
  }

  update(): void {
    this.skeleton.update();
    // A user's regexes for blocks run here, under their limit, and not wherever a block is first asked for.
    if (this.language.custom) for (const nesting of nestingsOf(this.skeleton).values()) nesting.findAll();
  }

  /** The tokens of a run of chunks. */
  paint(first: number, last: number): Painted[] {
    this.update();
    this.embeds.look(first, last);
    return this.painter.paint(first, last);
  }

  /** The tokens that overlap a span: sorted, each on one line, never overlapping. */
  tokens({ from, to }: Span): StyledSpan[] {
    const first = this.text.indexAt(from);
    const tokens: StyledSpan[] = [];
    for (const [offset, { runs, exacts }] of this.paint(first, this.text.indexAt(Math.max(from, to - 1))).entries()) {
      const start = this.text.starts[first + offset];
      for (let at = 0; at < runs.length; at += 3) {
        if (start + runs[at] < to && start + runs[at + 1] > from)
          tokens.push({
            from: start + runs[at],
            to: start + runs[at + 1],
            styleCode: runs[at + 2],
            exact: exacts?.[at / 3],
          });
      }
    }
    return tokens;
  }

  /** The regions of a pattern or regex that the user typed: at least those in `within`. Throws if it passes its limit. */
  findingsOnce(variant: Variant, within: Span = EVERYWHERE): Finding[] {
    const span = { from: Math.max(0, within.from), to: Math.min(within.to, this.text.length) };
    return span.from > span.to ? [] : findOnce(this.layers, variant, span, this.options.timeout);
  }

  dispose(): void {
    this.exactTwin?.dispose();
    this.plainTwin?.dispose();
    this.embeds.dispose();
    this.stack.dispose();
    this.skeleton.syntax?.dispose();
  }

  private applicableVariants(): Variant[] {
    const { ruleSet, path } = this.options;
    const names = namesOf(ruleSet, this.language);
    const all = variantsFor(ruleSet, this.language);
    const hasGlobs = ({ custom, spec, overrides }: Variant): boolean =>
      (custom && (spec.files ?? spec.notFiles) !== undefined) || overrides.some(({ scope }) => hasGlobs(scope));
    let current: Variant | undefined;
    const choose = (): Variant[] =>
      all.flatMap((variant) => {
        current = variant;
        return variant.appliesTo(names, path) ? variant.specialised(names, path) : [];
      });
    const chosen = all.some(hasGlobs) ? within(GLOB_BUDGET_MS, choose) : choose();
    if (chosen !== TIMED_OUT) return chosen;
    this.notes.push(
      `the globs of rule "${current?.id}" took more than their limit of ${GLOB_BUDGET_MS / 1000} s; rules with globs are off for this document`,
    );
    return all.filter((variant) => !hasGlobs(variant) && variant.appliesTo(names, path));
  }
}

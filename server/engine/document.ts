import { UserError } from '../base/errors';
import { HORIZON_CHUNKS, MAX_DOCUMENT, MIB, QUICK_PARSE_LENGTH, SIGN_SIGHT } from '../base/limits';
import { dialectIn, guessLanguage } from '../language/choice';
import type { Language } from '../language/language';
import type { Built } from '../rewrite/builder';
import type { RuleSet } from '../rules/rule-set';
import { contains, type Edit, EVERYWHERE, type Span } from '../text/span';
import type { Text } from '../text/text';
import type { Diagnostic } from '../views/diagnostics';
import type { Fold } from '../views/folds';
import type { Hint } from '../views/hints';
import type { Painted, StyledSpan } from '../views/painter';
import type { Swatch } from '../views/swatches';
import type { OutlineEntry } from '../views/symbols';
import { type Cells, virtualCells } from '../views/virtual-cells';
import { explain } from './explain';
import { chooseLanguage } from './language-choice';
import { nodesAt, type SyntaxNode } from './nodes';
import { type Choice, choicesAt, type Prospect, prospectsAt } from './offers';
import { Part, type PartOptions } from './part';
import type { LanguageChoice } from './parts';
import type { Query } from './query';
import { type Repetition, repetitionAt } from './repeat';
import { rewriteTargets, type Target, targetsOf } from './rewrite';
import { type SearchResult, search } from './search';
import { partFor, type Rewriting, type Rewritten, rewriteAll, withSteps } from './steps';
import {
  diagnosticsOf,
  foldsOf,
  hintsOf,
  linkedNamesAt,
  occurrencesAt,
  outlineOf,
  partnersAt,
  sameWordsAt,
  selectionsAt,
  swatchesOf,
} from './views';

export type { Built };

export interface DocumentOptions extends PartOptions {
  /** The editor's name for the language: a clue, which the user's own `files` overrule. */
  readonly languageId?: string;
  /** The language, whatever the clues say. The text may still show which dialect of it. */
  readonly language?: Language;
  /** Searches, rewrites and diagnostics are only for the parts in this language. */
  readonly only?: LanguageChoice;
}

export const TOO_LARGE = `it is larger than the limit of ${MAX_DOCUMENT / MIB} MiB for a document`;

/**
 * The whole of the engine, as the front ends see it: one text under one rule set. They ask it questions, and may do so
 * in slices. All offsets are UTF-16 units.
 */
export class Document {
  /** To read, and never to change. */
  readonly text: Text;
  readonly language: Language;
  private readonly root: Part;
  private readonly notes: string[] = [];
  private edits = 0;
  private shortPaints = 0;

  constructor(
    content: string,
    private readonly options: DocumentOptions,
  ) {
    if (content.length > MAX_DOCUMENT) throw new UserError(TOO_LARGE);
    this.language = this.languageOf(content);
    this.root = new Part(content, this.language, options);
    this.text = this.root.text;
  }

  /** Counts the edits. */
  get revision(): number {
    return this.edits;
  }

  get path(): string | undefined {
    return this.options.path;
  }

  get ruleSet(): RuleSet {
    return this.options.ruleSet;
  }

  /** Counts the times that colours may have changed with no edit there, as when a parse corrected the delimiters. */
  get corrections(): number {
    return this.root.corrections + this.shortPaints;
  }

  /** Whether the last paint was all that `settle` would have made it. */
  get isSettled(): boolean {
    return this.root.skeleton.isSettled;
  }

  /** Why something is missing from the answers so far: each names a limit or a faulty rule. */
  get failures(): string[] {
    return [...new Set([...this.notes, ...this.root.failures])];
  }

  /** Whether `parseAfresh` could change an answer: while a text has errors, a parser's recovery depends on the edits. */
  get dependsOnParseHistory(): boolean {
    return this.root.dependsOnParseHistory;
  }

  /** As `failures`, but only those that turned off one of these rules. */
  failuresOf(ids: readonly string[]): string[] {
    return [...new Set(ids.flatMap((id) => this.root.budget.failures.get(id) ?? []))];
  }

  edit(edit: Edit): void {
    this.root.edit(edit);
    this.root.budget.renew();
    this.edits++;
  }

  /** Whether the edits have made the text one that would be opened in another language, as a `#!` line does. */
  get hasOutgrownLanguage(): boolean {
    const { text } = this;
    const tail = text.slice(Math.max(SIGN_SIGHT, text.length - SIGN_SIGHT), Math.max(SIGN_SIGHT, text.length));
    return this.languageOf(text.slice(0, Math.min(SIGN_SIGHT, text.length)) + tail) !== this.language;
  }

  /** Another text under the same options. */
  withText(content: string, words = this.options.words): Document {
    return new Document(content, { ...this.options, language: this.language, words });
  }

  /** Does what a quick paint left undone. */
  settle(): void {
    if (this.root.skeleton.stoppedShort) this.shortPaints++;
    this.root.skeleton.stoppedShort = false;
    this.root.update();
  }

  /** Parses from nothing, if `dependsOnParseHistory`. */
  parseAfresh(): void {
    const { skeleton } = this.root;
    if (this.dependsOnParseHistory) skeleton.syntax?.parseAfresh();
    if (skeleton.readsTree || this.root.hasQueries) skeleton.tree();
    this.settle();
  }

  /**
   * The tokens of a run of chunks. In a long text, a `quick` paint waits for no parse, and takes what lies well past
   * the run to be as it was before the last edits.
   */
  paint(first: number, last: number, quick = false): Painted[] {
    return this.upTo(last, quick, () => this.root.paint(first, last));
  }

  /** The colours that are spelt out in a span. `quick` is as for `paint`. */
  swatches(span: Span = { from: 0, to: this.text.length }, quick = false): Swatch[] {
    if (!this.ruleSet.features.colors) return [];
    return this.upTo(this.text.indexAt(span.to), quick, () => swatchesOf(this.root, span));
  }

  /** The `virtual` rectangles on the lines that end in a span. `quick` is as for `paint`. */
  virtualCells(span: Span = { from: 0, to: this.text.length }, quick = false): Cells[] {
    return this.upTo(this.text.indexAt(span.to), quick, () => virtualCells(this.root.layers, span));
  }

  /** The tokens that overlap a span: sorted, each on one line, never overlapping. */
  tokens(span: Span = { from: 0, to: this.text.length }): StyledSpan[] {
    return this.root.tokens(span);
  }

  /** Those of the enabled rules; or of `rules`, enabled or not. */
  diagnostics(rules?: readonly string[]): Diagnostic[] {
    return diagnosticsOf(this.root, this.options.only, rules);
  }

  folds(): Fold[] {
    return foldsOf(this.root);
  }

  outline(): OutlineEntry[] {
    return outlineOf(this.root);
  }

  /** With `within`, a word is looked for only there. */
  occurrences(offset: number, within: Span = { from: 0, to: this.text.length }): Span[] {
    return occurrencesAt(this.root, offset, within);
  }

  /** Every occurrence of the word at `offset`, be it a keyword or prose. */
  sameWords(offset: number): Span[] {
    return sameWordsAt(this.root, offset);
  }

  /** The ends and middles of the pair that `offset` is on, or else of the innermost one around it. */
  partners(offset: number): Span[] {
    return partnersAt(this.root, offset);
  }

  /** The syntax nodes that touch a span, outermost first, in the innermost code there that has a grammar. */
  nodes(span: Span): SyntaxNode[] {
    return nodesAt(this.root, span);
  }

  /** Ever larger spans around `offset`, each holding the one before. */
  selections(offset: number): Span[] {
    return selectionsAt(this.root, offset);
  }

  /** On the name of a tag or an environment, its two names; elsewhere, nothing. */
  linkedNames(offset: number): Span[] {
    return linkedNamesAt(this.root, offset);
  }

  hints(span: Span): Hint[] {
    return hintsOf(this.root, span);
  }

  /** Says, a fact a line, why the character at `offset` looks as it does. `place` shows a rule file's name. */
  explain(offset: number, place: (file: string) => string = (file) => file): string[] {
    return explain(this.root, offset, place);
  }

  /** The matches that lie wholly `within` a span. */
  search(query: Query, within = EVERYWHERE): SearchResult[] {
    const own = 'rules' in query ? { ...query, rules: withSteps(this.ruleSet, query.rules) } : query;
    return search(partFor(this.root, query), own, within, this.options.only).filter((found) => contains(within, found));
  }

  /** The places that a rewrite is about. They hold until the next edit. For `wrap` the span is the selection, and for `atCursor` the cursor. */
  targets(query: Query, within = EVERYWHERE): Target[] {
    return targetsOf(partFor(this.root, query), query, within, this.options.only);
  }

  /** The edits that rewrite the matches of a query, with all its steps, and the matches that were left. */
  rewrite(query: Query, options: Rewriting = {}): Rewritten {
    return rewriteAll(this.root, query, options, this.options.only);
  }

  /** The same for some targets. */
  rewriteTargets(targets: readonly Target[], force = false): Built {
    return rewriteTargets(targets, force);
  }

  /** For each wanted rule, its innermost match at a cursor or selection, if that can be rewritten safely. */
  choicesAt(range: Span, wanted: (rule: string, isFix: boolean) => boolean): Choice[] {
    return choicesAt(this.root, range, wanted);
  }

  /** The actions on lists, blocks and parentheses that apply at a cursor. No edit is built. */
  prospectsAt(cursor: number, reach: (rule: string) => 'on' | 'around' | undefined): Prospect[] {
    return prospectsAt(this.root, cursor, reach);
  }

  /** What the edit on the cursor's line teaches, given the text as it was saved. */
  repetitionAt(cursor: number, saved: string): Repetition | undefined {
    return repetitionAt(this.root, cursor, saved);
  }

  dispose(): void {
    this.root.dispose();
  }

  private languageOf(text: string): Language {
    const { ruleSet, language } = this.options;
    if (language) return dialectIn(ruleSet.languages, language, text);
    return chooseLanguage(ruleSet, { ...this.options, text }, this.notes) ?? guessLanguage(ruleSet.languages, text);
  }

  private upTo<T>(lastChunk: number, quick: boolean, work: () => T): T {
    const { skeleton } = this.root;
    if (quick && this.text.length > QUICK_PARSE_LENGTH) skeleton.horizon = lastChunk + HORIZON_CHUNKS;
    try {
      return work();
    } finally {
      skeleton.horizon = undefined;
    }
  }
}

import type { Tree } from 'web-tree-sitter';
import type { Language } from '../language/language';
import { bisect, type Edit, type Span } from '../text/span';
import { type Splice, Text } from '../text/text';
import { Enclosures } from './enclosures';
import { type ChunkScan, codeOf, DIRECTIVE_LINE, IF, isOpener, type Lexeme, offsetOf } from './scan';
import { Scans } from './scans';
import { SyntaxTree } from './syntax-tree';

/** A cache that is parallel to the chunks. */
export interface SkeletonObserver {
  /** These chunks were replaced. */
  splice(splice: Splice): void;
  /** This chunk's text is the same, but not its scan. */
  invalidate(index: number): void;
  /** The syntax tree differs in these spans. */
  treeChanged?(tree: Tree | undefined, spans: readonly Span[]): void;
}

export interface SkeletonOptions {
  /** The text is a piece of code, not a whole file. */
  readonly fragment?: boolean;
  /** Use the delimiters even where the grammar gives the skeleton. */
  readonly delimitersOnly?: boolean;
  /** The user's own time limit, in seconds. */
  readonly timeout?: number;
}

const AS_PIECE: SkeletonOptions = { fragment: true, delimitersOnly: true };
/** A replacement is read once for its slots, and again for its shape. */
let lastPiece: Skeleton | undefined;

/**
 * Which spans of a text are comments and strings, and which brackets pair. Call `update` after edits and before
 * reading. Every read is noted in the text, so a cache knows which chunks its entry depends on.
 */
export class Skeleton {
  readonly observers: SkeletonObserver[] = [];
  readonly syntax?: SyntaxTree;
  /** While it is set, `update` does not parse, and leaves stale scans as they are past the chunk with this index. */
  horizon?: number;
  /** Where the structure keeps its pairs of block words and tags. It asks for them at nearly every token. */
  nestings?: unknown;
  /** Some reader stopped at the horizon. Whoever set that takes this back. */
  stoppedShort = false;
  private settled = false;
  /** The furthest horizon since the last edit. */
  private reached = -1;
  private fromTree = false;
  private scannedTwin?: Skeleton;
  private readonly scans: Scans;
  private readonly enclosures: Enclosures;

  constructor(
    readonly language: Language,
    readonly text: Text,
    readonly options: SkeletonOptions = {},
  ) {
    const { grammar } = language.spec;
    if (grammar && !options.delimitersOnly) this.syntax = new SyntaxTree(grammar, text, options.timeout);
    const invalidate = (index: number): void => {
      for (const observer of this.observers) observer.invalidate(index);
    };
    this.scans = new Scans(language, text, options, invalidate);
    this.enclosures = new Enclosures(text, this.scans, invalidate);
    this.observers.push(this.enclosures);
  }

  /** The skeleton of a short piece of code, by delimiters. */
  static of(language: Language, code: string): Skeleton {
    if (lastPiece?.language === language.inline && lastPiece.text.chunks[0].text === code) return lastPiece;
    const skeleton = new Skeleton(language.inline, new Text(code, Infinity), AS_PIECE);
    skeleton.update();
    lastPiece = skeleton;
    return skeleton;
  }

  get failures(): string[] {
    return [this.syntax?.failure ?? [], this.scans.failure ?? []].flat();
  }

  /** The language's delimiters passed their limit, so nothing is known of its comments and strings. */
  get unread(): boolean {
    return this.scans.failure !== undefined;
  }

  /** Nothing was left undone for a horizon's sake. */
  get isSettled(): boolean {
    return this.settled && !this.stoppedShort;
  }

  /** Whether a reader that has got to this chunk is to take it for the last, for the horizon's sake. */
  stopsAt(index: number): boolean {
    const stops = this.horizon !== undefined && index >= this.horizon;
    this.stoppedShort ||= stops;
    return stops;
  }

  /** The tree has had the last word on comments and strings. */
  get readsTree(): boolean {
    return this.fromTree;
  }

  /** Whether the delimiters alone, whatever the tree says, find a comment or string that runs to the text's end. */
  get endsInsideLexeme(): boolean {
    const last = this.text.chunks.length - 1;
    return (this.scans.scannedAt(last).lexemes.at(-1)?.to ?? 0) > this.text.chunks[last].text.length;
  }

  /** The same text as the delimiters alone read it: a second opinion, where the tree has had the last word. */
  get byDelimiters(): Skeleton {
    if (!this.fromTree) return this;
    const { language, text, options } = this;
    this.scannedTwin ??= new Skeleton(language, new Text(text.toString(), text.chunkLength), {
      ...options,
      delimitersOnly: true,
    });
    this.scannedTwin.update();
    return this.scannedTwin;
  }

  edit(edit: Edit): void {
    this.settled = false;
    this.reached = -1;
    this.scannedTwin = undefined;
    const change = (): void => {
      const splice = this.text.replace(edit);
      this.scans.splice(splice);
      for (const observer of this.observers) observer.splice(splice);
    };
    if (this.syntax) this.syntax.follow(edit, change);
    else change();
  }

  /** Brings the skeleton up to date, or as far as the horizon asks. */
  update(): void {
    const { language, scans, horizon } = this;
    if (this.settled || (horizon !== undefined && horizon <= this.reached)) return;
    const isScanned = scans.scan(horizon);
    const needsTree =
      language.grammarGivesSkeleton && this.syntax?.usable && (!language.spec.doubts || scans.isInDoubt);
    const settles = isScanned && !(needsTree && horizon !== undefined);
    if (settles) {
      const tree = needsTree ? this.tree() : undefined;
      scans.correct(tree);
      this.fromTree = tree !== undefined;
    }
    this.enclosures.update();
    this.settled = settles;
    this.reached = horizon ?? -1;
  }

  /** The syntax tree, if the language has a grammar and no limit is passed. This may parse. */
  tree(): Tree | undefined {
    const tree = this.syntax?.current();
    const changes = this.syntax?.takeChanges() ?? [];
    if (!changes.length) return tree;
    for (const { from, to } of changes) this.scans.uncheck(this.text.indexAt(from - 1), this.text.indexAt(to));
    if (this.fromTree) this.settled = false;
    for (const observer of this.observers) observer.treeChanged?.(tree, changes);
    return tree;
  }

  scanOf(index: number): ChunkScan {
    return this.scans.at(this.text.read(index));
  }

  /** The part of a comment or string that holds `offset` and lies in its chunk, at offsets from that chunk's start. */
  private pieceAt(offset: number, index: number): Lexeme | undefined {
    const { lexemes } = this.scans.at(index);
    const local = offset - this.text.starts[index];
    const next = bisect(lexemes.length, (at) => lexemes[at].to <= local);
    return next < lexemes.length && lexemes[next].from <= local ? lexemes[next] : undefined;
  }

  kindAt(offset: number): 'code' | 'comment' | 'string' {
    return this.pieceAt(offset, this.text.indexAt(offset))?.kind ?? 'code';
  }

  /** The whole comment or string that holds `offset`. An interpolation divides a string into several. */
  lexemeAt(offset: number): Lexeme | undefined {
    const { starts, chunks } = this.text;
    const index = this.text.indexAt(offset);
    const piece = offset < 0 || offset >= this.text.length ? undefined : this.pieceAt(offset, index);
    if (!piece) return undefined;
    let first = index;
    let last = index;
    let { from, to } = piece;
    while (from < 0 && first > 0) from = this.scanOf(--first).lexemes.at(-1)?.from ?? 0;
    while (to > chunks[last].text.length && last + 1 < chunks.length) to = this.scanOf(++last).lexemes[0]?.to ?? 0;
    return {
      from: starts[first] + Math.max(0, from),
      to: Math.min(starts[last] + to, this.text.length),
      kind: piece.kind,
      delimiter: piece.delimiter,
    };
  }

  /** The whole comments that overlap a span. */
  commentsIn({ from, to }: Span): Lexeme[] {
    const found: Lexeme[] = [];
    for (
      let index = this.text.indexAt(from), done = from;
      this.text.starts[index] < Math.min(to, this.text.length);
      index++
    ) {
      const start = this.text.starts[index];
      const { lexemes } = this.scanOf(index);
      for (
        let at = bisect(lexemes.length, (i) => start + lexemes[i].to <= from);
        start + lexemes[at]?.from < to;
        at++
      ) {
        const offset = start + Math.max(0, lexemes[at].from);
        const isNew = lexemes[at].kind === 'comment' && (offset >= done || !found.length);
        const comment = isNew ? this.lexemeAt(offset) : undefined;
        if (comment?.kind !== 'comment') continue;
        found.push(comment);
        done = comment.to;
      }
    }
    return found;
  }

  /** The index in its scan of the first mark at or after `offset`. */
  markIndex(index: number, offset: number): number {
    const { marks } = this.scans.at(index);
    const local = offset - this.text.starts[index];
    return bisect(marks.length, (at) => offsetOf(marks[at]) < local);
  }

  /** The code of the bracket, interpolation end or directive at `offset`, or -1. */
  markAt(offset: number): number {
    const index = this.text.indexAt(offset);
    const found = this.scans.at(index).marks[this.markIndex(index, offset)];
    return found !== undefined && this.text.starts[index] + offsetOf(found) === offset ? codeOf(found) : -1;
  }

  /** The offset of the partner of the bracket at `offset` if all between them is balanced, else -1. */
  partner(offset: number): number {
    const code = this.markAt(offset);
    if (code < 0 || code >= IF) return -1;
    const index = this.text.indexAt(offset);
    const at = this.markIndex(index, offset);
    const { marks, partners } = this.scans.at(index);
    if (partners[at] >= 0) return this.text.starts[index] + offsetOf(marks[partners[at]]);
    const step = isOpener(code) ? 1 : -1;
    const found = this.enclosures.walkOut(index, at + step, step);
    return found >= 0 && this.markAt(found) === code + step ? found : -1;
  }

  /** The offset of the innermost bracket, interpolation or directive line that is open at `offset`, or -1. */
  enclosing(offset: number): number {
    const index = this.text.indexAt(offset);
    return this.enclosures.openAfter(index, this.markIndex(index, offset) - 1);
  }

  /** The offset of the `#` if `offset` is on a directive's line or its continuation, else -1. */
  directiveAround(offset: number): number {
    const { text } = this;
    if (!this.language.spec.preprocessor) return -1;
    let line = text.lineAt(offset);
    while (
      line > 0 &&
      text
        .slice(Math.max(text.line(line - 1).from, text.line(line - 1).to - 8), text.line(line - 1).to)
        .trimEnd()
        .endsWith('\\')
    )
      line--;
    const { from, to } = text.line(line);
    const hash = from + text.slice(from, Math.min(to, from + 200)).search(/\S|$/);
    return hash <= offset && this.markAt(hash) >= DIRECTIVE_LINE && text.charAt(hash) === '#' ? hash : -1;
  }
}

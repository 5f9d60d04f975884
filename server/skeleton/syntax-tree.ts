import type { Parser, Point, Tree } from 'web-tree-sitter';
import { workTime } from '../base/deadline';
import { messageOf } from '../base/errors';
import { type Limit, MAX_PARSED_DOCUMENT, parseLimit } from '../base/limits';
import { isSliceOver, PAUSED, sliceNotes } from '../base/slices';
import type { Edit, Span } from '../text/span';
import { Text } from '../text/text';
import { grammarNamed, treeSitter } from './grammars';
import { masks, readFor } from './parser-input';

/** A parse of up to this length takes much less than a slice. */
const SHORT = 4000;

export function pointAt(text: Text, offset: number): Point {
  const row = text.lineAt(offset);
  return { row, column: offset - text.line(row).from };
}

/** What `judge` says of a text's tree; undefined if there is none within the limits. */
export function judgeTree<T>(
  grammar: string,
  code: string,
  timeout: number | undefined,
  judge: (tree: Tree) => T,
): T | undefined {
  const syntax = new SyntaxTree(grammar, new Text(code, Infinity), timeout);
  try {
    const tree = syntax.current();
    return tree && judge(tree);
  } finally {
    syntax.dispose();
  }
}

/** Whether a short text is free of syntax errors, and was found to be so within the limit. */
export const parsesCleanly = (grammar: string, code: string): boolean =>
  judgeTree(grammar, code, undefined, (tree) => !tree.rootNode.hasError) ?? false;

/** A text's tree-sitter tree: parsed when first asked for, then edited and reparsed incrementally. */
export class SyntaxTree {
  /** Why there is no tree, once parsing has failed. */
  failure?: string;
  private parser?: Parser;
  private tree?: Tree;
  private stale = false;
  /** The tree came from an earlier one, so its error recovery may differ from a fresh parse's. */
  private reparsed = false;
  /** The parse that a pause interrupted. */
  private underWay?: { readonly isFresh: boolean; readonly spentMs: number };
  /** Where the text or the tree changed since `takeChanges`. */
  private changes: Span[] = [];

  constructor(
    private readonly grammar: string,
    private readonly text: Text,
    private readonly timeout?: number,
  ) {}

  get usable(): boolean {
    return this.failure === undefined && this.text.length <= MAX_PARSED_DOCUMENT;
  }

  private get limit(): Limit {
    return parseLimit(this.text.length, this.timeout);
  }

  /** Whether a fresh parse could give another tree than the one in hand. */
  get doubtful(): boolean {
    return this.usable && this.tree !== undefined && (this.stale || (this.reparsed && this.tree.rootNode.hasError));
  }

  /** Runs `change`, which makes the edit to the text, and keeps the tree in step. */
  follow(exact: Edit, change: () => void): void {
    this.abandonSlices();
    if (!this.tree) {
      change();
      return;
    }
    const edit = widened(this.text, exact, masks.get(this.grammar)?.reach ?? 0);
    const startPosition = pointAt(this.text, edit.from);
    const oldEndPosition = pointAt(this.text, edit.to);
    change();
    const end = edit.from + edit.text.length;
    const newEndPosition = pointAt(this.text, end);
    const indexes = { startIndex: edit.from, oldEndIndex: edit.to, newEndIndex: end };
    this.tree.edit(new (treeSitter().Edit)({ ...indexes, startPosition, oldEndPosition, newEndPosition }));
    this.stale = true;
    // One span around all pending changes stays right under any further edit, and never grows into a list.
    const from = Math.min(edit.from, ...this.changes.map((span) => span.from));
    const to = Math.max(end, ...this.changes.map((span) => span.to + end - edit.to));
    this.changes = [{ from, to }];
    // Rows count LFs, so a lone CR that joins or leaves an LF moves every later row.
    const ends = [exact.from, exact.from + exact.text.length];
    if (ends.some((offset) => this.text.charAt(offset - 1) === '\r') || !this.usable) this.discard();
  }

  /** The tree of the present text, or undefined past a limit. */
  current(): Tree | undefined {
    if (this.usable && !this.tree && !this.text.isLasting) this.takeFromNotes();
    if (this.usable && (!this.tree || this.stale)) this.renew(this.tree);
    return this.usable ? this.tree : undefined;
  }

  /** Replaces the tree by one that no earlier tree led to. */
  parseAfresh(): void {
    if (this.doubtful) this.renew(undefined);
  }

  /** The tree of `after`, which `edits` make of the present text. The caller deletes it. */
  preview(edits: readonly Edit[], after: Text): Tree | undefined {
    const old = this.current()?.copy();
    if (!old) return undefined;
    for (const { from, to, text } of edits.toReversed()) {
      const startPosition = pointAt(this.text, from);
      const lines = text.split(/\r\n|\r|\n/);
      const column = (lines.length > 1 ? 0 : startPosition.column) + lines[lines.length - 1].length;
      const points = {
        startPosition,
        oldEndPosition: pointAt(this.text, to),
        newEndPosition: { row: startPosition.row + lines.length - 1, column },
      };
      old.edit(
        new (treeSitter().Edit)({ startIndex: from, oldEndIndex: to, newEndIndex: from + text.length, ...points }),
      );
    }
    this.abandonSlices();
    const tree = this.parse(after, old, parseLimit(after.length, this.timeout).ms, false);
    if (!tree) this.parser?.reset();
    old.delete();
    return tree;
  }

  takeChanges(): Span[] {
    return this.changes.splice(0);
  }

  dispose(): void {
    this.discard();
    this.parser?.delete();
    this.parser = undefined;
  }

  /** A text that is thrown away at a pause is parsed by a twin that is not. */
  private takeFromNotes(): void {
    const notes = this.text.length > SHORT ? sliceNotes() : undefined;
    if (!notes) return;
    const code = this.text.toString();
    const key = `${this.grammar} ${code}`;
    if (!notes.has(key)) notes.set(key, new SyntaxTree(this.grammar, new Text(code), this.timeout));
    const twin = notes.get(key) as SyntaxTree;
    const tree = twin.current();
    if (tree) this.adopt(tree.copy(), false);
    else this.failure = twin.failure;
  }

  /** A parse that is paused goes on where it was at the next call. */
  private renew(old: Tree | undefined): void {
    if (this.underWay?.isFresh !== !old) this.abandonSlices();
    const began = workTime() - (this.underWay?.spentMs ?? 0);
    const { isLasting } = this.text;
    const tree = this.parse(this.text, old, began + this.limit.ms - workTime(), isLasting);
    const spentMs = workTime() - began;
    this.underWay = undefined;
    if (tree) this.adopt(tree, old !== undefined);
    else if (this.failure || spentMs >= this.limit.ms || !isLasting || !isSliceOver()) this.giveUp();
    else {
      this.underWay = { isFresh: !old, spentMs };
      throw PAUSED;
    }
  }

  private parse(text: Text, old: Tree | undefined, ms: number, pauses: boolean): Tree | undefined {
    try {
      const isNew = !this.parser && pauses && !isSliceOver();
      this.parser ??= new (treeSitter().Parser)().setLanguage(grammarNamed(this.grammar));
      // Loading a grammar takes a slice or two by itself.
      if (isNew && isSliceOver()) return undefined;
      const deadline = workTime() + ms;
      return (
        this.parser.parse((offset) => readFor(this.grammar, text, offset), old, {
          progressCallback: () => workTime() > deadline || (pauses && isSliceOver()),
        }) ?? undefined
      );
    } catch (error) {
      this.failure = `the grammar ${this.grammar} failed (${messageOf(error)}); delimiters serve instead`;
      this.parser = undefined; // After a trap its state is unknown, so it is not even deleted.
      return undefined;
    }
  }

  private adopt(tree: Tree, reparsed: boolean): void {
    if (reparsed && this.tree) {
      for (const range of this.tree.getChangedRanges(tree))
        this.changes.push({ from: range.startIndex, to: range.endIndex });
    }
    if (!reparsed || this.changes.length > 1000) this.changes = [{ from: 0, to: this.text.length }];
    this.tree?.delete();
    this.tree = tree;
    this.stale = false;
    this.reparsed = reparsed;
  }

  private giveUp(): void {
    this.failure ??= `parsing took more than its limit of ${this.limit.words}; delimiters serve instead`;
    this.dispose();
  }

  /** A cancelled parse resumes at the next call, whatever text that is given, unless the parser is reset. */
  private abandonSlices(): void {
    if (this.underWay) this.parser?.reset();
    this.underWay = undefined;
  }

  private discard(): void {
    this.tree?.delete();
    this.tree = undefined;
  }
}

/** The same change, as an edit that takes in up to `reach` more of its lines on each side. */
function widened(text: Text, edit: Edit, reach: number): Edit {
  if (!reach) return edit;
  const [before, after] = [
    text.lineBefore(edit.from, reach),
    /^[^\r\n]*/.exec(text.slice(edit.to, edit.to + reach))?.[0] ?? '',
  ];
  return { from: edit.from - before.length, to: edit.to + after.length, text: before + edit.text + after };
}

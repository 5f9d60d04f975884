import type { Tree } from 'web-tree-sitter';
import { TIMED_OUT, within, workTime } from '../base/deadline';
import { ruleLimit } from '../base/limits';
import { Language } from '../language/language';
import { followSplice, type Splice, type Text } from '../text/text';
import { type ChunkScan, toChunkScan } from './scan';
import { initialState, type ScanState, sameState, scanChunk } from './scanner';
import { readTree } from './tree-reader';

interface CachedScan {
  readonly scan: ChunkScan;
  /** Where the scanner made it: its state before and after. */
  readonly states?: readonly [ScanState, ScanState];
}

/** How many chunks are read between two looks at the clock. */
const BATCH = 64;
const LONG_CHUNK = 100_000;

/**
 * The scan of each chunk, from either source. A scanned scan is reused while its chunk and the state at its entry
 * stay the same; one read from a tree, while its chunk stays the same and no changed range touches it.
 */
export class Scans {
  /** Why the language's delimiters are no longer read. */
  failure?: string;
  private entries: (CachedScan | undefined)[];
  /** What stood in the place of a dropped entry, so that an unchanged result disturbs no later cache. */
  private readonly dropped = new Map<number, ChunkScan>();
  private clean = 0;
  private fromTree = false;
  private spentMs = 0;

  constructor(
    private language: Language,
    private readonly text: Text,
    private readonly options: { readonly fragment?: boolean; readonly timeout?: number },
    private readonly onChange: (index: number) => void,
  ) {
    this.entries = new Array(text.chunks.length).fill(undefined);
  }

  at(index: number): ChunkScan {
    return (this.entries[index] as CachedScan).scan;
  }

  splice(splice: Splice): void {
    for (const index of this.dropped.keys()) this.onChange(index);
    this.dropped.clear();
    this.entries = followSplice(this.entries, splice);
    this.clean = Math.min(this.clean, splice.index);
    this.spentMs = 0;
  }

  drop(first: number, last: number): void {
    for (let index = first; index <= last; index++) {
      const entry = this.entries[index];
      if (entry) this.dropped.set(index, entry.scan);
      this.entries[index] = undefined;
    }
    this.clean = Math.min(this.clean, first);
  }

  /** Fills in what is missing, from `tree` or else by scanning. False if `deadline` came first. */
  fill(tree: Tree | undefined, deadline: number): boolean {
    const count = this.text.chunks.length;
    if (this.fromTree !== (tree !== undefined)) this.drop(0, count - 1);
    this.fromTree = tree !== undefined;
    const isGuarded = !tree && this.clean < count && (this.language.custom || this.hasLongLine());
    while (this.clean < count) {
      if (tree) this.readRun(tree, deadline === Infinity ? count : 4 * BATCH);
      else if (isGuarded && !this.failure) this.scanUntrusted();
      else this.scanBatch();
      if (this.clean < count && performance.now() > deadline) return false;
    }
    return true;
  }

  /** On a very long line, even a built-in regex may take quadratic time. */
  private hasLongLine(): boolean {
    const { chunks } = this.text;
    return (
      this.text.length > LONG_CHUNK &&
      chunks.some(({ text }, index) => text.length > LONG_CHUNK && !this.entries[index])
    );
  }

  private skipClean(): void {
    const missing = this.entries.indexOf(undefined, this.clean);
    this.clean = missing < 0 ? this.entries.length : missing;
  }

  private readRun(tree: Tree, most: number): void {
    this.skipClean();
    const first = this.clean;
    let end = first;
    while (end < this.entries.length && end - first < most && !this.entries[end]) end++;
    if (end === first) return;
    readTree(this.language, this.text, tree, first, end - 1).forEach((raw, offset) => {
      this.store(first + offset, { scan: toChunkScan(raw) });
    });
    this.skipClean();
  }

  private scanBatch(): void {
    const { entries } = this;
    this.skipClean();
    for (let done = 0; done < BATCH && this.clean < entries.length; done++) {
      const index = this.clean;
      const entry = entries[index - 1]?.states?.[1] ?? initialState(this.language, this.options.fragment ?? false);
      const { raw, exit } = scanChunk(this.language, this.text.chunks[index].text, entry);
      // The lexer runs this regex later, under no limit, so a runaway must show itself now.
      if (this.language.custom && this.language.continuation)
        this.text.chunks[index].text.match(this.language.continuation);
      const next = entries[index + 1]?.states?.[0];
      if (next && !sameState(next, exit)) this.drop(index + 1, index + 1);
      this.store(index, { scan: toChunkScan(raw), states: [entry, exit] });
      this.skipClean();
    }
  }

  private scanUntrusted(): void {
    const limit = ruleLimit(this.text.length, this.options.timeout);
    let began = 0;
    const result = within(limit.ms - this.spentMs, () => {
      began = workTime();
      this.scanBatch();
    });
    this.spentMs += workTime() - began;
    if (result !== TIMED_OUT) return;
    const { id, brackets } = this.language.spec;
    this.failure = `the delimiters of language "${id}" took more than their limit of ${limit.words}, and are off for this document`;
    this.language = new Language({ id, brackets }, false);
    this.drop(0, this.entries.length - 1);
  }

  private store(index: number, entry: CachedScan): void {
    const old = this.dropped.get(index);
    this.entries[index] = entry;
    this.dropped.delete(index);
    if (old && !sameScan(old, entry.scan)) this.onChange(index);
  }
}

function sameScan(a: ChunkScan, b: ChunkScan): boolean {
  const same = (x: readonly number[], y: readonly number[]): boolean =>
    x.length === y.length && x.every((value, at) => value === y[at]);
  if (
    !same(a.marks, b.marks) ||
    !same(a.nesting, b.nesting) ||
    !same(a.tags, b.tags) ||
    a.lexemes.length !== b.lexemes.length
  )
    return false;
  return a.lexemes.every(({ from, to, kind, delimiter }, at) => {
    const other = b.lexemes[at];
    return from === other.from && to === other.to && kind === other.kind && delimiter === other.delimiter;
  });
}

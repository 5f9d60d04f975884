import type { Tree } from 'web-tree-sitter';
import { TIMED_OUT, within, workTime } from '../base/deadline';
import { PACKED_LENGTH, ruleLimit } from '../base/limits';
import { Language } from '../language/language';
import { followSplice, type Splice, type Text } from '../text/text';
import { PackedScan } from './packed-scan';
import { type ChunkScan, sameScan, toChunkScan } from './scan';
import { initialState, isElement, type ScanState, sameState } from './scan-state';
import { scanChunk } from './scanner';
import { readTree } from './tree-reader';

interface Entry {
  readonly scanned: ChunkScan;
  /** The scanner's state before the chunk, and after it. */
  readonly states: readonly [ScanState, ScanState];
  /** What readers get: `scanned`, or the tree's correction of it. */
  shown: ChunkScan;
  /** The chunk before it now ends in another state. */
  isStale: boolean;
  /** It was read from the tree, and the tree has not changed there since. */
  isChecked: boolean;
}

/** How many chunks are read between two looks at the clock. */
const BATCH = 16;

/**
 * The scan of each chunk. The scanner's is reused while its chunk and the state at its entry stay the same. Where the
 * tree has the last word, its reading takes the scanner's place until the chunk is scanned again.
 */
export class Scans {
  /** Why the language's delimiters are no longer read. */
  failure?: string;
  private entries: (Entry | undefined)[];
  /** Every entry before this one is present, and not stale. */
  private clean = 0;
  private isCorrected = false;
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
    return (this.entries[index] as Entry).shown;
  }

  /** The scanner's own reading of a chunk, whatever the tree says. */
  scannedAt(index: number): ChunkScan {
    return (this.entries[index] as Entry).scanned;
  }

  /** Whether the scanner met something that it may have misread. */
  get isInDoubt(): boolean {
    const entries = this.entries as Entry[];
    return (
      this.failure !== undefined ||
      entries.some(({ scanned }) => scanned.doubtful) ||
      entries[entries.length - 1].states[1].frames.some(isElement)
    );
  }

  splice(splice: Splice): void {
    this.entries = followSplice(this.entries, splice);
    this.clean = Math.min(this.clean, splice.index);
    this.spentMs = 0;
  }

  /** The tree has changed in these chunks. */
  uncheck(first: number, last: number): void {
    for (const entry of this.isCorrected ? this.entries.slice(first, last + 1) : []) if (entry) entry.isChecked = false;
  }

  /** Gives every chunk a scan. Past chunk `horizon` a stale one will do; the result says whether none is left. */
  scan(horizon = Infinity): boolean {
    const isGuarded = this.clean < this.entries.length && (this.language.custom || this.text.hasLongLine);
    while (this.nextDue(this.clean, horizon) >= 0) {
      if (isGuarded && !this.failure) this.scanUntrusted(horizon);
      else this.scanBatch(horizon);
      this.text.pauseIfDue();
    }
    return this.clean === this.entries.length;
  }

  /** Puts the tree's reading in the place of the scanner's; with no tree, takes it away again. Call `scan` first. */
  correct(tree: Tree | undefined): void {
    const entries = this.entries as Entry[];
    if (!tree && !this.isCorrected) return;
    this.isCorrected = tree !== undefined;
    for (let first = 0; first < entries.length; first++) {
      if (!tree) {
        this.show(first, entries[first].scanned);
        entries[first].isChecked = false;
      } else if (!entries[first].isChecked) {
        let last = first;
        while (last + 1 < entries.length && last - first < BATCH && !entries[last + 1].isChecked) last++;
        readTree(this.language, this.text, tree, first, last).forEach((raw, offset) => {
          this.show(first + offset, toChunkScan(raw));
          entries[first + offset].isChecked = true;
        });
        this.text.pauseIfDue();
      }
    }
  }

  /** The first chunk from `from` on that must be scanned, or -1. */
  private nextDue(from: number, horizon: number): number {
    for (let index = from; index < this.entries.length; index++) {
      const entry = this.entries[index];
      if (!entry || (entry.isStale && index <= horizon)) return index;
      if (index === this.clean && !entry.isStale) this.clean++;
    }
    return -1;
  }

  private scanBatch(horizon: number): void {
    const { entries, language } = this;
    for (let done = 0, index = this.clean; done < BATCH; done++) {
      index = this.nextDue(index, horizon);
      if (index < 0) return;
      const { text } = this.text.chunks[index];
      const entry = entries[index - 1]?.states[1] ?? initialState(language, this.options.fragment ?? false);
      const { raw, exit } = scanChunk(language, text, entry);
      // The lexer runs this regex later, under no limit, so a runaway must show itself now.
      if (language.custom && language.continuation) text.match(language.continuation);
      const [old, next] = [entries[index], entries[index + 1]];
      const scanned = this.text.length > PACKED_LENGTH ? new PackedScan(toChunkScan(raw)) : toChunkScan(raw);
      if (next) next.isStale = this.failure !== undefined || !sameState(next.states[0], exit);
      entries[index] = {
        scanned,
        states: [entry, exit],
        shown: old?.shown ?? scanned,
        isStale: false,
        isChecked: false,
      };
      this.show(index, scanned);
    }
  }

  private scanUntrusted(horizon: number): void {
    const limit = ruleLimit(this.text.length, this.options.timeout);
    let began = 0;
    const result = within(limit.ms - this.spentMs, () => {
      began = workTime();
      this.scanBatch(horizon);
    });
    this.spentMs += workTime() - began;
    if (result !== TIMED_OUT) return;
    const { id, brackets } = this.language.spec;
    this.failure = `the delimiters of language "${id}" took more than their limit of ${limit.words}, and are off for this document`;
    this.language = new Language({ id, brackets }, false);
    for (const entry of this.entries) if (entry) entry.isStale = true;
    this.clean = 0;
  }

  /** An equal scan disturbs no later cache. */
  private show(index: number, scan: ChunkScan): void {
    const entry = this.entries[index] as Entry;
    if (entry.shown === scan) return;
    const isSame = sameScan(entry.shown, scan);
    entry.shown = scan;
    if (!isSame) this.onChange(index);
  }
}

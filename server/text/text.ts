import { CHUNK_LENGTH, CUT_SIGHT, LONG_LINE } from '../base/limits';
import { pauseIfDue } from '../base/slices';
import { type Chunk, splitIntoChunks } from './chunk';
import { bisect, type Edit, type Span } from './span';

/** Which chunks an edit replaced. Every cache that is parallel to the chunks follows it with `followSplice`. */
export interface Splice {
  readonly index: number;
  readonly removed: number;
  readonly added: number;
}

export function followSplice<T>(slots: (T | undefined)[], { index, removed, added }: Splice): (T | undefined)[] {
  if (removed === added) return slots.fill(undefined, index, index + added);
  return slots.slice(0, index).concat(new Array(added).fill(undefined), slots.slice(index + removed));
}

const countLong = (chunks: readonly Chunk[]): number => chunks.filter(({ text }) => text.length > LONG_LINE).length;

/** A document's text as chunks of lines, so that an edit copies one chunk and not the whole. */
export class Text {
  chunks: Chunk[];
  /** The offset and first line of each chunk, and one entry more for the end. */
  readonly starts: number[] = [0];
  readonly firstLines: number[] = [0];
  /** The first and last chunk read since a cache last reset them: what that cache's entry depends on. */
  firstRead = 0;
  lastRead = 0;
  private recent = 0;
  private longChunks: number;

  constructor(
    content: string,
    readonly chunkLength = CHUNK_LENGTH,
    /** A chunk may end after a comma in a long line. */
    readonly cutsLines = false,
  ) {
    this.chunks = splitIntoChunks(content, chunkLength, cutsLines);
    this.longChunks = countLong(this.chunks);
    this.reindex(0);
  }

  get length(): number {
    return this.starts[this.chunks.length];
  }

  get lineCount(): number {
    return this.firstLines[this.chunks.length] + 1;
  }

  /** On such a line, even a built-in regex may take quadratic time. */
  get hasLongLine(): boolean {
    return this.longChunks > 0;
  }

  replace({ from, to, text }: Edit): Splice {
    const { chunks, starts } = this;
    let first = this.indexAt(from);
    let last = this.indexAt(to);
    let merged = chunks[first].text.slice(0, from - starts[first]) + text + chunks[last].text.slice(to - starts[last]);
    // A CR and an LF that the edit brought together are one line ending, and belong in one chunk.
    if (first > 0 && (merged === '' || (merged[0] === '\n' && chunks[first - 1].text.endsWith('\r')))) {
      merged = chunks[--first].text + merged;
    }
    if (last + 1 < chunks.length && merged.length < this.chunkLength / 4) merged += chunks[++last].text;
    const added = splitIntoChunks(merged, this.chunkLength, this.cutsLines);
    this.longChunks += countLong(added) - countLong(chunks.slice(first, last + 1));
    const removed = last - first + 1;
    if (removed === 1 && added.length === 1) chunks[first] = added[0];
    else this.chunks = chunks.slice(0, first).concat(added, chunks.slice(last + 1));
    this.reindex(first);
    return { index: first, removed, added: added.length };
  }

  /** A text that is not kept in chunks is read once and thrown away, and with it any work that a pause would leave. */
  get isLasting(): boolean {
    return this.chunkLength < Infinity;
  }

  /** Call right after storing a cache's entry for this text. */
  pauseIfDue(): void {
    if (this.isLasting) pauseIfDue();
  }

  /** Whether a chunk ends inside a line. */
  isCut(index: number): boolean {
    return this.cutsLines && index + 1 < this.chunks.length && this.chunks[index].text.endsWith(',');
  }

  get hasCuts(): boolean {
    return this.cutsLines && this.chunks.some((_, index) => this.isCut(index));
  }

  /** Notes that a chunk was read, and returns its index. */
  read(index: number): number {
    if (index < this.firstRead) this.firstRead = index;
    if (index > this.lastRead) this.lastRead = index;
    return index;
  }

  /** The chunk that holds `offset`; the last one for the text's end. */
  indexAt(offset: number): number {
    const { starts } = this;
    if (!(starts[this.recent] <= offset && offset < starts[this.recent + 1])) {
      this.recent = Math.max(0, bisect(this.chunks.length, (index) => starts[index] <= offset) - 1);
    }
    return this.read(this.recent);
  }

  /** The character at `offset`, or nothing outside the text. */
  charAt(offset: number): string {
    const index = this.indexAt(offset);
    return this.chunks[index].text.charAt(offset - this.starts[index]);
  }

  slice(from: number, to: number): string {
    const first = this.indexAt(from);
    if (from >= 0 && from <= to && to <= this.starts[first + 1])
      return this.chunks[first].text.slice(from - this.starts[first], to - this.starts[first]);
    let result = '';
    for (let index = first; index < this.chunks.length && this.starts[index] < to; index++) {
      const start = this.starts[this.read(index)];
      result += this.chunks[index].text.slice(Math.max(0, from - start), to - start);
    }
    return result;
  }

  of(span: Span): string {
    return this.slice(span.from, span.to);
  }

  toString(): string {
    return this.slice(0, this.length);
  }

  lineAt(offset: number): number {
    const index = this.indexAt(offset);
    return this.firstLines[index] + this.chunks[index].lineAt(Math.max(0, offset - this.starts[index]));
  }

  /** A line without its ending. Past the last line, the empty span at the text's end. */
  line(line: number): Span {
    if (line >= this.lineCount) return { from: this.length, to: this.length };
    const { chunks, starts, firstLines } = this;
    const last = this.read(bisect(chunks.length, (at) => firstLines[at] <= line) - 1);
    const first = this.cutsLines
      ? this.read(Math.max(0, bisect(chunks.length, (at) => firstLines[at] < line) - 1))
      : last;
    return {
      from: starts[first] + chunks[first].lineStarts[line - firstLines[first]],
      to: starts[last] + chunks[last].lineEnd(line - firstLines[last]),
    };
  }

  lineAround(offset: number): Span {
    if (this.cutsLines) return this.line(this.lineAt(offset));
    const index = this.indexAt(offset);
    const chunk = this.chunks[index];
    const line = chunk.lineAt(Math.max(0, offset - this.starts[index]));
    return { from: this.starts[index] + chunk.lineStarts[line], to: this.starts[index] + chunk.lineEnd(line) };
  }

  /** What stands before `offset` on its line: at most the last `most` units of that. */
  lineBefore(offset: number, most: number): string {
    return this.slice(Math.max(this.lineAround(offset).from, offset - most), offset);
  }

  /** A run of lines. Where lines are cut, only what lies near a span, so that the rest is not read. */
  linesNear(first: number, last: number, near: Span): Span {
    const { firstRead, lastRead } = this;
    const lines = { from: this.line(first).from, to: this.line(last).to };
    if (!this.cutsLines) return lines;
    [this.firstRead, this.lastRead] = [firstRead, lastRead];
    const [from, to] = [lines.from, lines.to].map((end) =>
      Math.max(near.from - CUT_SIGHT, Math.min(near.to + CUT_SIGHT, end)),
    );
    for (const end of [from - 1, to]) this.indexAt(end);
    return { from, to };
  }

  /** Whether only white space, and no more than `most` of it, stands before `offset` on its line. */
  leadsLine(offset: number, most = Infinity): boolean {
    let at = offset;
    while (at > 0 && offset - at < most && /[^\S\r\n]/.test(this.charAt(at - 1))) at--;
    return offset - at < most && (at === 0 || /[\r\n]/.test(this.charAt(at - 1)));
  }

  /** The line ending in use at `offset`: that of its line, or else of the line before. */
  lineEndingAt(offset: number): string {
    const line = Math.min(this.lineAt(offset), this.lineCount - 2);
    return line < 0 ? '\n' : this.slice(this.line(line).to, this.line(line + 1).from);
  }

  private reindex(from: number): void {
    const { chunks, starts, firstLines } = this;
    for (let index = from; index < chunks.length; index++) {
      starts[index + 1] = starts[index] + chunks[index].text.length;
      firstLines[index + 1] = firstLines[index] + chunks[index].breaks;
    }
    starts.length = firstLines.length = chunks.length + 1;
    this.recent = from;
  }
}

import { bisect } from './span';

/** Whole lines of text, unless its text cuts long lines after a comma. An edit replaces a chunk. */
export class Chunk {
  readonly breaks: number;
  private starts?: number[];
  /** Its length in the unit that it was last measured in. */
  width?: { readonly unit: string; readonly length: number };

  constructor(readonly text: string) {
    this.breaks = countBreaks(text);
  }

  /** One more than `breaks`: the last is the chunk's length if it ends with a line ending. */
  get lineStarts(): readonly number[] {
    if (!this.starts) {
      const starts = [0];
      const { text } = this;
      if (!text.includes('\r'))
        for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
      else
        for (let at = lineEnd(text, 0); at < text.length; at = lineEnd(text, starts[starts.length - 1]))
          starts.push(pastBreak(text, at));
      this.starts = starts;
    }
    return this.starts;
  }

  lineAt(offset: number): number {
    const starts = this.lineStarts;
    return bisect(starts.length, (line) => starts[line] <= offset) - 1;
  }

  /** Where a line ends, before its line ending. */
  lineEnd(line: number): number {
    if (line >= this.breaks) return this.text.length;
    const next = this.lineStarts[line + 1];
    return next - (this.text[next - 1] === '\n' && this.text[next - 2] === '\r' ? 2 : 1);
  }
}

export function splitIntoChunks(text: string, length: number, cutsLines = false): Chunk[] {
  const chunks: Chunk[] = [];
  let [from, end, comma] = [0, -1, -1];
  do {
    let to = text.length;
    if (text.length - from >= 2 * length) {
      if (end < from + length) end = lineEnd(text, from + length);
      if (cutsLines && comma < from + length) comma = nextCut(text, from + length);
      to = cutsLines && comma + 2 * length < end ? comma + 1 : pastBreak(text, end);
    }
    chunks.push(new Chunk(text.slice(from, to)));
    from = to;
  } while (from < text.length);
  return chunks;
}

/** A comma between data, and not one in prose: the names in `TODO(a, b)` are painted only within one chunk. */
const CUT = /,(?! ?(?!true|false|null)\p{L})/gu;

function nextCut(text: string, from: number): number {
  CUT.lastIndex = from;
  return CUT.test(text) ? CUT.lastIndex - 1 : Infinity;
}

const BREAK = /[\r\n]/g;

/** The offset of the first line ending at or after `from`, or the text's length. */
export function lineEnd(text: string, from: number): number {
  BREAK.lastIndex = from;
  return BREAK.test(text) ? BREAK.lastIndex - 1 : text.length;
}

/** The offset after the line ending at `at`. */
export function pastBreak(text: string, at: number): number {
  return Math.min(text.length, at + (text.startsWith('\r\n', at) ? 2 : 1));
}

function countBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) if (text[at + 1] !== '\n') count++;
  return count;
}

import type { SemanticTokensEdit } from 'vscode-languageserver/node';
import { COLOUR_BITS } from '../rules/styles';
import type { Chunk } from '../text/chunk';
import { type Encoding, measure, positionsIn } from '../text/columns';
import type { Span } from '../text/span';
import type { Text } from '../text/text';
import type { Painted } from '../views/painter';

/** A chunk's tokens in the protocol's form, with the first one counted from the chunk's start. */
interface Encoded {
  readonly data: Uint32Array;
  readonly lastLine: number;
  /** Of the last token, from the start of its line or of the chunk. */
  readonly lastColumn: number;
}

/** A token array as the chunks that it is made of. */
export interface TokenData {
  readonly chunks: readonly Encoded[];
  /** For each of them, the two numbers that really stand first: the lines and the columns since the token before. */
  readonly leads: readonly number[];
  readonly columnLeads: readonly number[];
}

export interface SentTokens extends TokenData {
  readonly resultId: string;
}

const encoded = new WeakMap<Painted, Encoded>();

/** The tokens of the chunks from `first` on. With `span`, only those that overlap it. */
export function tokenData(
  text: Text,
  first: number,
  painted: readonly Painted[],
  encoding: Encoding,
  span?: Span,
): TokenData {
  const chunks: Encoded[] = [];
  const leads: number[] = [];
  const columnLeads: number[] = [];
  const positionOf = positionsIn(text, encoding);
  for (let at = 0, line = 0, column = 0; at < painted.length; at++) {
    if (!painted[at].runs.length) continue;
    const index = first + at;
    const start = text.starts[index];
    const isCut = span !== undefined && (span.from > start || span.to < text.starts[index + 1]);
    let chunk = isCut ? undefined : encoded.get(painted[at]);
    if (!chunk) {
      chunk = encode(
        text.chunks[index],
        painted[at].runs,
        encoding,
        isCut ? span.from - start : 0,
        isCut ? span.to - start : Infinity,
      );
      if (!isCut) encoded.set(painted[at], chunk);
      if (!isCut && !painted[at].volatile) text.pauseIfDue();
    }
    if (!chunk.data.length) continue;
    chunks.push(chunk);
    const indent = index > 0 && text.isCut(index - 1) ? positionOf(start).character : 0;
    const lead = text.firstLines[index] + chunk.data[0] - line;
    leads.push(lead);
    columnLeads.push(chunk.data[1] + (chunk.data[0] ? 0 : indent) - (lead ? 0 : column));
    line = text.firstLines[index] + chunk.lastLine;
    column = chunk.lastColumn + (chunk.lastLine ? 0 : indent);
  }
  return { chunks, leads, columnLeads };
}

export function flatData({ chunks, leads, columnLeads }: TokenData, first = 0, end = chunks.length): number[] {
  const data: number[] = new Array(chunks.slice(first, end).reduce((sum, chunk) => sum + chunk.data.length, 0));
  for (let index = first, size = 0; index < end; index++) {
    const part = chunks[index].data;
    data[size++] = leads[index];
    data[size++] = columnLeads[index];
    for (let at = 2; at < part.length; at++) data[size++] = part[at];
  }
  return data;
}

/** The edit from one token array to the next. Only the numbers of chunks that differ are looked at. */
export function tokenEdits(old: TokenData, now: TokenData): SemanticTokensEdit[] {
  const same = (a: number, b: number): boolean =>
    old.chunks[a] === now.chunks[b] && old.leads[a] === now.leads[b] && old.columnLeads[a] === now.columnLeads[b];
  let [head, start, oldEnd, newEnd] = [0, 0, old.chunks.length, now.chunks.length];
  while (head < oldEnd && head < newEnd && same(head, head)) start += old.chunks[head++].data.length;
  while (oldEnd > head && newEnd > head && same(oldEnd - 1, newEnd - 1)) [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
  const [before, after] = [flatData(old, head, oldEnd), flatData(now, head, newEnd)];
  const shortest = Math.min(before.length, after.length);
  let [lead, tail] = [0, 0];
  while (lead < shortest && before[lead] === after[lead]) lead++;
  // Whole tokens, as some clients cannot take an edit that cuts one.
  lead -= lead % 5;
  while (tail < shortest - lead && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  tail -= tail % 5;
  const edit = {
    start: start + lead,
    deleteCount: before.length - lead - tail,
    data: after.slice(lead, after.length - tail),
  };
  return edit.deleteCount || edit.data.length ? [edit] : [];
}

function encode(chunk: Chunk, runs: Uint32Array, encoding: Encoding, from: number, to: number): Encoded {
  const { text, lineStarts } = chunk;
  const data = new Uint32Array((runs.length / 3) * 5);
  let [size, line, lastLine, lastStart, lastColumn] = [0, 0, 0, 0, 0];
  for (let at = 0; at < runs.length && runs[at] < to; at += 3) {
    if (runs[at + 1] <= from) continue;
    while (lineStarts[line + 1] <= runs[at]) line++;
    data[size++] = line - lastLine;
    data[size++] = measure(text, line === lastLine ? lastStart : lineStarts[line], runs[at], encoding);
    lastColumn = data[size - 1] + (line === lastLine ? lastColumn : 0);
    data[size++] = measure(text, runs[at], runs[at + 1], encoding);
    data[size++] = runs[at + 2] & COLOUR_BITS;
    data[size++] = runs[at + 2] >>> 8;
    lastLine = line;
    lastStart = runs[at];
  }
  return { data: size < data.length ? data.slice(0, size) : data, lastLine, lastColumn };
}

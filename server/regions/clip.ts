import type { VariantSpec } from '../rules/schema';
import type { Chunk } from '../text/chunk';
import { offsetOfScreenColumn } from '../text/columns';
import type { Span } from '../text/span';
import { mapSpans, type Region } from './region';

/** Cuts a region, at offsets from a chunk's start, to that chunk. Undefined if it has no part in it. */
export function cutToChunk(region: Region, length: number, isLast: boolean): Region | undefined {
  const cut = ({ from, to }: Span): Span | undefined => {
    if (to < 0 || from > length || (from === length && !isLast && to > from)) return undefined;
    return { from: from < 0 ? -Infinity : from, to: to <= length ? to : isLast ? length : Infinity };
  };
  if (!region.captures && region.from >= 0 && region.from < length && region.to <= length) return region;
  const own = cut(region);
  return own && mapSpans(region, cut, own);
}

/** The chunk's own lines that `lines` takes in, from -1 for "and earlier" to one past its last for "and later". */
export function linesInChunk([first, last = Infinity]: readonly number[], chunk: Chunk, firstLine: number): Span {
  const clamp = (line: number): number => Math.max(-1, Math.min(chunk.breaks + 1, line - 1 - firstLine));
  return { from: clamp(first), to: clamp(last) };
}

/** Clips a chunk's pieces to a rule's `lines` and `columns`. Columns part a region into one for each line. */
export function clip(pieces: Region[], spec: VariantSpec, chunk: Chunk, firstLine: number, tabWidth: number): Region[] {
  const { lines, columns } = spec;
  if (!lines && !columns) return pieces;
  const range = linesInChunk(lines ?? [1], chunk, firstLine);
  const lastLine = chunk.breaks - (/[\r\n]$/.test(chunk.text.slice(-1)) ? 1 : 0);
  if (range.to < 0 || range.from > lastLine) return [];
  if (!columns) {
    const limits = {
      from: range.from < 0 ? -Infinity : chunk.lineStarts[range.from],
      to: range.to > lastLine ? Infinity : chunk.lineEnd(range.to),
    };
    return pieces.flatMap((piece) => clipped(piece, limits) ?? []);
  }
  return pieces.flatMap((piece) => {
    const parts: Region[] = [];
    const last = Math.min(range.to, lastLine, chunk.lineAt(Math.min(piece.to, chunk.text.length)));
    for (let line = Math.max(range.from, chunk.lineAt(Math.max(0, piece.from))); line <= last; line++) {
      const start = chunk.lineStarts[line];
      const content = chunk.text.slice(start, chunk.lineEnd(line));
      const [from, to] = [columns[0] - 1, columns[1] ?? Infinity].map(
        (column) => start + (column === Infinity ? content.length : offsetOfScreenColumn(content, column, tabWidth)),
      );
      const part = clipped(piece, { from, to });
      if (part && part.from < part.to) parts.push(part);
    }
    return parts;
  });
}

function clipped(piece: Region, limits: Span): Region | undefined {
  const overlap = (span: Span): Span | undefined => {
    const [from, to] = [Math.max(span.from, limits.from), Math.min(span.to, limits.to)];
    return from < to || (from === to && span.from === span.to) ? { from, to } : undefined;
  };
  const own = overlap(piece);
  return own && mapSpans(piece, overlap, own);
}

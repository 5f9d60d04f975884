/** A stretch of text in UTF-16 offsets; `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Edit extends Span {
  readonly text: string;
}

export const EVERYWHERE: Span = { from: 0, to: Infinity };

export const contains = (outer: Span, inner: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;

export const shifted = (span: Span, by: number): Span => ({ from: span.from + by, to: span.to + by });

/** Document order, with an outer span before the ones inside it. */
export const outerFirst = (a: Span, b: Span): number => a.from - b.from || b.to - a.to;

/** Applies sorted edits that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.from) + edit.text;
    done = edit.to;
  }
  return result + text.slice(done);
}

/** Where the new text of each of some sorted edits lies, once all are made. */
export function placesAfter(edits: readonly Edit[]): Span[] {
  let shift = 0;
  return edits.map(({ from, to, text }) => {
    const start = from + shift;
    shift += text.length - (to - from);
    return { from: start, to: start + text.length };
  });
}

/** Whether one of some sorted spans that do not overlap holds `span`. */
export function isInAny(sorted: readonly Span[], span: Span): boolean {
  const outer = sorted[bisect(sorted.length, (at) => sorted[at].to < span.to)];
  return outer !== undefined && outer.from <= span.from;
}

/** The one edit that turns `before` into `after`. */
export function difference(before: string, after: string): Edit {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  let tail = 0;
  while (
    tail < shortest - head &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  ) {
    tail++;
  }
  return { from: head, to: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** How many of the first `count` items come before the point that `isBefore` describes. */
export function bisect(count: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

import type { Match } from '../pattern/matcher';
import type { Exact, StyleCode } from '../rules/styles';
import { type Span, shifted } from '../text/span';

/**
 * What a rule found. Where a region is cut to a chunk, an end that lies in an earlier or later chunk is infinite, so
 * that an edit there changes nothing here.
 */
export interface Region extends Span {
  readonly captures?: Readonly<Record<string, Span>>;
  /** How many regions of the same rule it lies in, itself included. */
  readonly depth?: number;
  /** Its `end` never came. */
  readonly unclosed?: boolean;
  readonly places?: Match['places'];
  readonly call?: Match['call'];
  /** The styles that depend on text, settled, by capture. */
  readonly styleCodes?: Readonly<Record<string, StyleCode>>;
  readonly exacts?: Readonly<Record<string, Exact>>;
  /** What a matcher written in code has to say of it: `:[detail]` in the rule's message. */
  readonly message?: string;
}

export function moved(region: Region, by: number): Region {
  return by === 0 ? region : mapSpans(region, (span) => shifted(span, by));
}

/** The region with `change` applied to it and to each capture. A capture for which it gives nothing is left out. */
export function mapSpans(
  region: Region,
  change: (span: Span) => Span | undefined,
  own = change(region) as Span,
): Region {
  if (!region.captures) return copyOf(region, own, undefined);
  const captures: Record<string, Span> = {};
  for (const name in region.captures) {
    const span = change(region.captures[name]);
    if (span) captures[name] = span;
  }
  return copyOf(region, own, captures);
}

/** Spelt out, as spreading objects of many shapes takes many times longer. */
function copyOf(region: Region, { from, to }: Span, captures: Region['captures']): Region {
  const { depth, unclosed, places, call, styleCodes, exacts, message } = region;
  return { from, to, captures, depth, unclosed, places, call, styleCodes, exacts, message };
}

/** A capture by name, where `0` is the region itself. */
export function captureOf(region: Region, name: string): Span | undefined {
  if (name === '0') return region;
  return region.captures && Object.hasOwn(region.captures, name) ? region.captures[name] : undefined;
}

/** Joins the pieces of each region again. `chunks` gives each chunk's start and pieces, in order. */
export function assemble(chunks: Iterable<readonly [number, readonly Region[]]>): Region[] {
  const regions: Region[] = [];
  /** The indexes of the regions that run on into the next chunk, in the order in which that chunk lists them. */
  let open: number[] = [];
  for (const [start, pieces] of chunks) {
    if (!pieces.length) continue;
    const continued = open;
    let next = 0;
    open = [];
    for (const piece of pieces) {
      const index = piece.from === -Infinity && next < continued.length ? continued[next++] : regions.length;
      const placed = moved(piece, start);
      regions[index] = regions[index] ? joined(regions[index], placed) : placed;
      if (piece.to === Infinity) open.push(index);
    }
  }
  return regions;
}

function joined(head: Region, tail: Region): Region {
  const captures = { ...head.captures };
  for (const name in tail.captures) {
    const span = tail.captures[name];
    if (!Object.hasOwn(captures, name)) captures[name] = span;
    else if (captures[name].to === Infinity) captures[name] = { from: captures[name].from, to: span.to };
  }
  return Object.assign(copyOf(head, { from: head.from, to: tail.to }, captures), { unclosed: tail.unclosed });
}

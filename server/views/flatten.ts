import {
  BACKGROUND_BITS,
  COLOUR_BITS,
  type Exact,
  type SettledStyle,
  type StyleCode,
  styleCodeForDepth,
} from '../rules/styles';
import type { Span } from '../text/span';

/** A style on a stretch of one chunk. */
export interface Paint extends Span, SettledStyle {
  readonly priority: number;
  /** The length of the whole span, which may run past the chunk. */
  readonly length: number;
  /** In place of one span and styleCode: pairs of a bracket's offset and its depth. */
  readonly depths?: readonly number[];
}

export interface Runs {
  /** Triples of start, end and styleCode, at offsets from the chunk's start. */
  readonly runs: Uint32Array;
  /** One for each run. Absent if no paint had an exact colour. */
  readonly exacts?: readonly (Exact | undefined)[];
}

/** Negative if `a` loses to `b`. Between equals, the later in the list wins. */
export const byStrength = (a: Paint, b: Paint): number => a.priority - b.priority || b.length - a.length;

/** Up to this many times over, painting every span whole is quicker than finding what shows. */
const MOST_OVERDRAW = 32;
const SCRATCH = new Uint32Array(1 << 16);

/** Settles overlapping paints into runs that each lie on one line. */
export function flatten(paints: readonly Paint[], text: string): Runs {
  const styleCodes = text.length <= SCRATCH.length ? SCRATCH.fill(0, 0, text.length) : new Uint32Array(text.length);
  const sorted = paints.toSorted(byStrength);
  const overdraw = sorted.reduce((sum, { from, to }) => sum + to - from, 0) / text.length;
  const drawn = overdraw > MOST_OVERDRAW ? visibleParts(sorted, text.length) : sorted;
  for (const { from, to, styleCode, depths = [] } of drawn) {
    const kept = ~overridden(styleCode);
    for (let at = from; at < to; at++) styleCodes[at] = (styleCodes[at] & kept) | styleCode;
    for (let at = 0; at < depths.length; at += 2)
      styleCodes[depths[at]] = (styleCodes[depths[at]] & ~COLOUR_BITS) | styleCodeForDepth(depths[at + 1]);
  }
  const runs: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const styleCode = styleCodes[at];
    if (styleCode === 0 || isBreak(text.charCodeAt(at))) continue;
    const from = at;
    while (at + 1 < text.length && styleCodes[at + 1] === styleCode && !isBreak(text.charCodeAt(at + 1))) at++;
    runs.push(from, at + 1, styleCode);
  }
  return drawn.some(({ exact }) => exact)
    ? withExacts(runs, drawn, text.length)
    : { runs: new Uint32Array(runs), exacts: undefined };
}

/** Cuts the runs where an exact colour changes. `drawn` has the weakest paint first. */
function withExacts(whole: readonly number[], drawn: readonly Paint[], length: number): Runs {
  const colors = new Array<string | undefined>(length).fill(undefined);
  const backgrounds = colors.slice();
  for (const { from, to, styleCode, exact, depths = [] } of drawn) {
    if (from < to && styleCode & COLOUR_BITS) colors.fill(exact?.color, Math.max(0, from), to);
    if (from < to && styleCode & BACKGROUND_BITS) backgrounds.fill(exact?.background, Math.max(0, from), to);
    for (let at = 0; at < depths.length; at += 2) colors[depths[at]] = undefined;
  }
  const runs: number[] = [];
  const exacts: (Exact | undefined)[] = [];
  for (let run = 0; run < whole.length; run += 3) {
    for (let at = whole[run]; at < whole[run + 1]; ) {
      const [from, color, background] = [at, colors[at], backgrounds[at]];
      while (at < whole[run + 1] && colors[at] === color && backgrounds[at] === background) at++;
      runs.push(from, at, whole[run + 2]);
      exacts.push(color || background ? { ...(color && { color }), ...(background && { background }) } : undefined);
    }
  }
  return { runs: new Uint32Array(runs), exacts };
}

/** Cuts out of each paint what a stronger one of the same parts hides, so that deep nesting costs linear time. */
function visibleParts(sorted: readonly Paint[], length: number): Paint[] {
  /** For each mix of parts, and each offset, a later offset up to which all is hidden; 0 where it is not. */
  const hidden = new Map<number, Uint32Array>();
  const parts: Paint[] = [];
  for (const paint of sorted.toReversed()) {
    const { styleCode, to } = paint;
    const mix = styleCode | overridden(styleCode);
    const skips = hidden.get(mix) ?? new Uint32Array(length + 1);
    hidden.set(mix, skips);
    if (paint.depths) parts.push(paint);
    for (let at = paint.from; at < to; ) {
      const from = at;
      while (at < to && !skips[at]) skips[at++] = to;
      if (at > from) parts.push({ ...paint, from, to: at });
      else [at, skips[from]] = [skips[from], Math.max(to, skips[from])];
    }
  }
  return parts.reverse();
}

const isBreak = (code: number): boolean => code === 10 || code === 13;

/** The bits of a weaker style that this one replaces. */
const overridden = (styleCode: StyleCode): number =>
  (styleCode & COLOUR_BITS ? COLOUR_BITS : 0) | (styleCode & BACKGROUND_BITS ? BACKGROUND_BITS : 0);

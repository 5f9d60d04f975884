import { BACKGROUND_BITS, COLOUR_BITS, type Ink } from '../rules/styles';
import type { Span } from '../text/span';

/** A style on a stretch of one chunk. */
export interface Paint extends Span {
  readonly ink: Ink;
  readonly priority: number;
  /** The length of the whole span, which may run past the chunk. */
  readonly length: number;
}

/** Negative if `a` loses to `b`. Between equals, the later in the list wins. */
export const byStrength = (a: Paint, b: Paint): number => a.priority - b.priority || b.length - a.length;

const SCRATCH = new Uint32Array(1 << 16);

/** Settles overlapping paints into runs that each lie on one line: triples of start, end and ink. */
export function flatten(paints: readonly Paint[], text: string): Uint32Array {
  const inks = text.length <= SCRATCH.length ? SCRATCH.fill(0, 0, text.length) : new Uint32Array(text.length);
  for (const { from, to, ink } of paints.toSorted(byStrength)) {
    const kept = ~((ink & COLOUR_BITS ? COLOUR_BITS : 0) | (ink & BACKGROUND_BITS ? BACKGROUND_BITS : 0));
    for (let at = from; at < to; at++) inks[at] = (inks[at] & kept) | ink;
  }
  const runs: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const ink = inks[at];
    if (ink === 0 || isBreak(text.charCodeAt(at))) continue;
    const from = at;
    while (at + 1 < text.length && inks[at + 1] === ink && !isBreak(text.charCodeAt(at + 1))) at++;
    runs.push(from, at + 1, ink);
  }
  return new Uint32Array(runs);
}

const isBreak = (code: number): boolean => code === 10 || code === 13;

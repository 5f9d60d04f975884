import { distance } from 'fastest-levenshtein';
import { host } from './host';

/** A fault in what the user gave us. Its message is shown as it is, with no stack trace. */
export class UserError extends Error {}

/** A fault at a known offset of a regex, pattern or template. */
export class SyntaxFault extends UserError {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error);
}

/** What to tell the user of an error that nothing expected. */
export function bugReport(error: unknown): string {
  host().onBug(error);
  return `internal error: ${messageOf(error)}. This is a bug in nestlight; NESTLIGHT_DEBUG=1 prints its stack`;
}

/** `; did you mean "x"?` for the nearest of `known`, or nothing if none is near. */
export function didYouMean(word: string, known: Iterable<string>): string {
  let best = '';
  let least = Math.max(1, Math.min(3, Math.ceil(word.length / 3))) + 1;
  for (const candidate of word.length > 100 ? [] : known) {
    const swapped = candidate.length === word.length && [...candidate].sort().join() === [...word].sort().join();
    const gap = Math.min(distance(word.toLowerCase(), candidate.toLowerCase()), swapped ? 1 : least);
    if (gap < least) [best, least] = [candidate, gap];
  }
  return best && `; did you mean "${best}"?`;
}

// Strings whose quotes the author chooses, such as Perl's `q{a}` and `s/a/b/`.
import { mirrorOf } from '../language/delimiter';
import type { Cursor } from './scan-elements';
import type { Frame } from './scan-state';

/** A `#` after white space starts a comment, and is no quote. */
const NEXT_QUOTE = /(?<=^|\s)#.*|(\S)/gu;

/** Passes white space and comments up to the quote that a string is waiting for. False if the chunk ends first. */
export function readQuote(cursor: Cursor, frame: Frame): boolean {
  NEXT_QUOTE.lastIndex = cursor.at;
  for (let match = NEXT_QUOTE.exec(cursor.text); match; match = NEXT_QUOTE.exec(cursor.text)) {
    if (!match[1]) continue;
    frame.quote = match[1];
    frame.closer = frame.delimiter.closerFor({ quote: frame.quote });
    cursor.at = NEXT_QUOTE.lastIndex;
    return true;
  }
  return false;
}

/** In `s/a/b/` the first closer opens the second part too. In `s{a}(b)` that has quotes of its own. */
export function startSecondPart(frame: Frame): void {
  frame.hasSecondPart = false;
  if (frame.quote && mirrorOf(frame.quote) !== frame.quote) frame.quote = '';
}

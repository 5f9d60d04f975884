// The patterns of a shell's `case`. Each ends with a parenthesis that closes nothing.
import type { Cursor } from './scan-elements';
import type { Frame } from './scan-state';

/** The first parenthesis of `(a|b)` is only an ornament. That of `@(a|b))` and of zsh's `(a|b)*)` opens a group. */
const ORNAMENT = /(?<![^\s;&])\((?![^()\r\n]{0,200}\)(?:[^\s;&()$=]|\([^\s()]*\)| \| ){0,200}\))/y;

/** Reads a pattern, in which no bracket counts, and says whether it ended before `stop`. */
export function readCasePattern(cursor: Cursor, frame: Frame, stop: number): boolean {
  const { text } = cursor;
  for (let at = cursor.at; at < stop; at++) {
    if (text[at] === '(') {
      ORNAMENT.lastIndex = at;
      if (frame.brackets > 0 || !ORNAMENT.test(text)) frame.brackets++;
    } else if (text[at] === ')' && frame.brackets-- === 0) {
      cursor.frames.pop();
      cursor.at = at + 1;
      return true;
    }
  }
  return false;
}

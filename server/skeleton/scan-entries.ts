// A file of entries, such as BibTeX's, in which all the text between them is a comment.
import type { Delimiter } from '../language/delimiter';
import { bracketTable, mark } from './scan';
import type { Cursor } from './scan-elements';
import { type Frame, frameFor } from './scan-state';

/** Reads up to the next entry, and opens it. Each line before it is a comment of its own. False if the chunk ends first. */
export function readBetweenEntries(cursor: Cursor): boolean {
  const { text, language, raw, at } = cursor;
  const entry = language.entry as Delimiter;
  const opener = entry.opener as RegExp;
  opener.lastIndex = at;
  const found = firstNotEmpty(text.matchAll(opener));
  for (const { 0: line, index } of text.slice(at, found?.index).matchAll(/\S[^\r\n]*/g))
    raw.lexemes.push({
      from: at + index,
      to: at + index + line.length,
      kind: 'comment',
      delimiter: undefined,
      cut: false,
    });
  if (!found) return false;
  cursor.at = found.index;
  // Parentheses around an entry are no brackets, as those in it need not pair.
  const isRound = found[0].endsWith('(') && !language.brackets.includes('(');
  cursor.frames.push({ ...frameFor(entry), brackets: 0, codeCloser: isRound ? ')' : undefined });
  return true;
}

/** Reads an entry's brackets, and says whether it ended before `stop`. */
export function readEntry(cursor: Cursor, frame: Frame, stop: number): boolean {
  const { text, language, raw } = cursor;
  const brackets = bracketTable(language.brackets);
  for (let at = cursor.at; at < stop; at++) {
    const code = brackets[text.charCodeAt(at)];
    if (code >= 0) {
      raw.marks.push(mark(at, code));
      frame.brackets = Math.max(0, frame.brackets + (code % 2 ? -1 : 1));
    }
    if (frame.brackets === 0 && (frame.codeCloser ? text[at] === frame.codeCloser : code >= 0)) {
      cursor.frames.pop();
      cursor.at = at + 1;
      return true;
    }
  }
  return false;
}

function firstNotEmpty(matches: Iterable<RegExpExecArray>): RegExpExecArray | undefined {
  for (const match of matches) if (match[0]) return match;
  return undefined;
}

import { charFrom, type Language } from '../language/language';
import { type ChunkScan, codeOf, INTERPOLATION, isOpener, offsetOf } from '../skeleton/scan';
import type { Span } from '../text/span';

/** A chunk's tokens are triples of a start, an end and one of these. */
export const WORD = 0;
export const NUMBER = 1;
export const OPEN = 2;
export const CLOSE = 3;
export const OPERATOR = 4;
/** The part of a string, or of a comment, that lies in this chunk and outside interpolations. */
export const STRING = 5;
export const COMMENT = 6;
/** A line ending in code, unless a continuation hides it. */
export const LINE_BREAK = 7;
/** A continuation mark that hides every line ending between the tokens around it, as Fortran's `&` does. */
export const JOIN = 8;

const NUMBER_LITERAL =
  /0[xX][\w']*|(?:\d[\d_]*(?:'\d+)*(?:\.(?![.A-Za-z_])|\.(?=[eEdD][+-]?\d))?|\.(?=\d))(?:[\d_]*[eEdD][+-](?=\d))?\w*/y;

let scratch = new Int32Array(3 * 4096);

/** Splits a chunk into tokens, given which of its parts are comments and strings. */
export function lexChunk(language: Language, content: string, { lexemes, marks }: ChunkScan, joins = true): Int32Array {
  let out = scratch;
  let size = 0;
  const add = (from: number, to: number, kind: number): void => {
    if (size + 3 > out.length) {
      const larger = new Int32Array(2 * out.length);
      larger.set(out);
      out = larger;
    }
    out[size++] = from;
    out[size++] = to;
    out[size++] = kind;
  };
  let nextMark = 0;
  let join = nextContinuation(language, joins ? content : '', 0);
  for (let at = 0, index = 0; at < content.length; index++) {
    const lexeme = lexemes[index];
    const stop = lexeme ? Math.max(0, lexeme.from) : content.length;
    while (at < stop) {
      if (join.from < at) join = nextContinuation(language, content, at);
      const code = content.charCodeAt(at);
      if (join.from === at) {
        if (join.hidesAll) add(at, Math.min(stop, join.to), JOIN);
        at = Math.min(stop, join.to);
      } else if (code === 10 || code === 13) add(at, ++at, LINE_BREAK);
      else if (code <= 32 || (code > 126 && /\s/.test(content[at]))) at++;
      else {
        while (nextMark < marks.length && offsetOf(marks[nextMark]) < at) nextMark++;
        const bracket = nextMark < marks.length && offsetOf(marks[nextMark]) === at ? codeOf(marks[nextMark]) : -1;
        if (bracket >= 0 && bracket < INTERPOLATION) add(at, ++at, isOpener(bracket) ? OPEN : CLOSE);
        else {
          const kind = kindAt(language, content, at);
          const end = endOfToken(language, content, at, kind);
          add(at, Math.min(end, stop), kind);
          at = Math.min(end, stop);
        }
      }
    }
    if (!lexeme) break;
    at = Math.min(lexeme.to, content.length);
    if (at > stop) add(stop, at, lexeme.kind === 'string' ? STRING : COMMENT);
  }
  if (out.length < 1 << 20) scratch = out;
  return out.slice(0, size);
}

/** Of a token in code that is no bracket. */
export function kindAt(language: Language, content: string, at: number): number {
  const code = content.charCodeAt(at);
  if (code >= 48 && code <= 57) return NUMBER;
  if (code === 46 && /\d/.test(content[at + 1] ?? '') && !/[\w.)\]]/.test(content[at - 1] ?? '')) return NUMBER;
  return (code < 128 ? language.asciiWordChars[code] : language.isWordChar(charFrom(content, at))) ? WORD : OPERATOR;
}

export function endOfToken(language: Language, content: string, at: number, kind: number): number {
  // Most operators are one character, with a space after it.
  if (kind === OPERATOR && content.charCodeAt(at + 1) <= 32) return at + 1;
  if (kind !== WORD) {
    const regex = kind === NUMBER ? NUMBER_LITERAL : language.operator;
    regex.lastIndex = at;
    return regex.test(content) ? regex.lastIndex : at + charFrom(content, at).length;
  }
  let end = at;
  for (;;) {
    const code = content.charCodeAt(end);
    if (code < 128 && language.asciiWordChars[code]) end++;
    else if (code >= 128 && language.isWordChar(charFrom(content, end))) end += charFrom(content, end).length;
    else break;
  }
  // In `a!=b`, the `!` is the operator's.
  const hasSuffix =
    language.spec.wordSuffixes?.includes(content[end] ?? ' ') && !/^=[^=~>]/.test(content.slice(end + 1, end + 3));
  return hasSuffix ? end + 1 : end;
}

/** A mark that holds its line ending hides only that one. Any other hides all up to the tokens around it. */
function nextContinuation({ continuation }: Language, content: string, at: number): Span & { hidesAll: boolean } {
  if (continuation) continuation.lastIndex = at;
  const found = continuation?.exec(content);
  if (!found?.[0]) return { from: Infinity, to: Infinity, hidesAll: false };
  return { from: found.index, to: found.index + found[0].length, hidesAll: !/[\r\n]/.test(found[0]) };
}

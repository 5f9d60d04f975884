import { charFrom, type Language } from '../language/language';
import { type ChunkScan, INTERPOLATION, isOpener, mark } from '../skeleton/scan';
import { codesOf, NOT_ASCII } from '../text/codes';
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
const NOTHING = -1;

const NUMBER_LITERAL =
  /0[xX][\w']*|(?:\d[\d_]*(?:'\d+)*(?:\.(?![.A-Za-z_])|\.(?=[eEdD][+-]?\d))?|\.(?=\d))(?:[\d_]*[eEdD][+-](?=\d))?\w*/y;

/** Making an array for each short piece of code would cost more than lexing it, so those share one. */
const SHARED_LENGTH = 4096;
const SHORT = 300;
let shared = { tokens: new Int32Array(0), used: 0 };
let scratch = new Int32Array(3 * 4096);

/** Splits a chunk into tokens, given which of its parts are comments and strings. */
export function lexChunk(language: Language, content: string, { lexemes, marks }: ChunkScan, joins = true): Int32Array {
  const { length } = content;
  const codes = codesOf(content);
  const { asciiWordChars, operatorStarts } = language;
  const isPlain = language.spec.wordSuffixes === undefined && language.wordTail === undefined;
  let out = scratch;
  let size = 0;
  let nextMark = 0;
  let join = nextContinuation(language, joins ? content : '', 0);
  for (let at = 0, index = 0; at < length; index++) {
    const lexeme = index < lexemes.length ? lexemes[index] : undefined;
    const stop = lexeme ? Math.max(0, lexeme.from) : length;
    while (at < stop) {
      if (join.from < at) join = nextContinuation(language, content, at);
      const code = codes[at];
      let end = at + 1;
      let kind = NOTHING;
      if (join.from === at) {
        end = join.to;
        if (join.hidesAll) kind = JOIN;
      } else if (code === 10 || code === 13) kind = LINE_BREAK;
      else if (code > 32 && (code < 127 || !/\s/.test(content[at]))) {
        while (nextMark < marks.length && marks[nextMark] < mark(at, 0)) nextMark++;
        const bracket = nextMark < marks.length ? marks[nextMark] - mark(at, 0) : INTERPOLATION;
        if (bracket < INTERPOLATION) kind = isOpener(bracket) ? OPEN : CLOSE;
        else if (code > 57 && code < NOT_ASCII && asciiWordChars[code]) {
          kind = WORD;
          while (end < stop && codes[end] < NOT_ASCII && asciiWordChars[codes[end]]) end++;
          if (!isPlain || (end < stop && codes[end] === NOT_ASCII)) end = endOfToken(language, content, at, WORD);
        } else {
          kind =
            code < NOT_ASCII && !asciiWordChars[code] && !(code === 46 && isDigit(codes[at + 1]))
              ? OPERATOR
              : kindAt(language, content, at);
          const isAlone =
            kind === OPERATOR && (code | codes[at + 1]) < NOT_ASCII && !operatorStarts[code * 128 + codes[at + 1]];
          if (!isAlone) end = endOfToken(language, content, at, kind);
        }
      }
      if (end > stop) end = stop;
      if (kind !== NOTHING) {
        if (size + 6 > out.length) out = doubled(out);
        out[size++] = at;
        out[size++] = end;
        out[size++] = kind;
      }
      at = end;
    }
    if (!lexeme) break;
    at = Math.min(lexeme.to, length);
    if (at <= stop) continue;
    if (size + 6 > out.length) out = doubled(out);
    out[size++] = stop;
    out[size++] = at;
    out[size++] = lexeme.kind === 'string' ? STRING : COMMENT;
  }
  if (out.length < 1 << 20) scratch = out;
  if (length > SHORT) return out.slice(0, size);
  if (shared.used + size > shared.tokens.length) shared = { tokens: new Int32Array(SHARED_LENGTH), used: 0 };
  const { tokens, used } = shared;
  for (let at = 0; at < size; at++) tokens[used + at] = out[at];
  shared.used += size;
  return tokens.subarray(used, used + size);
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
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
  const { wordTail } = language;
  if (wordTail) wordTail.lastIndex = end;
  if (wordTail?.test(content)) end = wordTail.lastIndex;
  // In `a!=b`, the `!` is the operator's.
  const hasSuffix =
    language.spec.wordSuffixes?.includes(content[end] ?? ' ') && !/^=[^=~>]/.test(content.slice(end + 1, end + 3));
  return hasSuffix ? end + 1 : end;
}

/** Past any text, and still a small integer. */
const NO_JOIN = { from: 2 ** 29, to: 2 ** 29, hidesAll: false };

/** A mark that holds its line ending hides only that one. Any other hides all up to the tokens around it. */
function nextContinuation({ continuation }: Language, content: string, at: number): Span & { hidesAll: boolean } {
  if (continuation) continuation.lastIndex = at;
  const found = continuation?.exec(content);
  if (!found?.[0]) return NO_JOIN;
  return { from: found.index, to: found.index + found[0].length, hidesAll: !/[\r\n]/.test(found[0]) };
}

import { charBefore, charFrom } from '../language/language';
import { INTERPOLATION, isOpener } from '../skeleton/scan';
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';

/** `edge` is an end of the text, or of the code in it. A string is one token with all its interpolations. */
export type TokenKind = 'word' | 'number' | 'string' | 'comment' | 'open' | 'close' | 'operator' | 'edge';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** In lower case if the language ignores case. Empty for strings and comments, which may be long. */
  readonly text: string;
  /** A line ends between it and the place that was looked from. */
  readonly broken: boolean;
}

/** The text of the `open` and `close` tokens at the ends of an interpolation. */
export const INTERPOLATION_END = '${}';

/** How far back a run of tokens with no space in it is read. */
const RUN_LIMIT = 64;
const NUMBER =
  /0[xX][\w']*|(?:\d[\d_]*(?:'\d+)*(?:\.(?![.A-Za-z_])|\.(?=[eEdD][+-]?\d))?|\.(?=\d))(?:[\d_]*[eEdD][+-](?=\d))?\w*/y;

const isSpace = (char: string): boolean => char !== '' && (char <= ' ' || (char > '~' && /\s/.test(char)));
const isBreak = (char: string): boolean => char === '\n' || char === '\r';

/** The first token at or after `offset`. */
export function nextToken(skeleton: Skeleton, offset: number, keepComments = false): Token {
  const { text } = skeleton;
  let broken = false;
  for (let at = offset; at < text.length; ) {
    const char = text.charAt(at);
    const lexeme = char === ' ' ? undefined : skeleton.lexemeAt(at);
    if (lexeme?.kind === 'string') return stringFrom(skeleton, at, broken);
    if (lexeme && keepComments) return { ...lexeme, kind: 'comment', text: '', broken };
    const joined = lexeme ? at : pastContinuation(skeleton, at);
    if (lexeme) {
      broken ||= text.lineAt(at) !== text.lineAt(lexeme.to);
      at = lexeme.to;
    } else if (joined > at) at = joined;
    else if (isSpace(char)) {
      broken ||= isBreak(char);
      at++;
    } else return codeToken(skeleton, at, broken);
  }
  return { from: text.length, to: text.length, kind: 'edge', text: '', broken };
}

/** The last token that ends at or before `offset`. */
export function previousToken(skeleton: Skeleton, offset: number): Token {
  const { text } = skeleton;
  let broken = false;
  for (let at = offset; at > 0; ) {
    const char = text.charAt(at - 1);
    const lexeme = skeleton.lexemeAt(at - 1);
    if (lexeme?.kind === 'string') return stringBefore(skeleton, at, broken);
    const joined = lexeme ? at : beforeContinuation(skeleton, at);
    if (lexeme) {
      broken ||= text.lineAt(at) !== text.lineAt(lexeme.from);
      at = lexeme.from;
    } else if (joined < at) at = joined;
    else if (isSpace(char)) {
      broken ||= isBreak(char);
      at--;
    } else return codeTokenBefore(skeleton, at, broken);
  }
  return { from: 0, to: 0, kind: 'edge', text: '', broken };
}

/** Where a token ends, or, for an opener, its whole group; -1 if that is unbalanced. */
export function pastGroup(skeleton: Skeleton, token: Token): number {
  if (token.kind !== 'open') return token.to;
  const closer = skeleton.partner(token.from);
  return closer < 0 ? -1 : closer + 1;
}

/** Where a token starts, or, for a closer, its whole group; -1 if that is unbalanced. */
export function beforeGroup(skeleton: Skeleton, token: Token): number {
  return token.kind === 'close' ? skeleton.partner(token.from) : token.from;
}

/** The tokens before `offset` in its own brackets, nearest first, each group by its closer. Stops after `most`. */
export function* tokensBefore(skeleton: Skeleton, offset: number, most = 200): Generator<Token> {
  for (let at = offset, count = 0; at >= 0 && count < most; count++) {
    const token = previousToken(skeleton, at);
    yield token;
    if (token.kind === 'open' || token.kind === 'edge') return;
    at = beforeGroup(skeleton, token);
  }
}

function codeToken(skeleton: Skeleton, from: number, broken: boolean): Token {
  const { text, language } = skeleton;
  const index = text.indexAt(from);
  const content = text.chunks[index].text;
  const start = from - text.starts[index];
  const token = (kind: TokenKind, end: number): Token => {
    return { from, to: from + end - start, kind, text: language.fold(content.slice(start, end)), broken };
  };
  const first = charFrom(content, start);
  if (language.brackets.includes(first)) {
    const code = skeleton.markAt(from);
    if (code >= 0 && code < INTERPOLATION) return token(isOpener(code) ? 'open' : 'close', start + 1);
  }
  NUMBER.lastIndex = start;
  const leadsNumber = first <= '9' && (first !== '.' || !/[\w.)\]]/.test(content[start - 1] ?? ''));
  if (leadsNumber && NUMBER.test(content)) return token('number', NUMBER.lastIndex);
  let end = start;
  for (let char = first; language.isWordChar(char); char = charFrom(content, end)) end += char.length;
  if (end > start) {
    // A prefix such as f or L may be the start of a string.
    while (end > start + 1 && /["'`#]/.test(content[end] ?? '') && skeleton.kindAt(from + end - start - 1) !== 'code')
      end--;
    return token('word', end);
  }
  language.operator.lastIndex = start;
  end = language.operator.test(content) ? language.operator.lastIndex : start + first.length;
  while (end > start + first.length && skeleton.kindAt(from + end - start - 1) !== 'code') end--;
  return token('operator', end);
}

function codeTokenBefore(skeleton: Skeleton, to: number, broken: boolean): Token {
  const { text, language } = skeleton;
  const index = text.indexAt(to - 1);
  const content = text.chunks[index].text;
  const base = text.starts[index];
  const endsRun = (at: number): boolean =>
    isSpace(content[at]) || language.brackets.includes(content[at]) || skeleton.kindAt(base + at) !== 'code';
  let start = to - base - charBefore(content, to - base).length;
  if (!endsRun(start)) {
    while (
      start > 0 &&
      !endsRun(start - 1) &&
      (to - base - start < RUN_LIMIT || language.isWordChar(charBefore(content, start)))
    ) {
      start -= charBefore(content, start).length;
    }
  }
  let token = codeToken(skeleton, base + start, broken);
  while (token.to < to) token = codeToken(skeleton, token.to, broken);
  return token.to === to ? token : { ...token, to, text: language.fold(text.slice(token.from, to)) };
}

function stringFrom(skeleton: Skeleton, from: number, broken: boolean): Token {
  if (skeleton.markAt(from) === INTERPOLATION + 1)
    return { from, to: from + 1, kind: 'close', text: INTERPOLATION_END, broken };
  let piece = skeleton.lexemeAt(from);
  if (piece?.delimiter?.spec.initial) return { from, to: from, kind: 'edge', text: '', broken };
  let to = from + 1;
  while (piece) {
    to = piece.to;
    const resumed = skeleton.markAt(to - 1) === INTERPOLATION ? skeleton.partner(to - 1) : -1;
    piece = resumed < 0 ? undefined : skeleton.lexemeAt(resumed);
  }
  return { from, to, kind: 'string', text: '', broken };
}

function stringBefore(skeleton: Skeleton, to: number, broken: boolean): Token {
  if (skeleton.markAt(to - 1) === INTERPOLATION)
    return { from: to - 1, to, kind: 'open', text: INTERPOLATION_END, broken };
  let piece = skeleton.lexemeAt(to - 1);
  if (piece?.delimiter?.spec.initial) return { from: to, to, kind: 'edge', text: '', broken };
  let from = to - 1;
  while (piece) {
    from = piece.from;
    const paused = skeleton.markAt(from) === INTERPOLATION + 1 ? skeleton.partner(from) : -1;
    piece = paused < 0 ? undefined : skeleton.lexemeAt(paused);
  }
  return { from, to, kind: 'string', text: '', broken };
}

/** How much text around a line ending a continuation may take. */
const CONTINUATION_REACH = 120;

function pastContinuation({ language, text }: Skeleton, at: number): number {
  const { continuation } = language;
  if (!continuation || !/[\\&.\r\n]/.test(text.charAt(at))) return at;
  continuation.lastIndex = 0;
  return continuation.test(text.slice(at, at + CONTINUATION_REACH)) ? at + continuation.lastIndex : at;
}

function beforeContinuation(skeleton: Skeleton, at: number): number {
  const { language, text } = skeleton;
  if (!language.continuation) return at;
  const recent = text.slice(Math.max(0, at - CONTINUATION_REACH), at);
  const lastBreak = recent.search(/(?:\r\n|\r|\n)[ \t]*\S?$/);
  if (lastBreak < 0) return at;
  const breakAt = at - recent.length + lastBreak;
  const lineStart = Math.max(at - recent.length, text.lineAround(breakAt).from);
  for (let from = lineStart; from <= breakAt; from++) {
    if (pastContinuation(skeleton, from) >= at && skeleton.kindAt(from) === 'code') return from;
  }
  return at;
}

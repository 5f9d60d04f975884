import { codeOf, INTERPOLATION, isOpener, offsetOf } from '../skeleton/scan';
import type { Skeleton } from '../skeleton/skeleton';
import { lineEnd } from '../text/chunk';
import type { Span } from '../text/span';
import { COMMENT, endOfToken, JOIN, kindAt, LINE_BREAK, lexChunk, STRING } from './lexer';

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

const NEAR = 2000;

/** By the lexer's numbers. */
const KINDS: readonly TokenKind[] = ['word', 'number', 'open', 'close', 'operator'];

/** The first token at or after `offset`. */
export function nextToken(skeleton: Skeleton, offset: number, keepComments = false): Token {
  const { text } = skeleton;
  let broken = false;
  let joined = false;
  for (let index = text.indexAt(offset); index < text.chunks.length && offset < text.length; index++) {
    const tokens = tokensOf(skeleton, index);
    const base = text.starts[index];
    for (let at = firstEndingAfter(tokens, offset - base); at < tokens.length; at += 3) {
      const kind = tokens[at + 2];
      const from = Math.max(offset, base + tokens[at]);
      if (kind < STRING) {
        if (from === base + tokens[at])
          return codeToken(skeleton, index, tokens[at], tokens[at + 1], kind, broken && !joined);
        return restOfToken(skeleton, index, from - base, tokens[at + 1]);
      }
      if (kind === STRING) return stringFrom(skeleton, from, broken && !joined);
      if (kind === COMMENT && keepComments) {
        const comment = skeleton.lexemeAt(from) as Span;
        return { from: comment.from, to: comment.to, kind: 'comment', text: '', broken: broken && !joined };
      }
      if (kind === JOIN) joined = true;
      else broken ||= kind === LINE_BREAK || holdsBreak(skeleton, index, from - base, tokens[at + 1]);
    }
  }
  return { from: text.length, to: text.length, kind: 'edge', text: '', broken };
}

/** The last token that ends at or before `offset`. */
export function previousToken(skeleton: Skeleton, offset: number): Token {
  const { text } = skeleton;
  let broken = false;
  let joined = false;
  for (let index = offset > 0 ? text.indexAt(offset - 1) : -1; index >= 0; index--) {
    const tokens = tokensOf(skeleton, index);
    const base = text.starts[index];
    let at = firstEndingAfter(tokens, offset - base);
    if (at === tokens.length || base + tokens[at] >= offset) at -= 3;
    for (; at >= 0; at -= 3) {
      const kind = tokens[at + 2];
      const to = Math.min(offset - base, tokens[at + 1]);
      if (kind < STRING) return codeToken(skeleton, index, tokens[at], to, kind, broken && !joined);
      if (kind === STRING) return stringBefore(skeleton, base + to, broken && !joined);
      if (kind === JOIN) joined = true;
      else broken ||= kind === LINE_BREAK || holdsBreak(skeleton, index, tokens[at], to);
    }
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

/** As `Skeleton.enclosing`, but -1 for a bracket that is far away: one that is half typed then changes little. */
export function nearOpener(skeleton: Skeleton, offset: number): number {
  const { text } = skeleton;
  let depth = 0;
  for (let index = text.indexAt(offset); index >= 0 && text.starts[index + 1] > offset - NEAR; index--) {
    const { marks } = skeleton.scanOf(index);
    for (let at = skeleton.markIndex(index, offset) - 1; at >= 0; at--) {
      const place = text.starts[index] + offsetOf(marks[at]);
      if (place < offset - NEAR) return -1;
      if (codeOf(marks[at]) > INTERPOLATION + 1) continue;
      depth += isOpener(codeOf(marks[at])) ? -1 : 1;
      if (depth < 0) return place;
    }
  }
  return -1;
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

/** A chunk is lexed when a token of it is first asked for, and then not again. */
function tokensOf(skeleton: Skeleton, index: number): Int32Array {
  const scan = skeleton.scanOf(index);
  scan.tokens ??= lexChunk(skeleton.language, skeleton.text.chunks[index].text, scan, !skeleton.unread);
  return scan.tokens;
}

function firstEndingAfter(tokens: Int32Array, offset: number): number {
  let low = 0;
  let high = (tokens.length / 3) | 0;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (tokens[3 * middle + 1] <= offset) low = middle + 1;
    else high = middle;
  }
  return 3 * low;
}

function codeToken(
  { text, language }: Skeleton,
  index: number,
  from: number,
  to: number,
  kind: number,
  broken: boolean,
): Token {
  const base = text.starts[index];
  return {
    from: base + from,
    to: base + to,
    kind: KINDS[kind],
    text: language.fold(text.chunks[index].text.slice(from, to)),
    broken,
  };
}

/** For a place inside a token, as after the first half of the `>>` in `A<B<C>>`. */
function restOfToken(skeleton: Skeleton, index: number, from: number, limit: number): Token {
  const content = skeleton.text.chunks[index].text;
  const kind = kindAt(skeleton.language, content, from);
  return codeToken(
    skeleton,
    index,
    from,
    Math.min(limit, endOfToken(skeleton.language, content, from, kind)),
    kind,
    false,
  );
}

function holdsBreak({ text }: Skeleton, index: number, from: number, to: number): boolean {
  return lineEnd(text.chunks[index].text, from) < to;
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

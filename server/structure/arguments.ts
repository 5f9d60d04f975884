import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { pastGenerics } from './operands';
import { nextToken, pastGroup, previousToken, type Token } from './tokens';

/** The one argument between two brackets, unless it is named, spread or no expression. */
export function positionalArgument(skeleton: Skeleton, opener: number, closer: number): Span | undefined {
  const argument = soleArgument(skeleton, opener, closer);
  return argument && skeleton.language.expressions?.notPositional?.test(codeIn(skeleton, argument))
    ? undefined
    : argument;
}

/** The text of a span without the comments at its ends. */
export function codeIn(skeleton: Skeleton, { from, to }: Span): string {
  return skeleton.text.slice(nextToken(skeleton, from).from, previousToken(skeleton, to).to);
}

/** The one argument between a pair of brackets, with its comments and without a trailing comma. */
function soleArgument(skeleton: Skeleton, opener: number, closer: number): Span | undefined {
  const end = argumentEnd(skeleton, opener + 1);
  if (end < 0 || nextToken(skeleton, opener + 1).from >= end) return undefined;
  const after = end === closer ? closer : nextToken(skeleton, end + 1).from;
  return after === closer && skeleton.text.charAt(end) !== ';'
    ? trimmed(skeleton, { from: opener + 1, to: end })
    : undefined;
}

/** The offset of the comma, semicolon or closer that ends the argument starting at `offset`; -1 if unbalanced. */
function argumentEnd(skeleton: Skeleton, offset: number): number {
  for (let at = offset; at >= 0; ) {
    const token = nextToken(skeleton, at);
    if (token.kind === 'close' || token.kind === 'edge' || token.text === ',' || token.text === ';') return token.from;
    at = pastPiece(skeleton, token);
  }
  return -1;
}

/** As `pastGroup`, but also past commas that part no arguments: those of type arguments and of a lambda's parameters. */
export function pastPiece(skeleton: Skeleton, token: Token): number {
  const { language } = skeleton;
  if (token.text === '<') {
    const end = previousToken(skeleton, token.from).to === token.from ? pastGenerics(skeleton, token) : -1;
    if (end >= 0) return end;
  }
  const opensClosure =
    token.text === '|' &&
    language.has('block-starts') &&
    /^(?:[(,=]|move)$/.test(previousToken(skeleton, token.from).text);
  const takesNames = (token.text === 'lambda' || token.text === 'for') && language.has('line-ends-outside-brackets');
  if (opensClosure || (takesNames && language.keywords.has(token.text))) {
    const last = opensClosure ? '|' : token.text === 'for' ? 'in' : ':';
    for (let at = token.to; at >= 0; ) {
      const next = nextToken(skeleton, at);
      if (next.text === last) return next.from + (opensClosure ? 1 : 0);
      if (next.kind === 'close' || next.kind === 'edge') break;
      at = pastGroup(skeleton, next);
    }
  }
  return pastGroup(skeleton, token);
}

export function trimmed({ text }: Skeleton, span: Span): Span {
  let { from, to } = span;
  while (from < to && /\s/.test(text.charAt(from))) from++;
  while (to > from && /\s/.test(text.charAt(to - 1))) to--;
  return { from, to };
}

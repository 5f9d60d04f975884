import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { ask } from './dialect';
import { pastPair } from './pairs/pairs';
import { typeArgumentsFrom } from './pairs/type-arguments';
import { nextToken, previousToken, type Token, tokensBefore } from './tokens';
import type { List } from './types';

/** The list that the bracket at `opener` starts. Undefined if that is unbalanced, or holds statements. */
export function listAt(skeleton: Skeleton, opener: number): List | undefined {
  const items: Span[] = [];
  const commas: number[] = [];
  let sure = ask(skeleton.language, 'isListSure', skeleton, opener) ?? true;
  for (let token = nextToken(skeleton, opener + 1), from = -1, end = opener + 1; ; token = nextToken(skeleton, end)) {
    if (token.kind === 'edge' || token.text === ';') return undefined;
    if (token.kind === 'close' || token.text === ',') {
      if (from >= 0 || token.text === ',')
        items.push(from < 0 ? { from: token.from, to: token.from } : { from, to: end });
      if (token.kind === 'close')
        return token.from === skeleton.partner(opener)
          ? { from: opener, to: token.to, items, commas, sure }
          : undefined;
      commas.push(token.from);
      [from, end] = [-1, token.to];
      continue;
    }
    if (from < 0) from = token.from;
    if (token.text === '<' && typeArgumentsFrom(skeleton, token)?.sure === false) sure = false;
    end = pastPiece(skeleton, token);
    if (end < 0) return undefined;
  }
}

/** As `listAt`, but where the tokens are unsure, the syntax tree says which commas are the list's. This may parse. */
export function settledListAt(skeleton: Skeleton, opener: number): List | undefined {
  const list = listAt(skeleton, opener);
  const node =
    list && !list.sure ? skeleton.tree()?.rootNode.descendantForIndex(opener, opener + 1)?.parent : undefined;
  if (!list || !node || node.hasError) return list;
  const commas = node.children.flatMap(({ type, startIndex }) =>
    type === ',' && startIndex > opener && startIndex < list.to ? startIndex : [],
  );
  return { ...list, items: itemsBetween(skeleton, opener, commas, list.to - 1), commas, sure: true };
}

/** The innermost type arguments around `offset`, in its own brackets, if they surely are that. */
export function typeListAround(skeleton: Skeleton, offset: number): List | undefined {
  for (const opener of skeleton.language.has('generics') ? tokensBefore(skeleton, offset) : []) {
    const types = typeArgumentsFrom(skeleton, opener);
    if (!types?.sure || types.to <= offset) continue;
    const commas: number[] = [];
    for (
      let token = nextToken(skeleton, opener.to);
      token.from < types.to - 1;
      token = nextToken(skeleton, pastPiece(skeleton, token))
    )
      if (token.text === ',') commas.push(token.from);
    return {
      from: opener.from,
      to: types.to,
      items: itemsBetween(skeleton, opener.from, commas, types.to - 1),
      commas,
      sure: true,
    };
  }
  return undefined;
}

function itemsBetween(skeleton: Skeleton, opener: number, commas: readonly number[], closer: number): Span[] {
  return [opener, ...commas]
    .map((at, index) => ({
      from: nextToken(skeleton, at + 1).from,
      to: previousToken(skeleton, commas[index] ?? closer).to,
    }))
    .filter(({ from, to }) => from < to);
}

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

/** The one item between a pair of brackets, with its comments and without a trailing comma. */
function soleArgument(skeleton: Skeleton, opener: number, closer: number): Span | undefined {
  const list = settledListAt(skeleton, opener);
  if (!list?.sure || list.items.length !== 1 || list.items[0].from === list.items[0].to) return undefined;
  const spans = [list.items[0], ...skeleton.commentsIn({ from: opener + 1, to: list.commas[0] ?? closer })];
  return spans.reduce((all, { from, to }) => ({ from: Math.min(all.from, from), to: Math.max(all.to, to) }));
}

/** As `pastPair`, but also past commas that part no items: those of type arguments and of a lambda's parameters. */
export function pastPiece(skeleton: Skeleton, token: Token): number {
  const end = pastPair(skeleton, token);
  if (end !== token.to) return end;
  const types = token.text === '<' ? typeArgumentsFrom(skeleton, token) : undefined;
  return types?.sure ? types.to : (ask(skeleton.language, 'pastParameters', skeleton, token) ?? end);
}

/** The first token from `offset` on, in its own brackets, that has this text. */
export function findAhead(skeleton: Skeleton, offset: number, text: string): Token | undefined {
  for (let at = offset; at >= 0; ) {
    const token = nextToken(skeleton, at);
    if (token.text === text) return token;
    if (token.kind === 'close' || token.kind === 'edge') break;
    at = pastPair(skeleton, token);
  }
  return undefined;
}

export function trimmed({ text }: Skeleton, span: Span): Span {
  let { from, to } = span;
  while (from < to && /\s/.test(text.charAt(from))) from++;
  while (to > from && /\s/.test(text.charAt(to - 1))) to--;
  return { from, to };
}

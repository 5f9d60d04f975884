import type { Skeleton } from '../../skeleton/skeleton';
import { nextToken, pastGroup, previousToken, type Token, tokensBefore } from '../tokens';

const IN_TYPES = new Set(['::', '.', ',', '*', '**', '&', '&&', '?', '...', "'", '|', ':', '=', '=>', '->', '+', '@']);
const MOST_TOKENS = 200;

export interface TypeArguments {
  /** This may lie inside a `>>`. */
  readonly to: number;
  /** Otherwise the tokens could as well be comparisons, as in `f(a < b, c > (d))`. */
  readonly sure: boolean;
}

/** The type arguments that `opener`, a `<`, starts. Undefined if it is surely a comparison. */
export function typeArgumentsFrom(skeleton: Skeleton, opener: Token): TypeArguments | undefined {
  const { language, text } = skeleton;
  if (!language.has('generics') || opener.text !== '<') return undefined;
  for (let token = opener, depth = 0, count = 0; count < MOST_TOKENS; count++) {
    if (!fitsInType(token) || token.kind === 'close') return undefined;
    const closes = closerLength(token);
    if (closes && closes >= depth) {
      const to = token.from + depth;
      const isSpaced = [opener.from - 1, opener.to, token.from - 1].every((at) => text.charAt(at) === ' ');
      // As in `a<b, c>d`.
      const isTight =
        /[\w$"'!-]/.test(text.charAt(to)) &&
        text.charAt(to + 1) !== '>' &&
        previousToken(skeleton, opener.from).kind === 'word';
      if (isTight || (isSpaced && !/^(?:[({,;)]|::)$/.test(nextToken(skeleton, to).text))) return undefined;
      return { to, sure: !isSpaced };
    }
    depth += token.text === '<' ? 1 : -closes;
    const end = pastGroup(skeleton, token);
    if (end < 0) return undefined;
    const next = nextToken(skeleton, end);
    if (token.text === '&&' && !/^(?:[>,)]|\.\.\.)/.test(next.text)) return undefined;
    token = next;
  }
  return undefined;
}

/** The end of the type arguments that `opener` starts in an expression, as in `f<T>(x)`; -1 if there are none. */
export function pastTypeArguments(skeleton: Skeleton, opener: Token): number {
  const found = typeArgumentsFrom(skeleton, opener);
  const next = found && nextToken(skeleton, found.to);
  return found && next && next.kind !== 'string' && /^(?:[(){,;.]|::|)$/.test(next.text) ? found.to : -1;
}

/** The offset of the `<` that `closer` matches as type arguments, or -1. */
export function beforeTypeArguments(skeleton: Skeleton, closer: Token): number {
  if (!skeleton.language.has('generics') || !closerLength(closer)) return -1;
  let depth = 0;
  for (const token of tokensBefore(skeleton, closer.to, MOST_TOKENS)) {
    if (!fitsInType(token) || token.kind === 'open') return -1;
    depth += token.text === '<' ? 1 : -closerLength(token);
    if (depth < 0) continue;
    const name = previousToken(skeleton, token.from);
    const isAttached = (name.kind === 'word' || name.text === '::' || name.text === '.') && name.to === token.from;
    return isAttached && typeArgumentsFrom(skeleton, token) ? token.from : -1;
  }
  return -1;
}

/** How many lists of type arguments a token could close. */
export const closerLength = ({ text }: Token): number =>
  text === '>' || text === '>>' || text === '>>>' ? text.length : 0;

function fitsInType(token: Token): boolean {
  return token.kind === 'operator'
    ? IN_TYPES.has(token.text) || token.text === '<' || closerLength(token) > 0
    : token.kind !== 'edge';
}

import type { Skeleton } from '../../skeleton/skeleton';
import { nextToken, pastGroup, previousToken, type Token, tokensBefore } from '../tokens';

const IN_TYPES = new Set(['::', '.', ',', '*', '**', '&', '&&', '?', '...', "'", '|', ':', '=', '=>', '->', '+', '@']);
const IN_CONSTANTS = new Set(['!', '&&', '||', '==', '!=', '<=', '-', '/', '%', '~', '^', '<<']);
const MOST_TOKENS = 200;

type Contents = 'one type' | 'types' | 'constants';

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
  // A comparison is spaced, as a rule. Only where it is not may a constant hold operators: `enable_if<!a && b>`.
  const takesConstants = text.charAt(opener.to) !== ' ' || language.keywords.has(nextToken(skeleton, opener.to).text);
  let holds: Contents = 'one type';
  for (let token = opener, depth = 0, count = 0; count < MOST_TOKENS; count++) {
    const closes = closerLength(token);
    if (closes && closes >= depth) return judge(skeleton, opener, token, token.from + depth, holds);
    const end = pastGroup(skeleton, token);
    if (end < 0 || token.kind === 'close') return undefined;
    const next = nextToken(skeleton, end);
    if (!fitsInType(token) || (token.text === '&&' && !/^(?:[>,)]|\.\.\.)/.test(next.text))) {
      if (!takesConstants || !IN_CONSTANTS.has(token.text)) return undefined;
      holds = 'constants';
    } else if (depth === 1 && holds === 'one type' && /^[,?:&|+=]/.test(token.text) && token.text !== '::')
      holds = 'types';
    depth += token.text === '<' ? 1 : -closes;
    token = next;
  }
  return undefined;
}

/** Whether what lies between `opener` and `to` is type arguments, by what stands around it. */
function judge(
  skeleton: Skeleton,
  opener: Token,
  closer: Token,
  to: number,
  holds: Contents,
): TypeArguments | undefined {
  const { language, text } = skeleton;
  const name = previousToken(skeleton, opener.from);
  const next = nextToken(skeleton, to);
  // No comparison follows a keyword, as in `template < class T > void f()`.
  const isKeyword = language.keywords.has(name.text) && !language.expressions?.values.has(name.text);
  if (isKeyword && previousToken(skeleton, name.from).text !== '.') return { to, sure: true };
  const beyond = nextToken(skeleton, closer.to);
  // As in `i<n>>1`.
  if (beyond.kind === 'number' && !beyond.broken) return undefined;
  // As in `a<b, c>d`.
  const isTight = /[\w$"'!-]/.test(text.charAt(to)) && text.charAt(to + 1) !== '>' && name.kind === 'word';
  if (isTight && (holds === 'constants' || next.kind !== 'word')) return undefined;
  if (isTight && holds === 'types')
    return /[([]/.test(text.charAt(skeleton.enclosing(opener.from))) ? undefined : { to, sure: false };
  const isCloserSpaced = text.charAt(closer.from - 1) === ' ';
  if (holds === 'constants') {
    if (/^(?:[,;)={]|>+|::|\.\.\.)$/.test(beyond.text)) return { to, sure: true };
    return isCloserSpaced ? undefined : { to, sure: false };
  }
  const isSpaced = isCloserSpaced && text.charAt(opener.from - 1) === ' ' && text.charAt(opener.to) === ' ';
  if (isSpaced && !/^(?:[({,;)]|::)$/.test(next.text)) return undefined;
  return { to, sure: !isSpaced };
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
    if (!(fitsInType(token) || IN_CONSTANTS.has(token.text)) || token.kind === 'open') return -1;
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

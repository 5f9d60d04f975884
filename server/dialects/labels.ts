// The labels of the languages that took `switch` and `goto` from C.
import type { Skeleton } from '../skeleton/skeleton';
import { statementFrom } from '../structure/extents';
import { isReserved } from '../structure/operands';
import { pastPair } from '../structure/pairs/pairs';
import { nextToken, type Token } from '../structure/tokens';
import type { Statement } from '../structure/types';

/** `case 1:` or `default:`. It stands alone, since the statements after it are the switch's and not its own. */
export function caseFrom(skeleton: Skeleton, first: Token): Statement | undefined {
  if (first.text === 'default') {
    const colon = nextToken(skeleton, first.to);
    return colon.text === ':' ? leaf(first, colon.to) : undefined;
  }
  if (first.text !== 'case') return undefined;
  let [token, conditions] = [first, 0];
  while (token.kind !== 'close' && token.kind !== 'edge' && token.text !== ';') {
    // In Dart's `case int? n:` and `case var n?:`, the mark belongs to the pattern.
    if (token.text === '?' && /\s/.test(skeleton.text.charAt(token.from - 1))) conditions++;
    if (token.text === ':' && conditions-- === 0) return leaf(first, token.to);
    const end = pastPair(skeleton, token);
    if (end < 0) break;
    token = nextToken(skeleton, end);
  }
  return undefined;
}

/** `name: statement`. */
export function labelledFrom(skeleton: Skeleton, first: Token, depth: number): Statement | undefined {
  const colon = colonOfLabel(skeleton, first);
  return colon && withBody(skeleton, first, colon.to, depth);
}

export function colonOfLabel(skeleton: Skeleton, name: Token): Token | undefined {
  if (name.kind !== 'word' || isReserved(skeleton.language, name.text)) return undefined;
  const colon = nextToken(skeleton, name.to);
  return colon.text === ':' ? colon : undefined;
}

/** A head from `first` up to `offset`, and the one statement after it. */
export function withBody(skeleton: Skeleton, first: Token, offset: number, depth: number): Statement {
  const body = statementFrom(skeleton, offset, depth + 1);
  return { from: first.from, to: body.from < body.to ? body.to : offset, sure: body.sure, bodies: [body] };
}

/** `{ … }` at the start of a statement, which ends it whatever follows. */
export function blockFrom(skeleton: Skeleton, first: Token): Statement | undefined {
  const end = first.text === '{' ? pastPair(skeleton, first) : -1;
  return end < 0 ? undefined : leaf(first, end);
}

export const leaf = ({ from }: Token, to: number, sure = true): Statement => ({ from, to, sure, bodies: [] });

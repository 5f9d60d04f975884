import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { pastPiece } from './lists';
import { nextToken, type Token } from './tokens';

/** The tokens of a span outside its pairs, each pair by its opener. */
export function tokensIn(skeleton: Skeleton, { from, to }: Span): Token[] {
  const tokens: Token[] = [];
  for (let token = nextToken(skeleton, from); token.from < to && token.kind !== 'edge'; ) {
    tokens.push(token);
    token = nextToken(skeleton, Math.max(token.to, pastPiece(skeleton, token)));
  }
  return tokens;
}

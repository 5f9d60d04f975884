import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { pastPiece } from '../structure/lists';
import { statementBefore } from '../structure/statements';
import { nextToken, type Token } from '../structure/tokens';
import { withBody } from './labels';
import { isInPattern, judgeManagedCall } from './managed-calls';

const PATTERNS = { leads: /^(?:case|instanceof)$/ };

export const java: Dialect = {
  namesModule: (name) => /^System\.(?:out|err|in)$/.test(name) || undefined,
  /** `case 1 -> f();` holds one statement, as an `if` does. */
  statementFrom(skeleton, first, depth) {
    const arrow = first.text === 'case' || first.text === 'default' ? arrowOfRule(skeleton, first) : undefined;
    return arrow && withBody(skeleton, first, arrow.to, depth);
  },
  judgeCall(skeleton, site) {
    // `when` is a keyword only in a guard, but no type is named so.
    if (site.before.text === 'when') return 'call';
    return isInPattern(skeleton, site.from, PATTERNS) ? 'no' : judgeManagedCall(skeleton, site);
  },
  isBareBody: (skeleton, span) =>
    statementBefore(skeleton, span.from).tokens.some(({ text }) => text === '->') || undefined,
};

function arrowOfRule(skeleton: Skeleton, first: Token): Token | undefined {
  for (let token = first; token.kind !== 'edge' && !/^[:;{}]$/.test(token.text); ) {
    if (token.text === '->') return token;
    const end = pastPiece(skeleton, token);
    if (end < 0) break;
    token = nextToken(skeleton, end);
  }
  return undefined;
}

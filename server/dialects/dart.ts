import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { endsOperand } from '../structure/operands';
import { beforeGroup, nextToken, previousToken, type Token } from '../structure/tokens';
import type { CallSite } from '../structure/types';
import { isAmongMembers, piecesBefore } from './c-declarations';
import { piecesOf } from './c-statements';
import { isInPattern, judgeManagedCall } from './managed-calls';

const PATTERNS = { leads: /^(?:case|var|final)$/, joins: /^(?:&&|\|\|)$/ };

export const dart: Dialect = {
  /** None follows the group of named or optional parameters. */
  fixesLastComma: ({ text }, { from, items }) =>
    (text.charAt(from) === '(' && /^[[{]/.test(text.charAt(items[items.length - 1].from))) || undefined,
  /** An empty one falls through. */
  emptyCase: () => 'break',
  selectsMember: ({ text }) => text === '..' || text === '?..' || undefined,
  endsBetween(skeleton, before, after, first) {
    if (!first || before.text !== '}' || after.text === ';') return undefined;
    if (first.text === 'try' && after.text === 'on') return 'no';
    return closesConstructor(skeleton, first, before) ? 'yes' : undefined;
  },
  judgeCall(skeleton, site) {
    // `void Function(int)` is a type.
    if (previousToken(skeleton, site.opener).text === 'Function') return 'no';
    if (site.before.text === 'when') return 'call';
    if (isInPattern(skeleton, site.from, PATTERNS)) return 'no';
    // `Point(:x) = p` assigns to a pattern.
    if (site.after.text === '=' || delegates(skeleton, site)) return 'no';
    return judgeManagedCall(skeleton, site);
  },
};

/** In `A() : b = {}, c = 1 { … }`, the body is the one pair of braces that follows a whole operand. */
function closesConstructor(skeleton: Skeleton, first: Token, closer: Token): boolean {
  const opener = beforeGroup(skeleton, closer);
  const hasInitializers = colonOfInitializers(piecesOf(skeleton, first, opener)) !== undefined;
  return hasInitializers && endsOperand(skeleton, previousToken(skeleton, opener));
}

/** `A() : super.named()` hands over to another constructor, as `super()` does. */
function delegates(skeleton: Skeleton, { from, before }: CallSite): boolean {
  if (!/^[:,]$/.test(before.text) || !/^(?:super|this)$/.test(nextToken(skeleton, from).text)) return false;
  const colon = colonOfInitializers(piecesBefore(skeleton, from));
  return (
    colon !== undefined && (before.text === ',' || colon.from === before.from) && isAmongMembers(skeleton, colon.from)
  );
}

function colonOfInitializers(pieces: readonly Token[]): Token | undefined {
  const at = pieces.findIndex(({ text }) => /^(?::|=>?|\?)$/.test(text));
  return pieces[at]?.text === ':' && pieces[at - 1]?.text === '(' ? pieces[at] : undefined;
}

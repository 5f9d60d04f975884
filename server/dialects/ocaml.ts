import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { plainFrom } from '../structure/extents';
import { endsOperand } from '../structure/operands';
import { previousToken, type Token } from '../structure/tokens';
import { answer, wordsOf } from './lines';

const ITEMS = wordsOf('let open module type include exception external val class');
const LAST = wordsOf('true false end done');

/** The statements are the items of a module. The steps of `a; b` and `let a = b in c` are parts of an expression. */
export const ocaml: Dialect = {
  endsBetween: (skeleton, before, after) =>
    answer(endsPhrase(skeleton, before) || (startsItem(skeleton, after) && isComplete(skeleton, before))),

  statementFrom(skeleton, first) {
    const before = previousToken(skeleton, first.from);
    const isInModule =
      before.kind === 'edge' ||
      /^(?:struct|sig)$/.test(before.text) ||
      endsPhrase(skeleton, before) ||
      isComplete(skeleton, before);
    const statement = plainFrom(skeleton, first);
    return isInModule ? statement : { ...statement, sure: false };
  },
};

const endsWith = ({ text }: Skeleton, { to }: Token, end: string): boolean =>
  text.slice(Math.max(0, to - end.length), to) === end;

const endsPhrase = (skeleton: Skeleton, last: Token): boolean => endsWith(skeleton, last, ';;');

/** `[@@@a]` and `[%%a]` stand alone. */
const startsItem = (skeleton: Skeleton, { text, from }: Token): boolean =>
  ITEMS.has(text) || (text === '[' && /^\[(?:@@@|%%)/.test(skeleton.text.slice(from, from + 4)));

/** Within an expression, a `let` only comes where an operand is due. */
const isComplete = (skeleton: Skeleton, last: Token): boolean =>
  LAST.has(last.text) || last.kind === 'close' || endsOperand(skeleton, last) || endsWith(skeleton, last, '..');

import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { plainFrom } from '../structure/extents';
import type { Token } from '../structure/tokens';

export const haskell: Dialect = {
  /** A line at the margin starts a declaration, even after an operator, as in `infixr 6 <+>`. */
  endsBetween: (skeleton, _, after) =>
    after.broken && after.text !== 'where' && isAtMargin(skeleton, after) ? 'yes' : undefined,

  /** Below the top level, a layout block can start and end in mid-line, where only a parser sees it. */
  statementFrom(skeleton, first) {
    const statement = plainFrom(skeleton, first);
    return isAtMargin(skeleton, first) ? statement : { ...statement, sure: false };
  },
};

const isAtMargin = ({ text }: Skeleton, { from }: Token): boolean => text.lineAround(from).from === from;

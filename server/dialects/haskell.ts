import type { Dialect } from '../structure/dialect';
import { plainFrom } from '../structure/extents';

export const haskell: Dialect = {
  /** Below the top level, a layout block can start and end in mid-line, where only a parser sees it. */
  statementFrom(skeleton, first) {
    const statement = plainFrom(skeleton, first);
    return skeleton.text.lineAround(first.from).from === first.from ? statement : { ...statement, sure: false };
  },
};

import { type RemovalJudge, sidesOf } from './removal';

/** The first token after one of these sets the column of a block. */
const OPENS_BLOCK = /(?:\b(?:m?do|of|let|where|rec)|\\cases?)\b(?!')\s*\S|\bif\s*\|/;

/** Code that follows a comment on its line would move to the left. */
export const haskellComments: RemovalJudge = (skeleton) => (comment) => {
  const [before, after] = sidesOf(skeleton, comment);
  if (/^\s*(?:--|$)/.test(after)) return undefined;
  const isFirst = !before.trim() || /[\r\n]/.test(skeleton.text.of(comment));
  return isFirst || OPENS_BLOCK.test(`${/\S*\s*$/.exec(before)?.[0]} ${after}`)
    ? { refusal: 'the code after it would move to another column, which may change its block; delete it by hand' }
    : undefined;
};

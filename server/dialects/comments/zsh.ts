import { type RemovalJudge, sidesOf, unsure } from './removal';

const PAIRS = [
  ['${', '}'],
  ['((', '))'],
  ['[[', ']]'],
];

/** In a pattern, in the flags of an expansion and in arithmetic, a `#` is an operator even after a space. */
export const zshComments: RemovalJudge = (skeleton) => (comment) => {
  const [[before], content] = [sidesOf(skeleton, comment), skeleton.text.of(comment)];
  const isInside = PAIRS.some(
    ([opener, closer]) => before.split(opener).length > before.split(closer).length && content.includes(closer),
  );
  return isInside || (/[(|]$/.test(before) && /^#\S.*\)/.test(content))
    ? unsure('it may be part of a pattern or an expansion')
    : undefined;
};

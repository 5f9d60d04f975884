import { FUSES, type RemovalJudge, sidesOf, unsure } from './removal';

/** A quote starts a string in code and in math, and not in markup. The delimiters only guess which is which. */
export const typstComments: RemovalJudge = (skeleton) => (comment) => {
  const [before, after] = sidesOf(skeleton, comment);
  const start = comment.from - before.length;
  const quotes = [...before.matchAll(/(?<!\\)"/g)].filter(({ index }) => skeleton.kindAt(start + index) === 'code');
  if (quotes.length % 2 && (skeleton.text.of(comment) + after).includes('"')) return unsure('it may lie in a string');
  return /\S$/.test(before) && /^\S/.test(after) ? FUSES : undefined;
};

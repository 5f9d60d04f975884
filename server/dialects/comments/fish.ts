import { endOfLineAbove, type RemovalJudge, sidesOf, unsure } from './removal';

/** A continued command goes on past the line of a comment, and in `{a, #b}` there is none. */
export const fishComments: RemovalJudge = (skeleton) => (comment) => {
  const [[before], above] = [sidesOf(skeleton, comment), endOfLineAbove(skeleton, comment.from)];
  if (skeleton.text.charAt(skeleton.enclosing(comment.from)) === '{') return unsure('in braces it may be text');
  const endOfAbove = comment.from - before.length - skeleton.text.lineEndingAt(comment.from).length;
  if (!/(?<!\\)(?:\\\\)*\\$/.test(above) || skeleton.kindAt(endOfAbove - 1) === 'comment') return undefined;
  return !before && /\S\\$/.test(above) ? 'stays' : { from: comment.from, to: comment.to, withLines: true };
};

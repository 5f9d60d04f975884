import type { RemovalJudge } from './removal';

/** As the first line, `#n` is the option `-n`. One from further down must go, or it could move up there. */
export const sedComments: RemovalJudge =
  ({ text }) =>
  (comment) =>
    comment.from === 0 && text.of(comment).startsWith('#n') ? 'stays' : undefined;

import type { RemovalJudge } from './removal';

const NESTS = /^\{.*\{|^\(\*.*\(\*(?!\))/s;

/** Comments nest in Free Pascal's own modes, and not in Delphi. */
export const pascalComments: RemovalJudge = (skeleton) => {
  const { text } = skeleton;
  const first = skeleton.commentsIn({ from: 0, to: text.length }).find((comment) => NESTS.test(text.of(comment)));
  return (comment) => {
    const content = text.of(comment);
    const mayCloseOther = first && comment.from > first.from && /^\/\/.*(?:\}|\*\))|^\{.*\*\)|^\(\*.*\}/s.test(content);
    return mayCloseOther || NESTS.test(content)
      ? { refusal: 'compilers differ on where a comment with another inside it ends; delete it by hand' }
      : undefined;
  };
};

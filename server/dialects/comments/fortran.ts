import type { RemovalJudge } from './removal';

/** A `!` is the preprocessor's in the further lines of a directive, and in a comment of C's that ends after it. */
export const fortranComments: RemovalJudge = (skeleton) => {
  const { text } = skeleton;
  const opener = [...text.toString().matchAll(/\/\*/g)].find(({ index }) => skeleton.kindAt(index) === 'code');
  return ({ from, to }) => {
    if (opener && opener.index < from && text.slice(from, to).includes('*/')) return 'stays';
    const directive = skeleton.directiveAround(from);
    return directive >= 0 && text.lineAt(directive) < text.lineAt(from) ? 'stays' : undefined;
  };
};

import type { RemovalJudge } from './removal';

/** In fixed form the first five columns hold only a label, or the mark of a comment or of a line for debugging. */
const FREE_FORM = /^(?: {1,4}[a-z]|[abe-z])/im;

/** Free-form code under a name such as `a.f` is read as fixed, where `contains` in the first column is a comment. */
export const fixedFormComments: RemovalJudge = ({ text }) => {
  const isFree = FREE_FORM.test(text.toString());
  return (comment) =>
    isFree && /^c/i.test(text.of(comment))
      ? { refusal: 'the file may be in free form, where this line is code; delete it by hand if it is a comment' }
      : undefined;
};

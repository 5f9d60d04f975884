import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';

/** Spaces part the items of a list, so `[ f(a) ]` has two. */
export const nix: Dialect = {
  judgeCall: (skeleton, { from }) => (isInList(skeleton, from) ? 'no' : undefined),

  /** `a/b` is a path, `a:b` a URL, and `<a>` a name to look up. */
  isHazardous({ skeleton, span, shape }) {
    const touches = /[/:<>.]/.test(skeleton.text.charAt(span.from - 1)) || /[/:<>]/.test(skeleton.text.charAt(span.to));
    const isName = /^[\w'.-]+$/.test(skeleton.text.of(span));
    return (touches && !isName) || (isInList(skeleton, span.from) && shape.kind !== 'operand') || undefined;
  },
};

const isInList = (skeleton: Skeleton, offset: number): boolean =>
  skeleton.text.charAt(skeleton.enclosing(offset)) === '[';

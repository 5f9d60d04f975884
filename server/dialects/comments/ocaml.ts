import type { RemovalJudge } from './removal';

/** A character, a whole string, or the opener of a string that has no end. */
const LITERAL = /'\\?"'|"(?:[^"\\]|\\.)*"|\{([a-z_]*)\|.*?\|\1\}|(?<open>(?:"|\{[a-z_]*\|).*)/gs;

/** Strings count in a comment. Where one of several lines holds its closer, nothing after that is read rightly. */
export const ocamlComments: RemovalJudge = (skeleton) => {
  const { text } = skeleton;
  const cut = skeleton
    .commentsIn({ from: 0, to: text.length })
    .find((comment) => [...text.of(comment).matchAll(LITERAL)].at(-1)?.groups?.open);
  return ({ from }) =>
    cut && from >= cut.from
      ? {
          refusal: `a string in the comment at line ${text.lineAt(cut.from) + 1} may hide its end; delete that by hand`,
        }
      : undefined;
};

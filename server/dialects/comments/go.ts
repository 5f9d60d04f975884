import { nextToken } from '../../structure/tokens';
import type { RemovalJudge } from './removal';

const OUTPUT = /^\/[/*]\s*(?:unordered )?output:/i;

/** The comments after an example's `// Output:` are what its test expects, and those before `"C"` are C code. */
export const goComments: RemovalJudge = (skeleton) => {
  const { text } = skeleton;
  const source = text.toString();
  if (!/"C"|output:/i.test(source)) return () => undefined;
  const kept = new Set<number>();
  const comments = skeleton.commentsIn({ from: 0, to: text.length });
  const isAttached = (from: number, to: number): boolean => /^[ \t]*(?:\r?\n[ \t]*)?$/.test(source.slice(from, to));
  for (let first = 0, end = 1; first < comments.length; first = end++) {
    while (end < comments.length && isAttached(comments[end - 1].to, comments[end].from)) end++;
    const group = comments.slice(first, end);
    const next = nextToken(skeleton, comments[end - 1].to);
    const isPreamble =
      isAttached(comments[end - 1].to, next.from) &&
      /^(?:import\s*\(?\s*)?"C"/.test(source.slice(next.from, next.from + 40));
    // Without the lines before it, a later `Output:` would start the group, and begin to count.
    if (isPreamble || group.some((comment) => OUTPUT.test(text.of(comment))))
      for (const { from } of group) kept.add(from);
  }
  return ({ from }) => (kept.has(from) ? 'stays' : undefined);
};

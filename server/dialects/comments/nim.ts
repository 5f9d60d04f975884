import { nextToken, previousToken } from '../../structure/tokens';
import type { RemovalJudge } from './removal';

/** A `##` comment is a statement, and may be all that a block holds. */
export const nimComments: RemovalJudge = (skeleton) => {
  const { text } = skeleton;
  const indentAt = (offset: number): number => text.of(text.lineAround(offset)).search(/\S|$/);
  // After a filter such as `#? stdtmpl`, the lines that start with `#` are the code.
  if (/^(?:#!.*\s+)?#\? *stdtmpl/.test(text.slice(0, 200))) return () => 'stays';
  let known = { until: -1, isAlone: false };
  return ({ from, to }) => {
    if (text.slice(from, from + 2) !== '##') return undefined;
    if (from > known.until) {
      const [head, next] = [previousToken(skeleton, from), nextToken(skeleton, to)];
      const least = text.leadsLine(from) ? indentAt(from) : indentAt(from) + 1;
      const isAlone = /[=:]$/.test(head.text) && (next.kind === 'edge' || indentAt(next.from) < least);
      known = { until: next.from, isAlone };
    }
    return known.isAlone ? { refusal: 'it is all that its block holds; put `discard` in its place' } : undefined;
  };
};

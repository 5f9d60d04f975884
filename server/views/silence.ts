import type { Skeleton } from '../skeleton/skeleton';
import type { Chunk } from '../text/chunk';

export const IGNORE_MARK = 'nestlight-ignore';
const IGNORE = /nestlight-ignore((?:[ \t,]+[a-z][a-z0-9-]*)*)/g;

const marked = new WeakMap<Chunk, boolean>();

/** Whether a `nestlight-ignore` comment on the line of `offset`, or alone on the line above, names the rule or no rule. */
export function isSilenced(skeleton: Skeleton, id: string, offset: number): boolean {
  const { text, language } = skeleton;
  const line = text.lineAt(offset);
  return [line, line - 1].some((each) => {
    const span = each < 0 ? undefined : text.line(each);
    if (!span || !text.chunks.slice(text.indexAt(span.from), text.indexAt(span.to) + 1).some(hasMark)) return false;
    const content = text.of(span);
    return [...content.matchAll(IGNORE)].some(({ 1: list, index }) => {
      const comment = language.spec.prose
        ? span
        : skeleton.kindAt(span.from + index) === 'comment' && skeleton.lexemeAt(span.from + index);
      if (!comment || (list && !list.split(/[ \t,]+/).includes(id))) return false;
      const alone = !text.slice(span.from, comment.from).trim() && !text.slice(comment.to, span.to).trim();
      return each === line || (alone && (!language.spec.prose || !/\w/.test(content.slice(0, index))));
    });
  });
}

function hasMark(chunk: Chunk): boolean {
  if (!marked.has(chunk)) marked.set(chunk, chunk.text.includes(IGNORE_MARK));
  return marked.get(chunk) as boolean;
}

import type { Text } from '../../text/text';
import { withSpareSpace } from './markup';
import { insideMatches, type RemovalJudge } from './removal';

const CODE_SPAN = /(?<![`\\])(`+)(?!`)(?:[^\n]|\n(?![ \t\r]*\n)){0,2000}?(?<!`)\1(?!`)/g;
const ITEM = /^\s*(?:[-*+]|\d+[.)])\s/;
const REACH = 50;

/** A comment may be an example in code, or be all that parts two paragraphs or lists. */
export const markdownComments: RemovalJudge = (skeleton) => {
  const { text } = skeleton;
  const isCode = insideMatches(text.toString(), CODE_SPAN);
  return (comment) => {
    const [first, last] = [text.lineAt(comment.from), text.lineAt(comment.to)];
    const start = comment.from + text.of(comment).indexOf('<');
    const before = text.slice(text.line(first).from, start);
    const after = text.slice(comment.to, text.line(last).to);
    if (isCode(start) || before.endsWith('\\')) return 'stays';
    if (/^(?:\s*>)*(?: {4}|\t)/.test(before))
      return { refusal: 'it is indented, so it may be an example in a code block; delete it by hand' };
    if (/\p{L}/u.test(before)) return { ...withSpareSpace(skeleton, comment), withLines: false };
    if (before.trim() || after.trim())
      return { refusal: 'it starts a block, which would be read otherwise without it; delete it by hand' };
    const [above, below] = [neighbour(text, first, -1), neighbour(text, last, 1)];
    const continues = (line: string): boolean => ITEM.test(line) || /^\s/.test(line);
    const joinsLines = above.isNext && below.isNext && !/^#+\s/.test(above.content) && !/^#+\s/.test(below.content);
    return above.content && below.content && (joinsLines || (continues(above.content) && continues(below.content)))
      ? { refusal: 'it parts two blocks, which would become one; delete it by hand' }
      : undefined;
  };
};

/** The nearest line that holds more than a comment, and whether no blank line comes first. */
function neighbour(text: Text, start: number, step: number): { content: string; isNext: boolean } {
  let isNext = true;
  for (let line = start + step; line >= 0 && line < text.lineCount && Math.abs(line - start) < REACH; line += step) {
    const content = text.of(text.line(line));
    if (!content.trim()) isNext = false;
    else if (!/^\s*<!--.*-->\s*$/.test(content)) return { content, isNext };
  }
  return { content: '', isNext: false };
}

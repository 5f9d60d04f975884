import { previousToken } from '../../structure/tokens';
import { type RemovalJudge, sidesOf } from './removal';

/** A string documents what is on the next line, unless the line of a comment parts them. */
export const juliaComments: RemovalJudge = (skeleton) => (comment) => {
  const { text } = skeleton;
  const line = text.lineAt(comment.from);
  if (line === 0 || sidesOf(skeleton, comment).join('').trim()) return undefined;
  const above = text.line(line - 1);
  const end = above.from + text.of(above).trimEnd().length;
  const string = end > above.from && text.charAt(end - 1) === '"' ? skeleton.lexemeAt(end - 1) : undefined;
  const isStatement = string?.kind === 'string' && previousToken(skeleton, string.from).text !== ',';
  return isStatement && text.leadsLine(string.from) && text.of(text.line(text.lineAt(comment.to) + 1)).trim()
    ? { refusal: 'the string above would become the documentation of the code below; delete it by hand' }
    : undefined;
};

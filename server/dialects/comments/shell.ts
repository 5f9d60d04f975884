import { type RemovalJudge, staysIn } from './removal';

const REACH = 200;
const initInfo = staysIn(/^### BEGIN INIT INFO(?:\r?\n#(?!## BEGIN).*)*?\r?\n### END INIT INFO/gm);

/** A `#` starts a comment only at the start of a word, and a comment in backquotes ends with them. */
export const shellComments: RemovalJudge = (skeleton) => {
  const { text } = skeleton;
  const inInitInfo = initInfo(skeleton);
  return (comment) => {
    const before = text.slice(Math.max(0, comment.from - REACH), comment.from);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    // In backquotes it stands for an empty word, which lets a comment into a continued command.
    if (/`[ \t]*$/.test(line) && line.split('`').length % 2 === 0) return 'stays';
    if (/(?:[^\s;&|()]|(?<!\\)\\[^\r\n]|\S\\\r?\n)$/.test(before)) return 'stays';
    if (line.split(/(?<!\\)`/).length % 2 === 0 && text.of(comment).includes('`'))
      return { refusal: 'it may end at the backquote, with more code after it; delete it by hand' };
    if (/[$<>]\(\s*$/.test(before) && /^\s*\)/.test(text.slice(comment.to, comment.to + REACH))) return 'stays';
    return inInitInfo(comment);
  };
};

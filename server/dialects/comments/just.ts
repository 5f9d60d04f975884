import { insideMatches, type RemovalJudge, sidesOf, unsure } from './removal';

/** The body of a recipe that is a script of its own, in any language. */
const SCRIPT = /(?:^[ \t]+#!|^\[.*\bscript\b.*\r?\n(?:\[.*\r?\n)*\S).*(?:\r?\n(?:[ \t].*)?$)*/gm;
/** A line that starts a recipe or a module, or is an attribute of one. */
const DOCUMENTED = /^\r?\n(?:\[|mod\b|@?[\w-]+(?:[ \t][^\r\n]*?)?:(?!=))/;
const REACH = 300;

/** `just --list` shows the comment above a recipe. */
export const justComments: RemovalJudge = (skeleton) => {
  const { text } = skeleton;
  const isInScript = insideMatches(text.toString(), SCRIPT);
  return (comment) => {
    if (isInScript(comment.from)) return unsure('its recipe is a script, in which a # may be code or text');
    const [before] = sidesOf(skeleton, comment);
    return before === '' && DOCUMENTED.test(text.slice(comment.to, comment.to + REACH)) ? 'stays' : undefined;
  };
};

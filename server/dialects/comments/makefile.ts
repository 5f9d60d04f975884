import { insideMatches, type RemovalJudge } from './removal';

const DEFINITION = /^ *(?:(?:override|export) +)*define\b.*?(?:^ *endef\b|$(?!.))/gms;

/** Make passes a `#` in a recipe or a `define` on, and keeps the space before one in a value. */
export const makefileComments: RemovalJudge = ({ text }) => {
  const isInDefinition = insideMatches(text.toString(), DEFINITION);
  return ({ from }) => {
    let line = text.lineAt(from);
    while (line > 0 && text.charAt(text.line(line - 1).to - 1) === '\\') line--;
    const before = text.slice(text.line(line).from, from);
    const isInCall = before.split(/[({]/).length > before.split(/[)}]/).length;
    if (isInDefinition(from) || isInCall || /^\t|^[^=]*:.*;/s.test(before))
      return {
        refusal: 'make passes it on as part of a recipe or a value; delete it by hand if it is a comment there',
      };
    return /=\s*\S.*\s$/s.test(before)
      ? { refusal: 'the space before it is part of the value; delete both by hand if that is not meant' }
      : undefined;
  };
};

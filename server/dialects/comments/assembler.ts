import { type RemovalJudge, sidesOf, unsure } from './removal';

/** A directive of GNU's assembler or Go's, or a line for the C preprocessor. */
const GNU =
  /^[ \t]*(?:\.[a-z]\w*[ \t]+[^\s:]|\.text\b|#[ \t]*(?:include|define|if)|TEXT\s.*\(SB\))|%[er][a-ds][xpi]\b/m;
const OWN_SEMICOLON = /^[ \t]*;(?![ \t]*\\?$)/gm;
/** A comment to both kinds. */
const FOR_BOTH = /^;# \w/m;

/** Each assembler has its own marks. To GNU's a `;` mostly parts two statements, and to NASM `//` divides. */
export const assemblerComments: RemovalJudge = (skeleton) => {
  const source = skeleton.text.toString();
  const hasOwnSemicolon = [...source.matchAll(OWN_SEMICOLON)].some(
    ({ 0: found, index }) => (skeleton.lexemeAt(index + found.length - 1)?.from ?? -1) >= index,
  );
  const isGnu = GNU.test(source) && (!hasOwnSemicolon || FOR_BOTH.test(source));
  return (comment) => {
    const [[before], content] = [sidesOf(skeleton, comment), skeleton.text.of(comment)];
    if (content.endsWith('\\')) return { refusal: 'it may go on in the next line; delete it by hand' };
    if (isGnu && content[0] === ';') return unsure('to this assembler a ; may part two statements');
    if (!before.trim()) return undefined;
    const isOperator = isGnu ? /,\s*$/.test(before) && /^#\s*[-\d(]/.test(content) : content[0] !== ';';
    if (isOperator) return unsure('to this assembler it may be part of an operand');
    const isQuoted = /["']/.test(content) && !isGnu && before.includes('\\"');
    return isQuoted || (before.endsWith("'") && skeleton.kindAt(comment.from - 1) === 'code')
      ? unsure('to this assembler it may be in quotes')
      : undefined;
  };
};

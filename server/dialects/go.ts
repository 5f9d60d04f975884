import type { Dialect } from '../structure/dialect';

export const go: Dialect = {
  /** After a receiver comes the name of a method. */
  judgeCall: (_, { before, startsStatement }) => (before.text === ')' && !startsStatement ? 'no' : undefined),

  /** gofmt writes a block's brace after a space, and a literal's right after its type. */
  holdsStatements: ({ text }, opener) => text.charAt(opener - 1) === ' ',

  /** The comments right above `import "C"` are C code. */
  isDirective({ text }, comment) {
    let line = text.lineAt(comment.to) + 1;
    while (text.of(text.line(line)).trimStart().startsWith('//')) line++;
    return /^\s*import\s+"C"/.test(text.of(text.line(line)));
  },
};

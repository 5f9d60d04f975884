import type { Dialect } from '../structure/dialect';
import { findAhead } from '../structure/lists';
import { statementBefore } from '../structure/statements';

const COMPOUND = /^(?:if|elif|else|for|while|with|try|except|finally|def|class|async|case)$/;

export const python: Dialect = {
  pastParameters(skeleton, { text, to }) {
    if ((text !== 'lambda' && text !== 'for') || !skeleton.language.keywords.has(text)) return undefined;
    return findAhead(skeleton, to, text === 'for' ? 'in' : ':')?.from;
  },

  /** After the `in` of a `for`, only a conditional or a lambda needs parentheses. */
  leftSide(skeleton, token) {
    const loosest = token.text === 'in' ? skeleton.language.expressions?.binary.get('or') : undefined;
    const loop =
      loosest && statementBefore(skeleton, token.from).tokens.findLast(({ text }) => text === 'for' || text === 'in');
    if (!loosest || loop?.text !== 'for') return undefined;
    return { kind: 'operator', token, operator: { text: 'in', level: { ...loosest, groups: 'right' }, prefix: false } };
  },

  isBareBody(skeleton, span, replacement) {
    const { tokens } = statementBefore(skeleton, span.from);
    return replacement.broken && tokens.some(({ text }) => text === ':') && COMPOUND.test(tokens[0].text);
  },
};

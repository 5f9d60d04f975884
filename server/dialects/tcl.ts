import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { shapeOf } from '../structure/shape';
import { nextToken, previousToken } from '../structure/tokens';
import type { Span } from '../text/span';

/** How much of a line is looked at, before a token, and how many parentheses around it. */
const REACH = 200;
const MOST_DEPTH = 50;
/** What stands before the brace of an expression: a command that takes one, or the first part of a `for`. */
const BEFORE_EXPRESSION = /(?:^|[\s[{;])(?:(?:::)?expr|if|elseif|while|for\s+\{[^{}]*\})\s+$/;
const IN_BARE_EXPRESSION = /(?:^|[[{;])\s*(?:::)?expr\s(?:[^[\]{};]|\[[^[\]]*\])*$/;
const OPERATOR = /^(?:[-+*/%<>=!~&|^?]+|eq|ne|in|ni|lt|le|gt|ge)$/;

/** Only `expr` and conditions have operators. There is no table, so any beside another gets parentheses. */
export const tcl: Dialect = {
  fit({ skeleton, span, code }) {
    const needsGroup =
      operatorsOf(skeleton, code) !== '' &&
      operatorsOf(skeleton, skeleton.text.of(span)) === '' &&
      isBesideOperator(skeleton, span) &&
      isInExpression(skeleton, span.from);
    return needsGroup ? `(${code})` : undefined;
  },

  refuse({ skeleton, span, code }) {
    const old = operatorsOf(skeleton, skeleton.text.of(span));
    const mayBeTorn =
      old !== '' &&
      old !== operatorsOf(skeleton, code) &&
      isBesideOperator(skeleton, span) &&
      isInExpression(skeleton, span.from);
    return mayBeTorn ? 'an operator beside it may bind tighter; put that in the pattern too' : undefined;
  },

  groupsSlot: (source, site, slot, target, span) =>
    operatorsOf(source, target.text.of(span)) !== '' &&
    isBesideOperator(target, span) &&
    neighboursOf(target, span).some((text, at) => OPERATOR.test(text) && text !== neighboursOf(source, slot)[at]) &&
    (isInExpression(target, span.from) || (isInExpression(source, site.from) && !isInScript(target, span.from))),
};

const operatorsOf = ({ language }: Skeleton, code: string): string =>
  shapeOf(language, code)
    .tokens.flatMap(({ text }) => (OPERATOR.test(text) ? text : []))
    .join(' ');

const neighboursOf = (skeleton: Skeleton, { from, to }: Span): string[] => [
  previousToken(skeleton, from).text,
  nextToken(skeleton, to).text,
];

const isBesideOperator = (skeleton: Skeleton, span: Span): boolean =>
  neighboursOf(skeleton, span).some((text) => OPERATOR.test(text));

/** The nearest brace or square bracket around `offset`, or -1. */
function openerAround(skeleton: Skeleton, offset: number): number {
  let opener = skeleton.enclosing(offset);
  for (let depth = 0; depth < MOST_DEPTH && skeleton.text.charAt(opener) === '('; depth++)
    opener = skeleton.enclosing(opener);
  return opener;
}

const isInScript = (skeleton: Skeleton, offset: number): boolean => openerAround(skeleton, offset) >= 0;

function isInExpression(skeleton: Skeleton, offset: number): boolean {
  const opener = openerAround(skeleton, offset);
  return (
    (skeleton.text.charAt(opener) === '{' && BEFORE_EXPRESSION.test(skeleton.text.lineBefore(opener, REACH))) ||
    IN_BARE_EXPRESSION.test(skeleton.text.lineBefore(offset, REACH))
  );
}

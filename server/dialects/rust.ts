import type { Dialect } from '../structure/dialect';
import { findAhead } from '../structure/lists';
import { startsStatement, statementBefore } from '../structure/statements';
import { INTERPOLATION_END } from '../structure/tokens';
import type { Placement, Shape } from '../structure/types';
import { judgeCall, opensClosure } from './rust-patterns';
import { endsBetween, statementFrom } from './rust-statements';

export const rust: Dialect = {
  judgeCall,
  statementFrom,
  endsBetween,
  pastParameters: (skeleton, token) =>
    opensClosure(skeleton, token) ? findAhead(skeleton, token.to, '|')?.to : undefined,
  isHazardous: (placement) => isLazyOperatorInLet(placement) || endsAfterBlock(placement) || undefined,
};

function isLazyOperatorInLet({ skeleton, span, shape, left }: Placement): boolean {
  if (left.token.text !== '=' || !shape.tokens.some(({ text }) => /^(?:&&|\|\||\.\.=?)$/.test(text))) return false;
  return statementBefore(skeleton, span.from).tokens.some(({ text }) => /^(?:if|while|for|match)$/.test(text));
}

/** A statement that starts with a block ends with it. */
function endsAfterBlock({ skeleton, shape, left, right }: Placement): boolean {
  const starts =
    (startsStatement(skeleton, left.token) && left.token.text !== INTERPOLATION_END) || left.token.text === '=>';
  const startsBlock =
    /^(?:\{|if|match|loop|while|for|unsafe|const)$/.test(shape.tokens[0].text) ||
    (shape.tokens[1]?.text === '!' && shape.tokens[2]?.text === '{');
  return starts && startsBlock && (right.kind !== 'free' || continuesPastBlock(shape));
}

function continuesPastBlock({ tokens }: Shape): boolean {
  return (
    tokens[tokens.length - 1].text !== '{' ||
    tokens.some(({ kind }, at) => kind === 'operator' && tokens[at - 1]?.text === '{')
  );
}

import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { ask } from './dialect';
import { endsAtLine, isCast, pastPrimary, pastSuffix, startsOperand } from './operands';
import { binaryAt } from './shape';
import { nextToken, previousToken, type Token } from './tokens';
import type { Operator } from './types';

/** An operand with its suffixes, or an operator with its operands. */
export interface Expression extends Span {
  /** The operands of an operator. For `a.b(c)`, the shorter operand `a.b`. */
  readonly parts: readonly Expression[];
}

/** An operator that the table lacks binds more loosely than all that it has. */
const UNKNOWN_RANK = -1;
const MOST_DEPTH = 500;

/**
 * The longest expression that starts at or after `offset`, ends by `limit`, and has no operator outside its brackets
 * that binds more loosely than `rank`. Undefined if none starts there.
 */
export function expressionFrom(
  skeleton: Skeleton,
  offset: number,
  limit = Infinity,
  rank = UNKNOWN_RANK,
  depth = 0,
): Expression | undefined {
  let left = depth < MOST_DEPTH ? unaryFrom(skeleton, nextToken(skeleton, offset), limit, depth) : undefined;
  while (left) {
    const token = nextToken(skeleton, left.to);
    const space = applicationBefore(skeleton, left.to, token);
    const operator = space ? { ...space, to: left.to } : binaryAt(skeleton, token);
    const isOperator =
      operator.level ||
      (token.kind === 'operator' &&
        !/^[,;]$/.test(token.text) &&
        !skeleton.language.expressions?.closes.has(token.text));
    const own = operator.level?.rank ?? UNKNOWN_RANK;
    if (token.from >= limit || !isOperator || own < rank) break;
    const right = expressionFrom(
      skeleton,
      operator.to,
      limit,
      operator.level?.groups === 'right' ? own : own + 1,
      depth + 1,
    );
    if (!right) break;
    left = { from: left.from, to: right.to, parts: [left, right] };
  }
  return left;
}

/** The expressions in `span`, outside its pairs, that hold `offset`: outer before inner. */
export function expressionsAround(skeleton: Skeleton, span: Span, offset: number): Expression[] {
  const holds = ({ from, to }: Span): boolean => from <= offset && offset < to;
  for (let at = span.from; at <= offset; ) {
    const expression = expressionFrom(skeleton, at, span.to);
    const around: Expression[] = [];
    for (let inner = expression && [expression].find(holds); inner; inner = inner.parts.find(holds)) around.push(inner);
    const token = nextToken(skeleton, at);
    if (around.length || token.kind === 'edge') return around;
    at = expression?.to ?? token.to;
  }
  return [];
}

/** The application of what ends at `offset` to the operand that starts with `token`. */
function applicationBefore(skeleton: Skeleton, offset: number, token: Token): Operator | undefined {
  const { language } = skeleton;
  const space = ask(language, 'application', skeleton, token);
  if (!space || language.expressions?.binary.has(token.text) || pastPrimary(skeleton, token) < 0) return undefined;
  return token.broken && endsAtLine(skeleton, offset) ? undefined : space;
}

function unaryFrom(skeleton: Skeleton, token: Token, limit: number, depth: number): Expression | undefined {
  const { language } = skeleton;
  if (token.from >= limit) return undefined;
  const level = language.expressions?.prefix.get(token.text);
  const prefixed = (end: number, rank: number): Expression | undefined => {
    const operand = expressionFrom(skeleton, end, limit, rank, depth + 1);
    return operand && { from: token.from, to: operand.to, parts: [operand] };
  };
  if (level) return prefixed(token.to, level.rank);
  const end = pastPrimary(skeleton, token);
  if (end < 0) return undefined;
  if (
    token.text === '(' &&
    isCast(skeleton, previousToken(skeleton, end)) &&
    (startsOperand(language, nextToken(skeleton, end)) || skeleton.text.charAt(end - 2) === '*')
  )
    return prefixed(end, language.expressions?.prefix.get('!')?.rank ?? Infinity);
  let operand: Expression = { from: token.from, to: end, parts: [] };
  for (let to = pastSuffix(skeleton, end); to >= 0 && to <= limit; to = pastSuffix(skeleton, to))
    operand = { from: token.from, to, parts: [operand] };
  return operand;
}

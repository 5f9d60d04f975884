import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { findAhead } from '../structure/lists';
import { endsOperand } from '../structure/operands';
import { startsStatement, statementBefore } from '../structure/statements';
import { INTERPOLATION_END, nextToken, previousToken, type Token, tokensBefore } from '../structure/tokens';
import type { List, Placement, Shape } from '../structure/types';
import { judgeCall, opensAhead, opensClosure } from './rust-patterns';
import { endsBetween, statementFrom } from './rust-statements';

const BEFORE_BODY = /^(?:if|while|for|match|impl|struct|enum|union|trait|mod|fn|->)$/;
const TAKES_LAST_COMMA = /^(?:vec|format|e?print(?:ln)?|write(?:ln)?|panic|(?:debug_)?assert(?:_eq|_ne)?)$/;

export const rust: Dialect = {
  judgeCall,
  fixesLastComma,
  isItemList: (skeleton, opener) => (/^(?:pub|\$)$/.test(previousToken(skeleton, opener).text) ? false : undefined),
  statementFrom,
  endsBetween,
  pastParameters: (skeleton, token) =>
    opensClosure(skeleton, token) ? findAhead(skeleton, token.to, '|')?.to : undefined,
  leftSide: (skeleton, token) => (endsParameters(skeleton, token) ? { kind: 'unknown', token } : undefined),
  attaches: (skeleton, offset, opener) =>
    opener.text === '{' ? isStructLiteral(skeleton, offset, opener.from) : undefined,
  isHazardous: (placement) => isLazyOperatorInLet(placement) || endsAfterBlock(placement) || undefined,
};

/** A macro or an attribute says itself whether it takes one, and none may follow `..base` or the `u8` of `[u8]`. */
function fixesLastComma(skeleton: Skeleton, { from, items, commas }: List): true | undefined {
  if (!commas.length && skeleton.text.charAt(from) === '[' && skeleton.text.charAt(from - 1) !== '!') return true;
  for (let opener = from; opener >= 0; opener = skeleton.enclosing(opener)) {
    const [bang, name] = [...tokensBefore(skeleton, opener, 3)].filter((token, at) => at > 0 || token.kind !== 'word');
    if (bang?.text === '!' && name?.to === bang.from && !TAKES_LAST_COMMA.test(name.text)) return true;
    if (bang?.text === '#' && nextToken(skeleton, opener + 1).text !== 'derive') return true;
  }
  return /^\.\./.test(nextToken(skeleton, items[items.length - 1].from).text) || undefined;
}

/** The `|` before a closure's body is no operator. */
function endsParameters(skeleton: Skeleton, bar: Token): boolean {
  if (bar.text !== '|') return bar.text === '||' && !endsOperand(skeleton, previousToken(skeleton, bar.from));
  return opensAhead(skeleton, bar.from);
}

/** `Point { x: 1 }`, as against a body that follows a type or a condition. */
function isStructLiteral(skeleton: Skeleton, offset: number, opener: number): boolean {
  const name = previousToken(skeleton, offset);
  if (name.kind !== 'word' || !/^[A-Z]/.test(name.text)) return false;
  const { tokens } = statementBefore(skeleton, opener);
  return !tokens.some(({ text }) => BEFORE_BODY.test(text));
}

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

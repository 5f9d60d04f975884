import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { shapeOf } from '../structure/shape';
import { statementBefore } from '../structure/statements';
import { previousToken } from '../structure/tokens';
import type { Placement, Shape } from '../structure/types';

const COMMAND = /^(?:[A-Za-z_]|[&.]\s)/;

/** A statement is an expression or a command. After a command's name, `1 + 2` is three arguments and `-a` a parameter. */
export const powershell: Dialect = {
  /** Only a method is called with parentheses. After a command they group its first argument, and others may follow. */
  judgeCall(skeleton, { from, opener, before }) {
    if (/\s/.test(skeleton.text.charAt(opener - 1))) return 'no';
    if (isMethodCall(skeleton, opener)) return skeleton.text.charAt(from) === ':' ? 'no' : 'call';
    return before.text === ']' || before.text === '[' ? 'no' : 'likely';
  },

  isHazardous(placement) {
    const { skeleton, span, shape, code, left, right } = placement;
    if (COMMAND.test(code)) return (!COMMAND.test(skeleton.text.of(span)) && !standsAlone(placement)) || undefined;
    if (isInCommand(placement)) return !/^[$("']/.test(code) || shape.kind !== 'operand' || undefined;
    // Outside a method's arguments, a comma binds more tightly than any other operator.
    const touchesComma = left.token.text === ',' || right.token.text === ',';
    const isArgument = isMethodCall(skeleton, skeleton.enclosing(span.from));
    if (shape.list) return isArgument || undefined;
    return (shape.kind !== 'operand' && ((touchesComma && !isArgument) || left.token.text === ']')) || undefined;
  },

  /** A variable among a command's arguments gives way only to one argument. */
  fit(placement) {
    const { skeleton, span, code, shape } = placement;
    const wasValue = /^[$("']/.test(skeleton.text.of(span)) && shapeBefore(placement).kind === 'operand';
    return wasValue && shape.kind === 'formula' && isInCommand(placement) ? `(${code})` : undefined;
  },

  refuse(placement) {
    const { skeleton, span, left, right } = placement;
    const { kind, operators } = shapeBefore(placement);
    if (kind !== 'formula' || operators.every(({ prefix, level }) => prefix || !level)) return undefined;
    if (isInCommand(placement)) return 'these are arguments of a command, and no expression';
    const touchesComma = left.token.text === ',' || right.token.text === ',';
    return (left.token.text === ']' && !left.token.broken) ||
      (touchesComma && !isMethodCall(skeleton, skeleton.enclosing(span.from)))
      ? 'it is not a whole expression here: a cast or a comma beside it binds tighter'
      : undefined;
  },

  /** They run a command, make a list one argument, or give an assignment a value. */
  needsOwnParentheses: (placement) =>
    isInCommand(placement) || COMMAND.test(placement.code) || placement.shape.list || undefined,
};

const shapeBefore = ({ skeleton, span }: Placement): Shape => shapeOf(skeleton.language, skeleton.text.of(span));

function isMethodCall(skeleton: Skeleton, opener: number): boolean {
  if (opener < 0 || skeleton.text.charAt(opener) !== '(') return false;
  const name = previousToken(skeleton, opener);
  return name.to === opener && name.kind === 'word' && /^(?:\.|::)$/.test(previousToken(skeleton, name.from).text);
}

function standsAlone({ skeleton, span, left, right }: Placement): boolean {
  const isInArguments = isMethodCall(skeleton, skeleton.enclosing(span.from));
  const isFree = [left, right].every(({ kind, token }) => kind === 'free' && token.text !== ',');
  return isFree && !isInArguments && left.token.text !== '[';
}

function isInCommand({ skeleton, span }: Placement): boolean {
  const { tokens } = statementBefore(skeleton, span.from);
  const first = tokens[tokens.findLastIndex(({ text }) => /^(?:\||[-+*/%]?=|return|throw|in)$/.test(text)) + 1];
  return first !== undefined && /^(?:[a-z_]|[&.]$)/i.test(first.text);
}

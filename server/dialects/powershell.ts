import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { shapeOf } from '../structure/shape';
import { statementBefore } from '../structure/statements';
import { previousToken, type Token } from '../structure/tokens';
import type { Placement, Shape } from '../structure/types';

const COMMAND = /^(?:[A-Za-z_]|[&.]\s)/;
const BEFORE_COMMAND = /^(?:\|\|?|&&|[-+*/%]?=|return|throw|in)$/;

/** A statement is an expression or a command. After a command's name, `1 + 2` is three arguments and `-a` a parameter. */
export const powershell: Dialect = {
  /** Only a method is called with parentheses. After a command they group its first argument, and others may follow. */
  judgeCall(skeleton, { from, opener, before, after }) {
    if (/\s/.test(skeleton.text.charAt(opener - 1))) return 'no';
    if (isMethodCall(skeleton, opener)) return skeleton.text.charAt(from) === ':' ? 'no' : 'call';
    if (before.text === ']' || before.text === '[' || isArgument(skeleton, from)) return 'no';
    // A constructor has a body, and may call its base first.
    return /^[{:]$/.test(after.text) ? 'likely' : 'call';
  },

  isArgument,

  /** Among a command's arguments, only a comma or a pipe carries it on to the next line. */
  endsBetween: (skeleton, before, after) =>
    after.broken && before.kind === 'operator' && !/^[,|&=]/.test(before.text) && isArgument(skeleton, before.from)
      ? 'yes'
      : undefined,

  /** An expression that becomes a command's argument must be one word. */
  groupsSlot(source, _, slot, target, span) {
    const isOwnWord =
      /[\s:]/.test(target.text.charAt(span.from - 1)) && /^[\s;|)}]?$/.test(target.text.charAt(span.to));
    if (!isOwnWord || target.lexemeAt(span.from - 1) || !isArgument(target, span.from) || isArgument(source, slot.from))
      return undefined;
    const code = target.text.of(span);
    const { kind } = shapeOf(target.language, code);
    if (kind === 'empty' || kind === 'statements') return undefined;
    if (COMMAND.test(code)) return /^(?:[=(]|return)$/.test(previousToken(source, slot.from).text) || undefined;
    return !/^(?:@[({]|\$\()/.test(code) || kind === 'formula'
      ? kind !== 'operand' || !/^[$("'{@\d]/.test(code)
      : undefined;
  },

  /** `${a}`, `@a` and `$local:a` are `$a` too, but `${a-b}` and `$a:b` are not. */
  variableStart(skeleton, sigil, { from, to }) {
    const { text } = skeleton;
    if (sigil !== '$') return undefined;
    const lead = /(?:\$\{?(?:(?:script|global|local|private|using):)?|(?<=\s)@)$/i.exec(
      text.slice(Math.max(0, from - 12), from),
    )?.[0];
    const rest = text.slice(to, to + 2);
    if (!lead || (lead[1] === '{' ? rest[0] !== '}' : /^:\w/.test(rest))) return -1;
    return lead === '@' && skeleton.kindAt(from) !== 'code' ? -1 : from - lead.length;
  },

  isHazardous(placement) {
    const { skeleton, span, shape, code, left, right } = placement;
    if (COMMAND.test(code)) return (!COMMAND.test(skeleton.text.of(span)) && !standsAlone(placement)) || undefined;
    if (isInCommand(placement.skeleton, placement.span.from))
      return !/^[$("']/.test(code) || shape.kind !== 'operand' || undefined;
    // Outside a method's arguments, a comma binds more tightly than any other operator.
    const touchesComma = left.token.text === ',' || right.token.text === ',';
    const isOfMethod = isMethodCall(skeleton, skeleton.enclosing(span.from));
    if (shape.list) return isOfMethod || undefined;
    return (shape.kind !== 'operand' && ((touchesComma && !isOfMethod) || left.token.text === ']')) || undefined;
  },

  /** A variable among a command's arguments gives way only to one argument. */
  fit(placement) {
    const { skeleton, span, code, shape } = placement;
    const wasValue = /^[$("']/.test(skeleton.text.of(span)) && shapeBefore(placement).kind === 'operand';
    return wasValue && shape.kind === 'formula' && isInCommand(placement.skeleton, placement.span.from)
      ? `(${code})`
      : undefined;
  },

  refuse(placement) {
    const { skeleton, span, code, left, right } = placement;
    const list = /^[A-Za-z_][\w-]*(\(.*\))$/s.exec(skeleton.text.of(span))?.[1];
    if (list && !isMethodCall(skeleton, span.to - list.length) && code.replace(/^[A-Za-z_][\w-]*/, '') !== list) {
      if (
        !right.token.broken &&
        !/^(?:[;|)}]|&&|\|\|)$/.test(right.token.text) &&
        !/^(?:edge|close)$/.test(right.token.kind)
      )
        return 'what follows its parentheses is more arguments of this command';
      if (left.token.text === '|' && (!COMMAND.test(code) || list.includes(code))) return 'the pipe needs this command';
    }
    const { kind, operators } = shapeBefore(placement);
    if (kind !== 'formula' || operators.every(({ prefix, level }) => prefix || !level)) return undefined;
    if (isInCommand(placement.skeleton, placement.span.from))
      return 'these are arguments of a command, and no expression';
    const touchesComma = left.token.text === ',' || right.token.text === ',';
    return (left.token.text === ']' && !left.token.broken) ||
      (touchesComma && !isMethodCall(skeleton, skeleton.enclosing(span.from)))
      ? 'it is not a whole expression here: a cast or a comma beside it binds tighter'
      : undefined;
  },

  /** They run a command, make a list one argument, or give an assignment a value. */
  needsOwnParentheses: (placement) =>
    isInCommand(placement.skeleton, placement.span.from) ||
    COMMAND.test(placement.code) ||
    placement.shape.list ||
    undefined,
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

/** The tokens of the command or expression that lie before `offset`. */
function commandBefore(skeleton: Skeleton, offset: number): Token[] {
  const { tokens } = statementBefore(skeleton, offset);
  // A path may end its line with what looks like an operator, as in `cd ..`.
  const isBoundary = ({ text, broken }: Token): boolean => BEFORE_COMMAND.test(text) || (broken && text !== ',');
  return tokens.slice(tokens.findLastIndex(isBoundary) + 1);
}

const isInCommand = (skeleton: Skeleton, offset: number): boolean =>
  /^(?:[a-z_]|[&.]$)/i.test(commandBefore(skeleton, offset)[0]?.text ?? '');

/** Whether a command's name, and white space, lie before `offset`. */
function isArgument(skeleton: Skeleton, offset: number): boolean {
  const tokens = commandBefore(skeleton, offset);
  if (!isInCommand(skeleton, offset) || skeleton.language.keywords.has(tokens[0].text)) return false;
  const lead = skeleton.text.slice(tokens[0].from, offset);
  return /\s/.test(lead.replace(/^(?:[&.]|g?sudo)\s+/, ''));
}

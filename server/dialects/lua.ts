import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { endsOperand, isOperatorWord, isReserved, operandStart } from '../structure/operands';
import { endsEnclosure } from '../structure/pairs/pairs';
import { beforeGroup, nextToken, previousToken, type Token, tokensBefore } from '../structure/tokens';

const MODULES = /^(?:coroutine|debug|io|math|os|string|table|utf8|vim)$/;

export const lua: Dialect = {
  mustEndBlock: ({ text }) => text === 'return' || undefined,
  namesModule: (name) => MODULES.test(name) || undefined,
  fuses: (pair) => pair === '[[' || undefined,
  holdsStatements: () => false,
  /** They keep the first of a call's values. */
  needsOwnParentheses: ({ shape: { kind, tokens }, right }) =>
    (kind === 'operand' &&
      right.kind === 'free' &&
      tokens.length > 1 &&
      !/^(?:\[|\w+)$/.test(tokens[tokens.length - 1].text)) ||
    undefined,
  refuse({ skeleton, span, shape }) {
    const next = nextToken(skeleton, span.to);
    const returns =
      shape.tokens.some(({ text }) => text === 'return') && nextToken(skeleton, span.from).text !== 'return';
    const isLast = endsEnclosure(skeleton, next.text === ';' ? nextToken(skeleton, next.to) : next);
    return returns && !isLast && (next.broken || next.kind === 'word')
      ? 'a "return" must be the last statement of its block'
      : undefined;
  },
  /** The string in `require "a"` is a call's argument. */
  primaryStart(skeleton, offset) {
    const before = previousToken(skeleton, offset);
    const isArgument =
      nextToken(skeleton, offset).kind === 'string' &&
      before.kind === 'word' &&
      !isReserved(skeleton.language, before.text);
    return isArgument ? operandStart(skeleton, before.to) : undefined;
  },
  judgeMark: (skeleton, mark) =>
    skeleton.text.of(mark) === 'do' && endsLoopHead(skeleton, mark.from) ? false : undefined,

  /** Line endings mean nothing: a statement ends where the next token cannot go on with it. */
  endsBetween(skeleton, before, after) {
    if (before.text === ';' || after.text === ';') return undefined;
    if (before.text === 'then' || before.text === 'do' || endsParameters(skeleton, before)) return 'yes';
    if (before.text === 'until') return 'no';
    if (before.text === '::') return endsLabel(skeleton, before) ? 'yes' : 'no';
    if (after.text === '::') return endsLabel(skeleton, after) ? 'no' : 'yes';
    if (
      before.text !== 'break' &&
      before.text !== '...' &&
      !endsOperand(skeleton, before) &&
      !endsAttribute(skeleton, before)
    )
      return 'no';
    if (after.text === '(') return isCallable(skeleton, before) ? 'no' : 'yes';
    if (after.kind !== 'word' || /^(?:and|or|in|then)$/.test(after.text)) return 'no';
    return after.text === 'do' && endsLoopHead(skeleton, after.from) ? 'no' : 'yes';
  },
};

/** The `do` of a `while` or a `for` opens no block of its own. */
function endsLoopHead(skeleton: Skeleton, offset: number): boolean {
  const { language } = skeleton;
  // A head may hold a whole function, as in `for line in function() … end do`.
  let depth = 0;
  for (const { text, from } of tokensBefore(skeleton, offset)) {
    if (text === 'end') depth++;
    else if (depth > 0) {
      if (!/^(?:function|if|do)$/.test(text) || --depth > 0) continue;
      if (text !== 'function' || !/^(?:in|,)$/.test(previousToken(skeleton, from).text)) break;
    } else if (text === 'while' || text === 'for') return true;
    else if (isReserved(language, text) && !isOperatorWord(language, text) && text !== 'in') break;
  }
  return false;
}

/** The `)` of `function a.b:c(d)`. */
function endsParameters(skeleton: Skeleton, closer: Token): boolean {
  if (closer.text !== ')') return false;
  let token = previousToken(skeleton, beforeGroup(skeleton, closer));
  while (token.kind === 'word' && token.text !== 'function') {
    token = previousToken(skeleton, token.from);
    if (token.text !== '.' && token.text !== ':') break;
    token = previousToken(skeleton, token.from);
  }
  return token.text === 'function';
}

/** The second `::` of `::name::`. */
function endsLabel(skeleton: Skeleton, colons: Token): boolean {
  const name = previousToken(skeleton, colons.from);
  return name.kind === 'word' && !name.broken && previousToken(skeleton, name.from).text === '::';
}

/** The `>` of `local a <const>`. */
function endsAttribute(skeleton: Skeleton, angle: Token): boolean {
  const name = angle.text === '>' ? previousToken(skeleton, angle.from) : undefined;
  return name !== undefined && /^(?:const|close)$/.test(name.text) && previousToken(skeleton, name.from).text === '<';
}

/** A literal cannot be called, unless it is itself a call's argument, as in `f "a" (b)`. */
function isCallable(skeleton: Skeleton, last: Token): boolean {
  if (last.kind === 'string' || last.text === '}')
    return endsOperand(skeleton, previousToken(skeleton, beforeGroup(skeleton, last)));
  return last.kind !== 'number' && last.text !== '...' && !skeleton.language.keywords.has(last.text);
}

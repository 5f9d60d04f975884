// How much a hole at an edge of its pattern takes: all that binds tighter than the token beside it.
import type { Skeleton } from '../skeleton/skeleton';
import { ask, hasHook } from '../structure/dialect';
import { expressionFrom } from '../structure/expressions';
import { endsBetween, statementFrom } from '../structure/extents';
import { findAhead, pastPiece } from '../structure/lists';
import {
  endsOperand,
  hasTrailingBlock,
  headOf,
  isCast,
  operandEnd,
  operandStart,
  pastPrimary,
  pastSuffixes,
} from '../structure/operands';
import { indentAt } from '../structure/pairs/indentation';
import { endsEnclosure, markAt, pastPair } from '../structure/pairs/pairs';
import { APPLICATION } from '../structure/shape';
import { leftSide } from '../structure/sides';
import { holdsStatements, statementBefore } from '../structure/statements';
import { isAmongAttributes } from '../structure/tags';
import { beforeGroup, nextToken, previousToken, type Token } from '../structure/tokens';
import type { Operator } from '../structure/types';
import type { HoleElement } from './elements';
import { patternToken } from './pieces';

/** How many operands and operators an opening hole takes at most. */
export const MOST_PIECES = 300;
const MODIFIER = /^(?:if|unless|while|until|for|foreach|then)$/;
const ENDS_TYPE = /^(?:&&|\|\||\?\??|[=!]==?|\+)$/;
const CONDITION = /^(?:if|while|for|switch|match|guard|else)$/;

/** Where a hole that closes its pattern and starts at `offset` ends, or -1. */
export function closingEnd(skeleton: Skeleton, { left, hole }: HoleElement, offset: number): number {
  const table = skeleton.language.expressions;
  const value = nextToken(skeleton, offset);
  if (left.token.text === '=' && (value.kind === 'string' || value.text === '{') && isAmongAttributes(skeleton, offset))
    return pastPair(skeleton, value);
  if (!table)
    return hole.kind === 'argument' &&
      (skeleton.language.spec.emptyBlock || ask(skeleton.language, 'isArgument', skeleton, value.from) !== undefined)
      ? wordEnd(skeleton, offset)
      : lineEnd(skeleton, offset, true);
  if (left.kind === 'member') return operandEnd(skeleton, offset);
  const before = previousToken(skeleton, offset);
  if (headOf(skeleton, before)) return statementFrom(skeleton, offset).to;
  const isClause =
    !left.operator && !table.opens.has(before.text) && (before.kind === 'word' || before.kind === 'close');
  const takesCommas =
    hole.kind !== 'argument' &&
    (isClause || table.bareLists.has(before.text) || (before.text === ',' && skeleton.enclosing(offset) < 0)) &&
    holdsBareLists(skeleton, offset);
  const end = valueEnd(skeleton, offset, takesCommas, isClause);
  const { level, prefix } = left.operator ?? {};
  if (!level || end < 0) return end;
  if (left.operator === APPLICATION) return hole.kind === 'regex' ? end : argumentEnd(skeleton, offset);
  // The operand of a prefix may start with another, and `a ** b ** c` groups from the right.
  const tighter = expressionFrom(
    skeleton,
    offset,
    end,
    prefix || level.groups === 'right' ? level.rank : level.rank + 1,
  );
  // As after the `&` of the type `&'a T`.
  if (!tighter && prefix && value.kind === 'operator' && value.text !== '<' && before.kind === 'operator') return -1;
  const next = tighter && nextToken(skeleton, tighter.to);
  if (next?.text === '<' && pastPiece(skeleton, next) > next.to) return Math.min(end, pastPiece(skeleton, next));
  const isBounded =
    next &&
    (next.kind === 'operator' ||
      table.binary.has(next.text) ||
      table.closes.has(next.text) ||
      table.opens.has(next.text) ||
      next.text === 'not');
  return tighter && isBounded ? tighter.to : end;
}

/** The end of the one operand that a function takes at `offset`; -1 if an operator comes first, as in `f - 1`. */
export function argumentEnd(skeleton: Skeleton, offset: number): number {
  const first = nextToken(skeleton, offset);
  if (skeleton.language.expressions?.binary.has(first.text)) return -1;
  return pastSuffixes(skeleton, pastPrimary(skeleton, first));
}

/** Where a hole that opens its pattern and ends at `offset` starts, or -1. */
export function openingStart(skeleton: Skeleton, { right }: HoleElement, offset: number): number {
  const table = skeleton.language.expressions;
  let from = operandStart(skeleton, offset);
  if (from < 0 || !table) return from;
  const outer = right.kind === 'suffix' ? undefined : right.operator;
  // A target may have a prefix, as in `*p = 0`. What seems a product there is a declaration.
  const isTarget = right.token.text.endsWith('=') && table.opens.has(right.token.text);
  // An application binds tighter even than an operator that the table lacks.
  const isBeforeOperator = right.token.kind === 'operator' && right.kind !== 'suffix';
  const takesCommas = table.bareLists.has(right.token.text) && holdsBareLists(skeleton, offset);
  for (let count = 0; count < MOST_PIECES; count++) {
    const { token, operator } = leftSide(skeleton, from);
    const isCastHere = token.text === ')' && isCast(skeleton, token);
    // `new File(p)` is one operand.
    if (table.constructs.has(token.text) && !isAfterMember(skeleton, from, offset)) from = token.from;
    else if (
      operator &&
      (isTarget
        ? operator.prefix
        : outer
          ? bindsTighter(operator, outer)
          : isBeforeOperator && operator === APPLICATION) &&
      (token.text !== ')' || isCastHere)
    ) {
      const start = operator.text.includes(' ')
        ? previousToken(skeleton, token.from).from
        : beforeGroup(skeleton, token);
      from = operator.prefix ? start : operandStart(skeleton, operator === APPLICATION ? token.to : start);
    } else if (takesCommas && token.text === ',') from = operandStart(skeleton, token.from);
    else return from;
    if (from < 0) return -1;
  }
  return -1;
}

/** The end of the indented block after `offset`, or of the rest of the line if the body stands there. */
export function bodyEnd(skeleton: Skeleton, offset: number): number {
  const first = nextToken(skeleton, offset);
  if (!first.broken) return lineEnd(skeleton, offset, false);
  const { text, language } = skeleton;
  const header = language.expressions ? (statementBefore(skeleton, offset).tokens[0]?.from ?? offset - 1) : offset - 1;
  const indent = indentAt(skeleton, header, true);
  let end = -1;
  for (let token = first; token.kind !== 'edge' && token.kind !== 'close'; token = nextToken(skeleton, end)) {
    if (
      token.broken &&
      indentAt(skeleton, token.from) + (language.spec.indentMarks?.includes(text.charAt(token.from)) ? 0.5 : 0) <=
        indent
    )
      break;
    end = Math.max(token.to, pastPair(skeleton, token));
  }
  // Comments at its end are the body's while they lie as deep as it does.
  for (const comment of end < 0 ? [] : skeleton.commentsIn({ from: end, to: nextToken(skeleton, end).from })) {
    if (text.lineAt(comment.from) === text.lineAt(end)) continue;
    if (indentAt(skeleton, comment.from) < indentAt(skeleton, first.from)) break;
    end = comment.to;
  }
  return end;
}

/** The end of the last token on the line, within the pair that holds `offset`; -1 if there is none. */
export function lineEnd(skeleton: Skeleton, offset: number, stopsAtSemicolon: boolean): number {
  const { language } = skeleton;
  const joiner = ask(language, 'lineJoiner') ?? '\\';
  let end = -1;
  for (
    let token = nextToken(skeleton, offset), last = '';
    (!token.broken || last === joiner) && !endsEnclosure(skeleton, token);
    token = nextToken(skeleton, end)
  ) {
    const endsCommand =
      token.text === ';' &&
      stopsAtSemicolon &&
      language.spec.dialects !== undefined &&
      !language.isText &&
      (hasHook(language, 'isArgument') && !language.spec.emptyBlock
        ? ask(language, 'isArgument', skeleton, token.to) === false
        : !language.spec.indentation);
    const endsItem =
      token.text === ',' &&
      stopsAtSemicolon &&
      !language.isText &&
      /[[{]/.test(skeleton.text.charAt(skeleton.enclosing(offset))) &&
      (!language.spec.dialects ||
        (hasHook(language, 'isArgument') &&
          ask(language, 'isArgument', skeleton, offset) === undefined &&
          !language.spec.emptyBlock));
    if (endsCommand || endsItem || startsHeredoc(skeleton, token)) break;
    end = Math.max(token.to, pastPair(skeleton, token));
    last = token.text;
  }
  return end;
}

/** The end of one word of a command, which is at the first white space or operator outside its quotes and brackets. */
function wordEnd(skeleton: Skeleton, offset: number): number {
  const limit = lineEnd(skeleton, offset, true);
  let end = -1;
  for (
    let token = patternToken(skeleton, offset);
    token.from < limit && (end < 0 || token.from === end) && !/^[|&<>]/.test(token.text);
    token = nextToken(skeleton, end)
  )
    end = Math.max(token.to, pastPair(skeleton, token));
  return end;
}

/** The end of a whole value, whatever it is made of. A clause also runs over the words that end a value. */
function valueEnd(skeleton: Skeleton, offset: number, takesCommas: boolean, isClause: boolean): number {
  const { language } = skeleton;
  const closes = language.expressions?.closes;
  const lead = previousToken(skeleton, offset);
  const first = statementBefore(skeleton, offset).tokens[0] ?? lead;
  const isEnd = (token: Token): boolean =>
    token.text === ';' || (token.text === ',' && !takesCommas) || endsEnclosure(skeleton, token);
  const isCommand = isClause && lead.kind === 'word' && !/^(?:if|unless|while|until|els.*)$/.test(lead.text);
  const looser = isCommand || /[=]$/.test(lead.text) ? language.expressions?.looser : undefined;
  const takesType = /^(?:as|is|satisfies)$/.test(lead.text) && !language.expressions?.binary.has(lead.text);
  let [end, owedColons] = [-1, 0];
  for (let before = lead, token = nextToken(skeleton, offset); !isEnd(token); token = nextToken(skeleton, end)) {
    if ((token.broken || before.text === '}') && endsBetween(skeleton, before, token, first) === 'yes') break;
    if (takesType && ENDS_TYPE.test(token.text) && token.from > before.to) break;
    if (looser?.has(token.text) && endsOperand(skeleton, before)) break;
    if (startsHeredoc(skeleton, token) || (isCommand && token.text === 'do' && hasTrailingBlock(skeleton, end))) break;
    const isClosing =
      end >= 0 &&
      closes?.has(token.text) &&
      (!isClause || token.kind !== 'word' || MODIFIER.test(token.text)) &&
      !language.expressions?.access.has(before.text);
    if (token.text === ':' && owedColons) owedColons--;
    else if (
      isClosing &&
      !(lead.text !== '?' && startsReturnType(skeleton, token)) &&
      (token.text === '{' ? CONDITION.test(first.text) : endsOperand(skeleton, before) || token.kind !== 'word')
    )
      break;
    const to = pastPiece(skeleton, token);
    if (to < 0) return -1;
    // A conditional, and a lambda's parameters, end with a colon of their own.
    if (token.text === '?' || (token.kind === 'word' && to > token.to && nextToken(skeleton, to).text === ':'))
      owedColons++;
    before = to === token.to ? token : previousToken(skeleton, to);
    end = before.to;
  }
  return end;
}

/** The colon in `(a): T => b` and `function (a): T {`. */
function startsReturnType(skeleton: Skeleton, colon: Token): boolean {
  if (colon.text !== ':' || previousToken(skeleton, colon.from).text !== ')' || skeleton.language.spec.indentation)
    return false;
  const arrow = findAhead(skeleton, colon.to, '=>');
  const { tokens } = statementBefore(skeleton, colon.from);
  if (tokens.some(({ text }) => text === 'case' || text === '?')) return false;
  return (
    tokens.some(({ text }) => text === 'function' || text === 'fn') ||
    (arrow !== undefined && arrow.from < statementFrom(skeleton, (tokens[0] ?? colon).from).to)
  );
}

/** A heredoc's body starts with the end of its opener's line, and is no part of what stands there. */
const startsHeredoc = ({ text }: Skeleton, { from }: Token): boolean => /[\r\n]/.test(text.charAt(from));

/** Whether an operator that stands to the left of another keeps its operands. */
function bindsTighter({ level }: Operator, outer: Operator): boolean {
  if (!level) return false;
  return !outer.level || level.rank > outer.level.rank || (level.rank === outer.level.rank && level.groups === 'left');
}

/** In `new a.B(c)`, what comes before `.B` is no operand of `new`. */
function isAfterMember(skeleton: Skeleton, from: number, to: number): boolean {
  return !/[({]/.test(skeleton.text.slice(from, Math.min(to, from + 1000)));
}

/** Among statements, commas may join values. In a list or in a table such as `{ a = 1, b = 2 }`, they end them. */
export function holdsBareLists(skeleton: Skeleton, offset: number): boolean {
  const opener = skeleton.enclosing(offset);
  if (opener < 0) return true;
  const { boundary, tokens } = statementBefore(skeleton, offset);
  const isInOwnBlock = boundary.from > opener || tokens.some((token) => markAt(skeleton, token)?.role === 'open');
  return isInOwnBlock || holdsStatements(skeleton, opener);
}

import type { Level } from '../language/expressions';
import type { Skeleton } from '../skeleton/skeleton';
import { pastPiece } from '../structure/lists';
import { isCast, isReserved, pastPrimary, pastSuffixes } from '../structure/operands';
import { beforeTypeArguments, typeArgumentsFrom } from '../structure/pairs/type-arguments';
import { binaryAt } from '../structure/shape';
import { statementBefore } from '../structure/statements';
import { nextToken, previousToken, type Token } from '../structure/tokens';
import type { Operator, Side } from '../structure/types';
import type { Span } from '../text/span';
import type { HoleElement } from './elements';
import { holdsBareLists } from './reach';

/** Whether an operator beside a hole in its pattern would take only a part of this capture, as `==` in `p && q == r`. */
export function isTorn(skeleton: Skeleton, element: HoleElement, capture: Span): boolean {
  const table = skeleton.language.expressions;
  const left = competes(element.left, element.gap === '') ? element.left.operator : undefined;
  const isSuffix = element.right.kind === 'suffix' && table?.access.has(element.right.token.text);
  const right = competes(element.right, element.right.token.from === element.left.token.to + element.gap.length + 1)
    ? element.right.operator
    : undefined;
  if (!table) return false;
  if (isPastItsValue(skeleton, element, capture)) return true;
  if (!(left || right || isSuffix)) return false;
  const neighbours = [left && previousToken(skeleton, capture.from), right && nextToken(skeleton, capture.to)];
  if (neighbours.some((token) => token && isAngle(skeleton, token))) return true;
  // An empty subscript belongs to a type, as in `names []*T`.
  if (
    right?.text === '*' &&
    /\w\s*\[\]$/.test(skeleton.text.slice(Math.max(capture.from, capture.to - 20), capture.to))
  )
    return true;
  const takesCommas = table.bareLists.has(element.left.token.text) && !right && holdsBareLists(skeleton, capture.from);
  const inner = operatorsIn(skeleton, capture)?.filter(({ text }) => text !== ',' || !takesCommas || isSuffix);
  if (!inner) return (left !== undefined && !left.prefix) || right !== undefined || capture.from < capture.to;
  // `is` is not the start of `is not`.
  if (
    left &&
    !left.prefix &&
    binaryAt(skeleton, previousToken(skeleton, capture.from)).to > capture.from &&
    inner[0]?.text === 'not'
  )
    return true;
  const loses = ({ level }: Operator, outer: Level, groups: Level['groups']): boolean =>
    !level || level.rank < outer.rank || (level.rank === outer.rank && outer.groups !== groups);
  return inner.some(
    (operator) =>
      (isSuffix && !table.constructs.has(operator.text)) ||
      (left?.level && !operator.prefix && loses(operator, left.level, 'right')) ||
      (right?.level && loses(operator, right.level, 'left')),
  );
}

/** The `1, b: 2` of `{ a: :[x] }` is no value, and the `c =>` of `if :[x] {` is no condition. */
function isPastItsValue(skeleton: Skeleton, { left, right, bracketed }: HoleElement, capture: Span): boolean {
  const table = skeleton.language.expressions;
  const isValue = table?.opens.has(left.token.text) && capture.from < capture.to;
  if (
    isValue &&
    right.token.text === '{' &&
    previousToken(skeleton, capture.to).text === '=>' &&
    left.token.kind === 'word'
  )
    return true;
  const joins = ({ token: { text, kind } }: Side): boolean =>
    kind === 'operator' &&
    (table?.opens.has(text) ?? false) &&
    (bracketed || (text.endsWith('=') && !table?.bareLists.has(text)));
  if (
    !(joins(left) || (joins(right) && bracketed)) ||
    (table?.bareLists.has(left.token.text) && holdsBareLists(skeleton, capture.from))
  )
    return false;
  if (left.token.text === ':' && /^(?:case|default)$/.test(statementBefore(skeleton, capture.from).tokens[0]?.text))
    return false;
  let hasComma = false;
  for (
    let token = nextToken(skeleton, capture.from);
    token.from < capture.to;
    token = nextToken(skeleton, Math.max(token.to, pastPiece(skeleton, token)))
  ) {
    if (token.text === ';') return false;
    hasComma ||= token.text === ',';
  }
  return (
    hasComma && !(joins(right) && holdsBareLists(skeleton, capture.from) && table?.bareLists.has(right.token.text))
  );
}

/** Whether a `<` or `>` surely belongs to type arguments, and so compares nothing. */
const isAngle = (skeleton: Skeleton, token: Token): boolean =>
  token.text === '<'
    ? typeArgumentsFrom(skeleton, token)?.sure === true
    : token.text === '>' && beforeTypeArguments(skeleton, token) >= 0;

/** An angle that touches its hole is a tag's, or that of type arguments. */
function competes({ kind, operator }: Side, touches: boolean): boolean {
  return (
    kind === 'operator' &&
    operator?.level !== undefined &&
    operator.text !== '()' &&
    !(touches && /^[<>]+$/.test(operator.text))
  );
}

/** The operators outside a span's pairs; a comma is one with no level. Undefined if it is empty or ends with one. */
function operatorsIn(skeleton: Skeleton, { from, to }: Span): Operator[] | undefined {
  const { language } = skeleton;
  const table = language.expressions;
  const operators: Operator[] = [];
  let wantsOperand = true;
  for (let token = nextToken(skeleton, from), end = from; token.from < to; token = nextToken(skeleton, end)) {
    const binary: ReturnType<typeof binaryAt> | undefined = wantsOperand ? undefined : binaryAt(skeleton, token);
    const primary: number = binary?.level || table?.prefix.has(token.text) ? -1 : pastPrimary(skeleton, token);
    const piece = pastPiece(skeleton, token);
    if (piece < 0) return undefined;
    if (primary >= 0) {
      end = Math.min(to, pastSuffixes(skeleton, primary));
      wantsOperand =
        token.text === '(' &&
        end === primary &&
        end < to &&
        isCast(skeleton, previousToken(skeleton, end)) &&
        (nextToken(skeleton, end).kind !== 'operator' || skeleton.text.charAt(end - 2) === '*');
      if (wantsOperand) operators.push({ text: '()', level: table?.prefix.get('!'), prefix: true });
    } else if (token.text === '<' && piece > token.to) end = piece;
    else {
      const isWord = token.kind === 'word' && isReserved(language, token.text);
      const level: Level | undefined = binary ? binary.level : table?.prefix.get(token.text);
      // Keywords of a type, as in `unsigned long`, are no operators.
      const counts: boolean | undefined =
        level !== undefined ||
        !isWord ||
        piece > token.to ||
        table?.ownBrackets.has(token.text) ||
        table?.prefix.has(token.text);
      if (counts) operators.push({ text: binary?.text ?? token.text, level, prefix: !binary });
      wantsOperand = Boolean(counts);
      end = binary?.level ? binary.to : piece;
    }
  }
  return wantsOperand ? undefined : operators;
}

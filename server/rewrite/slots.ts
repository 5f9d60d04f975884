import type { Language } from '../language/language';
import { Skeleton } from '../skeleton/skeleton';
import { ask } from '../structure/dialect';
import { endsOperand, startsOperand } from '../structure/operands';
import { shapeOf } from '../structure/shape';
import { leftSide, rightSide } from '../structure/sides';
import { startsStatement } from '../structure/statements';
import { previousToken } from '../structure/tokens';
import type { Shape, Side } from '../structure/types';
import type { Span } from '../text/span';
import { spaceAfter } from './comments';
import { holdsTogether, isType } from './grouping';
import { isHazardous } from './hazards';
import { isSlot, type Site, type Slot } from './site';

/** Joins the pieces, with parentheses around each slot that its neighbours in the template would tear apart. */
export function withGroupedSlots(source: Skeleton, site: Site, pieces: readonly string[]): string {
  const { language } = source;
  const shapes = pieces.map((piece, index) => (isSlot(site.parts[index]) ? shapeOf(language, piece) : undefined));
  if (shapes.every((shape, index) => !shape || isAtomAmongItems(language, shape, pieces[index - 1], pieces[index + 1])))
    return pieces.join('');
  const tails = shapes.map((shape, index) =>
    shape?.endsInLineComment && !/^[ \t]*[\r\n]/.test(pieces[index + 1] ?? '')
      ? spaceAfter(source, site.parts[index] as Slot)
      : '',
  );
  const target = Skeleton.of(language, pieces.map((piece, index) => piece + tails[index]).join(''));
  let from = 0;
  return pieces
    .map((piece, index) => {
      const [shape, tail] = [shapes[index], tails[index]];
      const span = { from, to: from + piece.length };
      from = span.to + tail.length;
      return shape && slotNeedsGroup(source, site, site.parts[index] as Slot, target, span, shape)
        ? `(${piece}${tail})`
        : piece + tail;
    })
    .join('');
}

/** A name or a literal that is a whole item of a list needs no parentheses in any language. */
function isAtomAmongItems(
  language: Language,
  { tokens, broken, endsInLineComment }: Shape,
  before = '',
  after = '',
): boolean {
  const isAtom =
    tokens.length === 1 &&
    tokens[0].kind !== 'open' &&
    startsOperand(language, tokens[0]) &&
    !broken &&
    !endsInLineComment;
  return isAtom && /[(,] ?$/.test(before.slice(-2)) && /^[,)]/.test(after);
}

function slotNeedsGroup(source: Skeleton, site: Span, slot: Slot, target: Skeleton, span: Span, shape: Shape): boolean {
  const { language, text } = target;
  if (slot.isText) return false;
  const own = ask(language, 'groupsSlot', source, site, slot, target, span);
  if (own !== undefined || !language.expressions) return own ?? false;
  if (shape.kind === 'empty' || shape.kind === 'statements' || isType(language, shape) || isDeclaration(shape))
    return false;
  const lexeme = target.lexemeAt(span.from);
  // A sign before a sign may start a comment.
  if (
    lexeme?.kind === 'comment' &&
    lexeme.from === span.from - 1 &&
    shape.tokens[0].from === 0 &&
    shape.tokens[0].kind === 'operator' &&
    text.charAt(lexeme.from) === text.charAt(span.from)
  )
    return true;
  const isPasted =
    language.isWordChar(text.charAt(span.from - 1)) ||
    language.isWordChar(text.charAt(span.to)) ||
    (lexeme && lexeme.from < span.from);
  const [left, right] = [leftSide(target, span.from), rightSide(target, span.to)];
  if (isPasted || left.kind === 'member') return false;
  const isBesideWord = (left.kind === 'operand' || right.kind === 'operand') && !language.has('juxtaposition');
  const [oldLeft, oldRight] = [leftSide(source, slot.from), rightSide(source, slot.to)];
  const same = (side: Side, old: Side): boolean =>
    (side.token.text === old.token.text && side.token.kind === old.token.kind) ||
    (side.kind === 'suffix' && old.kind === 'suffix');
  const keepsLeft = same(left, oldLeft) || (span.from === 0 && slot.from === site.from);
  if (keepsLeft && (same(right, oldRight) || (span.to === text.length && slot.to === site.to))) return false;
  if (isBesideWord) return ask(language, 'needsGroupBesideWord', shape) ?? false;
  // All that stood in one pair of brackets may stand in another, as a generator does in `[x for x in xs]`.
  const isSole = (before: Side, after: Side): boolean => before.token.kind === 'open' && after.token.kind === 'close';
  if (
    isSole(left, right) &&
    isSole(oldLeft, oldRight) &&
    !(left.token.text === '[' && endsOperand(target, previousToken(target, left.token.from)))
  )
    return false;
  // Items stay items, whatever lies between them.
  const isItem = (before: Side, after: Side): boolean =>
    /^[([{,]$/.test(before.token.text) && /^[)\]},]$/.test(after.token.text);
  if (shape.list && isItem(left, right) && isItem(oldLeft, oldRight)) return false;
  // A list with no brackets is one value.
  const wasValue =
    oldLeft.token.text !== ',' && oldLeft.token.kind !== 'open' && language.expressions.opens.has(oldLeft.token.text);
  if (
    shape.list &&
    wasValue &&
    (left.token.kind === 'open' || left.token.text === ',' || right.token.text === ',') &&
    left.token.text !== '{'
  )
    return true;
  const isTypeArgument =
    language.has('generics') && text.charAt(span.from - 1) === '<' && /^[>,]/.test(text.charAt(span.to));
  if (isTypeArgument) return false;
  // What stands beyond the template's own ends is judged later, for the replacement as a whole.
  const settled = (side: Side, old: Side): Side =>
    side.token.kind === 'edge' || same(side, old) ? { kind: 'free', token: side.token, operator: side.operator } : side;
  const placement = {
    skeleton: target,
    span,
    left: settled(left, oldLeft),
    right: settled(right, oldRight),
    code: text.of(span),
    shape,
  };
  const standsAsStatement = startsStatement(target, left.token) && right.kind === 'free' && shape.kind === 'other';
  if (standsAsStatement) return false;
  const inner =
    left.token.kind === 'edge'
      ? { ...placement, left: { ...placement.left, token: { ...left.token, kind: 'operator' as const, text: '=' } } }
      : placement;
  return !holdsTogether(language, shape, placement.left, placement.right) || isHazardous(inner);
}

/** Such as `var s = open()`: two words, and then an `=`. */
function isDeclaration({ kind, tokens }: Shape): boolean {
  const equals = tokens.findIndex(({ text }) => text === '=');
  const head = tokens.slice(0, Math.max(0, equals));
  const isNamed =
    head.filter((token) => token.kind === 'word').length > 1 &&
    head.every((token) => token.kind === 'word' || /^(?:[<*&[.?]|::)$/.test(token.text));
  return kind === 'other' && isNamed && !tokens.some(({ text }) => text === ':');
}

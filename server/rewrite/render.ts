import { filtered } from '../pattern/template';
import { Skeleton } from '../skeleton/skeleton';
import { type Shape, shapeOf } from '../syntax/shape';
import { leftSide, rightSide, type Side } from '../syntax/sides';
import { startsStatement } from '../syntax/statements';
import type { Span } from '../text/span';
import { orphanedComments, spaceAfter } from './comments';
import { holdsTogether, isTornApart, isType } from './grouping';
import { fusesAround, isHazardous, joinsLineAbove, type Placement } from './hazards';
import { refusalAsBody, refusalInPlaceOfCall } from './refusals';
import { isSlot, type Site, type Slot } from './site';

export interface Rendered {
  readonly text: string;
  /** Line comments that must go to the end of the line. */
  readonly lineComments: readonly string[];
  /** It is a formula that stands bare beside an operator, on the word of the operator table. */
  readonly bare: boolean;
}

export interface RenderOptions {
  /** The text of a slot, with the matches inside it rewritten. */
  textOf(slot: Slot): string;
  readonly force: boolean;
  /** Put it in parentheses whatever the operator table says. */
  readonly wrap: boolean;
}

/** The text that replaces one site, or the reason why there is none. */
export function render(skeleton: Skeleton, site: Site, options: RenderOptions): Rendered | string {
  const { language, text } = skeleton;
  const original = text.of(site);
  const pieces = site.parts.map((part) =>
    isSlot(part)
      ? filtered(options.textOf(part), part.filter)
      : part.replace(/\r\n?|\n/g, () => newLine(skeleton, site)),
  );
  if (!site.structural || pieces.join('') === original) return { text: pieces.join(''), lineComments: [], bare: false };
  if (crossesDirective(skeleton, site, original)) return 'a preprocessor line runs through it';

  const [left, right] = [leftSide(skeleton, site.from), rightSide(skeleton, site.to)];
  const before = shapeOf(language, original);
  if (!options.force && isTornApart(before, left, right))
    return 'it is not a whole expression here: an operator beside it binds tighter';
  const isSlotAlone = site.parts.length === 1 && isSlot(site.parts[0]);
  let code = isSlotAlone ? pieces[0] : withGroupedSlots(skeleton, site, pieces);
  const shape = shapeOf(language, code);
  const asBody = options.force ? undefined : refusalAsBody(skeleton, site, before, shape);
  if (asBody) return asBody;

  const placement = { skeleton, span: site, left, right, code, shape };
  const wasCall = before.kind === 'operand' && before.tokens.length > 1 && before.tokens.at(-1)?.text === '(';
  const isExpression = isExpressionFor(before, placement, wasCall, isSlotAlone);
  const refusal = isExpression && wasCall && !options.force ? refusalInPlaceOfCall(placement) : undefined;
  if (refusal) return refusal;
  // An optional chain that the match already was goes on as before.
  const sameChain = before.tokens.some((token) => token.text === '?.') && shape.kind === 'operand' && !isSlotAlone;
  const seen = sameChain ? { ...placement, right: { ...right, kind: 'free' as const } } : placement;
  const wraps =
    isExpression &&
    (options.wrap || shape.list || !holdsTogether(language, shape, left, right) || isHazardous(seen)) &&
    !(shape.list && !isSlotAlone && holdsTogether(language, shape, left, right));
  if (shape.endsInLineComment && isSlotAlone) code += spaceAfter(skeleton, site.parts[0] as Slot);
  else if (shape.endsInLineComment && (wraps || text.slice(site.to, text.lineAround(site.to).to).trim()))
    code += newLine(skeleton, site);
  if (wraps) code = `(${code})`;

  const orphans = orphanedComments(skeleton, site);
  if (orphans.some(({ delimiter }) => !delimiter || (delimiter.spec.match ?? delimiter.spec.start)?.startsWith('^')))
    return 'a comment in it could not be kept';
  code += orphans.map((comment) => (comment.delimiter?.block ? ` ${text.of(comment)}` : '')).join('');
  const fused = fusesAround(skeleton, site, code);
  const lead = joinsLineAbove(placement, code) ? ';' : fused.before ? ' ' : '';
  const lineComments = orphans.filter(({ delimiter }) => !delimiter?.block).map((comment) => text.of(comment));
  const bare =
    isExpression &&
    !wraps &&
    shape.kind === 'formula' &&
    [left, right].some(({ kind }) => kind !== 'free') &&
    ![left.operator, right.operator, ...shape.operators].some((operator) =>
      language.expressions?.misparsed.has(operator?.text ?? ''),
    );
  return { text: lead + code + (fused.after ? ' ' : ''), lineComments, bare: bare && code === placement.code && !lead };
}

/** Whether an expression gives way to an expression, so that parentheses may go around it. */
function isExpressionFor(
  before: Shape,
  { skeleton, shape, left, right }: Placement,
  wasCall: boolean,
  isSlotAlone: boolean,
): boolean {
  const { language } = skeleton;
  if (!language.expressions || shape.kind === 'empty' || shape.kind === 'statements' || left.kind === 'member')
    return false;
  if ((before.kind !== 'operand' && before.kind !== 'formula') || before.list) return false;
  if (isSlotAlone && wasCall) return true;
  if (
    isType(language, shape) ||
    (shape.kind === 'other' && !wasCall && !language.expressions.ownBrackets.has(shape.tokens[0].text))
  )
    return false;
  if (
    startsStatement(skeleton, left.token) &&
    right.kind === 'free' &&
    (shape.kind === 'other' || shape.statements > 1)
  )
    return false;
  return wasCall || (left.kind !== 'operand' && right.kind !== 'operand');
}

/** Joins the pieces, with parentheses around each slot that its neighbours in the template would tear apart. */
function withGroupedSlots(source: Skeleton, site: Site, pieces: readonly string[]): string {
  const { language } = source;
  const shapes = pieces.map((piece, index) => (isSlot(site.parts[index]) ? shapeOf(language, piece) : undefined));
  const tails = shapes.map((shape, index) =>
    shape?.endsInLineComment ? spaceAfter(source, site.parts[index] as Slot) : '',
  );
  const target = Skeleton.of(language, pieces.map((piece, index) => piece + tails[index]).join(''));
  let from = 0;
  return pieces
    .map((piece, index) => {
      const [shape, tail] = [shapes[index], tails[index]];
      const span = { from, to: from + piece.length };
      from = span.to + tail.length;
      return shape && slotNeedsGroup(source, site.parts[index] as Slot, target, span, shape)
        ? `(${piece}${tail})`
        : piece + tail;
    })
    .join('');
}

function slotNeedsGroup(source: Skeleton, slot: Slot, target: Skeleton, span: Span, shape: Shape): boolean {
  const { language, text } = target;
  if (!language.expressions || shape.kind === 'empty' || shape.kind === 'statements' || isType(language, shape))
    return false;
  const lexeme = target.lexemeAt(span.from);
  const isPasted =
    language.isWordChar(text.charAt(span.from - 1)) ||
    language.isWordChar(text.charAt(span.to)) ||
    (lexeme && lexeme.from < span.from);
  const [left, right] = [leftSide(target, span.from), rightSide(target, span.to)];
  if (isPasted || left.kind === 'member') return false;
  if ((left.kind === 'operand' || right.kind === 'operand') && !language.has('juxtaposition')) return false;
  const [oldLeft, oldRight] = [leftSide(source, slot.from), rightSide(source, slot.to)];
  const same = (side: Side, old: Side): boolean =>
    (side.token.text === old.token.text && side.token.kind === old.token.kind) ||
    (side.kind === 'suffix' && old.kind === 'suffix');
  if (same(left, oldLeft) && same(right, oldRight)) return false;
  const isTypeArgument =
    language.has('generics') && text.charAt(span.from - 1) === '<' && /^[>,]/.test(text.charAt(span.to));
  if (isTypeArgument) return false;
  // What stands beyond the template's own ends is judged later, for the replacement as a whole.
  const settled = (side: Side, old: Side): Side =>
    side.token.kind === 'edge' || same(side, old) ? { ...side, kind: 'free' } : side;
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

/** The file's line ending and the indentation of the site's first line. */
function newLine({ text }: Skeleton, { from }: Span): string {
  const line = text.lineAround(from);
  return text.lineEndingAt(from) + (/^[ \t]*/.exec(text.slice(line.from, Math.min(from, line.from + 1000)))?.[0] ?? '');
}

/** Whether a directive starts or ends inside the site, other than well inside one of its slots. */
function crossesDirective(skeleton: Skeleton, site: Site, original: string): boolean {
  if (!skeleton.language.spec.preprocessor || !/[\r\n]/.test(original)) return false;
  const slots = site.parts.filter(isSlot);
  const own = skeleton.directiveAround(site.from);
  if (own >= 0) return skeleton.directiveAround(site.to - 1) !== own && original[0] !== '#';
  return [...original.matchAll(/[\r\n][ \t]*#/g)].some(({ 0: found, index }) => {
    const hash = site.from + index + found.length - 1;
    return (
      skeleton.directiveAround(hash) === hash &&
      !slots.some(
        (slot) =>
          slot.from < hash && skeleton.text.lineAround(hash).to < slot.to && skeleton.enclosing(hash) >= slot.from,
      )
    );
  });
}

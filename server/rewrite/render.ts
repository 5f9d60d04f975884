import type { Language } from '../language/language';
import { filtered } from '../pattern/template';
import { Skeleton } from '../skeleton/skeleton';
import { ask } from '../structure/dialect';
import { isApplication, shapeOf } from '../structure/shape';
import { leftSide, rightSide } from '../structure/sides';
import { startsStatement } from '../structure/statements';
import { nextToken, type Token } from '../structure/tokens';
import type { Placement, Shape } from '../structure/types';
import type { Span } from '../text/span';
import { endsWholeStatement, startsWholeStatement } from './bounds';
import { orphanedComments, spaceAfter, withHeadComment } from './comments';
import { endsDeclaration, endsInsideValue, refusalAtEdges } from './edges';
import { holdsTogether, isTornApart, isType } from './grouping';
import { fusesAround, isHazardous, joinsLineAbove } from './hazards';
import { indentationAt, reindented } from './layout/indent';
import { refusalAfterPipe } from './pipes';
import { refusalAsBody, refusalForSlots, refusalInPlaceOfCall } from './refusals';
import { isSlot, type Shift, type Site, type Slot } from './site';
import { withGroupedSlots } from './slots';
import { refusalAsVariable } from './variables';

export interface Rendered {
  readonly text: string;
  /** Line comments that must go to the end of the line. */
  readonly lineComments: readonly string[];
  /** It has operators and got no parentheses, as in `a * b + c`, only because the operator table allows that. */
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
  if (site.finished) return { text: site.parts.join(''), lineComments: [], bare: false };
  const original = text.of(site);
  const slotAlone = site.parts.length === 1 && isSlot(site.parts[0]) ? site.parts[0] : undefined;
  const shiftOf = (slot: Slot): Shift | undefined =>
    slot.shift ??
    (slotAlone && site.structural
      ? { from: indentationAt(skeleton, slot.from), to: indentationAt(skeleton, site.from) }
      : undefined);
  const pieces = site.parts.map((part) =>
    isSlot(part)
      ? reindented(language, filtered(options.textOf(part), part.filters), shiftOf(part))
      : site.layout
        ? part
        : part.replace(/\r\n?|\n/g, () => newLine(skeleton, site)),
  );
  const ownComments = site.layout?.lineComment === undefined ? [] : [site.layout.lineComment];
  if (!site.structural || (pieces.join('') === original && !ownComments.length))
    return { text: pieces.join(''), lineComments: [], bare: false };
  if (crossesDirective(skeleton, site, original)) return 'a preprocessor line runs through it';

  const [left, right] = [leftSide(skeleton, site.from), rightSide(skeleton, site.to)];
  const before = shapeOf(language, withoutArguments(skeleton, site, original));
  const code = slotAlone ? pieces[0] : withGroupedSlots(skeleton, site, pieces);
  const shape = shapeOf(language, code);
  const beside = { skeleton, span: site, left, right, code, shape };
  // What follows then belongs to the value alone, and `refusalAtEdges` judges that.
  const placement = endsInsideValue(before, beside)
    ? { ...beside, right: { kind: 'free' as const, token: right.token } }
    : endsDeclaration(before, beside)
      ? { ...beside, left: { kind: 'operand' as const, token: left.token } }
      : beside;
  const isExpression =
    placement === beside &&
    (isBlockAsValue(before, placement) ||
      (!slotAlone?.isText && isExpressionFor(before, placement, slotAlone !== undefined)));
  const wraps = isExpression && (options.wrap || needsParentheses(before, placement, slotAlone !== undefined));
  const refusal = options.force
    ? undefined
    : (refusalAtEdges(original, before, beside) ??
      refusalForSlots(site, before, placement) ??
      refusalAsVariable(site, before, placement) ??
      refusalOf(before, placement, isExpression, wraps));
  if (refusal) return refusal;

  const endsLine = !wraps && !text.slice(site.to, Math.min(text.lineAround(site.to).to, site.to + 200)).trim();
  const tail = !shape.endsInLineComment
    ? ''
    : endsLine
      ? ''
      : slotAlone
        ? spaceAfter(skeleton, slotAlone)
        : newLine(skeleton, site);
  const rendered = fitted(
    site,
    placement,
    wraps ? `(${code}${tail})` : (ask(language, 'fit', placement) ?? code) + tail,
  );
  return typeof rendered === 'string'
    ? rendered
    : {
        text: rendered.text,
        lineComments: ownComments.concat(rendered.lineComments),
        bare: isExpression && rendered.text === code && restsOnTable(placement),
      };
}

/** A plain call has the same shape whatever it holds, and a short one's is remembered. */
function withoutArguments(skeleton: Skeleton, { from, to }: Span, original: string): string {
  const name = /^[\w.]+(?=\()/.exec(original)?.[0];
  const isCall =
    name &&
    skeleton.partner(from + name.length) === to - 1 &&
    !skeleton.language.keywords.has(skeleton.language.fold(name));
  return isCall && !(skeleton.language.spec.preprocessor && original.includes('#')) ? `${name}()` : original;
}

function needsParentheses(before: Shape, placement: Placement, isSlotAlone: boolean): boolean {
  const { skeleton, shape, left, right } = placement;
  if (!isSlotAlone && looksAlike(skeleton.language, before, shape)) return false;
  if (ask(skeleton.language, 'standsBare', placement)) return false;
  // A list that the template spells out is meant as a list; one that was captured is the comma operator.
  if (shape.list) return isSlotAlone || !holdsTogether(skeleton.language, shape, left, right);
  // An optional chain that the match already was goes on as before.
  const sameChain = !isSlotAlone && shape.kind === 'operand' && before.tokens.some(({ text }) => text === '?.');
  return (
    !holdsTogether(skeleton.language, shape, left, right) ||
    isHazardous(sameChain ? { ...placement, right: { ...right, kind: 'free' } } : placement)
  );
}

/** What has the same operators, and starts and ends as the match did, stands wherever that stood. */
function looksAlike(language: Language, before: Shape, after: Shape): boolean {
  const nameOf = (token: Token): string =>
    token.kind === 'word' && !language.keywords.has(token.text) ? '' : token.text + token.kind;
  const isOptional = ({ tokens }: Shape): boolean => tokens.some(({ text }) => text[0] === '?');
  return (
    before.kind !== 'other' &&
    before.kind === after.kind &&
    (before.broken || !after.broken) &&
    before.endsInLineComment === after.endsInLineComment &&
    before.operators.length === after.operators.length &&
    before.operators.every(({ text }, at) => text === after.operators[at].text) &&
    [0, -1].every((at) => nameOf(before.tokens.at(at) as Token) === nameOf(after.tokens.at(at) as Token)) &&
    isOptional(before) === isOptional(after)
  );
}

function refusalOf(before: Shape, placement: Placement, isExpression: boolean, wraps: boolean): string | undefined {
  const { skeleton, span, shape, left, right } = placement;
  const { language } = skeleton;
  if (isTornApart(language, before, left, right))
    return 'it is not a whole expression here: an operator beside it binds tighter; put that in the pattern too';
  return (
    refusalAfterPipe(placement) ??
    ask(language, 'refuse', placement, wraps) ??
    refusalAsBody(skeleton, span, before, shape) ??
    (isExpression && isCall(language, before) ? refusalInPlaceOfCall(placement) : undefined)
  );
}

/** Adds the comments that have no other place, and whatever keeps `code` apart from the text around it. */
function fitted(site: Site, placement: Placement, code: string): Omit<Rendered, 'bare'> | string {
  const { skeleton } = placement;
  const orphans = orphanedComments(skeleton, site);
  if (orphans.some(({ delimiter }) => !delimiter || (delimiter.spec.match ?? delimiter.spec.start)?.startsWith('^')))
    return 'a comment in it could not be kept';
  const commented = withHeadComment(skeleton, site, code, orphans[0]);
  const textsOf = (block: boolean): string[] =>
    orphans
      .slice(commented ? 1 : 0)
      .filter(({ delimiter }) => delimiter?.block === block)
      .map((comment) => skeleton.text.of(comment));
  const whole = [commented ?? code, ...textsOf(true)].join(' ');
  const fused = fusesAround(skeleton, site, whole);
  const lead =
    joinsLineAbove(placement, whole) && nextToken(Skeleton.of(skeleton.language, whole), 0).from === 0
      ? ';'
      : fused.before
        ? ' '
        : '';
  return { text: lead + whole + (fused.after ? ' ' : ''), lineComments: textsOf(false) };
}

/** Whether only the operator table vouches for bare text here, and the grammar can be asked for a second opinion. */
function restsOnTable({ skeleton, shape, left, right }: Placement): boolean {
  const isMisparsed = [left.operator, right.operator, ...shape.operators].some((operator) =>
    skeleton.language.expressions?.misparsed.has(operator?.text ?? ''),
  );
  return shape.kind === 'formula' && (left.kind !== 'free' || right.kind !== 'free') && !isMisparsed;
}

function isCall(language: Language, shape: Shape): boolean {
  const { kind, tokens } = shape;
  if (tokens.length < 2) return false;
  return kind === 'operand' ? tokens.at(-1)?.text === '(' : isApplication(language, shape);
}

/** As `unsafe { a + b }` is before `* 2`, and `function () {}` before `.bind(x)`. */
function isBlockAsValue(before: Shape, { skeleton, span, shape, left, right }: Placement): boolean {
  const endsWithBlock =
    /^(?:\{|do)$/.test(before.tokens.at(-1)?.text ?? '') ||
    before.tokens.some(({ text }, at) => text === '{' && before.tokens[at + 1]?.kind === 'operator');
  const hasNeighbour = [left, right].some(({ kind }) => kind === 'operator' || kind === 'suffix');
  const isStatement = (): boolean => startsWholeStatement(skeleton, span.from) && endsWholeStatement(skeleton, span.to);
  return before.kind === 'other' && shape.kind === 'formula' && endsWithBlock && hasNeighbour && !isStatement();
}

/** Whether an expression gives way to an expression, so that parentheses may go around it. */
function isExpressionFor(before: Shape, { skeleton, shape, left, right }: Placement, isSlotAlone: boolean): boolean {
  const { language } = skeleton;
  const wasCall = isCall(language, before);
  if (!language.expressions || shape.kind === 'empty' || shape.kind === 'statements' || left.kind === 'member')
    return false;
  if ((before.kind !== 'operand' && before.kind !== 'formula' && !wasCall) || before.list) return false;
  if (isSlotAlone && wasCall) return true;
  // Where an assignment is no operator, it is a statement.
  const { opens, binary } = language.expressions;
  if (before.operators.some(({ text }) => text.endsWith('=') && opens.has(text) && !binary.has(text))) return false;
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
  return wasCall || ((left.kind !== 'operand' || language.has('command-calls')) && right.kind !== 'operand');
}

/** The file's line ending and the indentation of the site's first line. */
function newLine(skeleton: Skeleton, { from }: Span): string {
  return skeleton.text.lineEndingAt(from) + indentationAt(skeleton, from);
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

import type { Skeleton } from '../skeleton/skeleton';
import { statementFrom, statementsAround } from '../structure/extents';
import { type List, settledListAt } from '../structure/lists';
import { endsOperand, headOf, isApplied, startsOperand } from '../structure/operands';
import { indentAt } from '../structure/pairs/indentation';
import { endsEnclosure, markEndingWith } from '../structure/pairs/pairs';
import { shapeOf } from '../structure/shape';
import { leftSide, rightSide } from '../structure/sides';
import { nextToken, previousToken, type Token } from '../structure/tokens';
import { contains, type Span } from '../text/span';
import { endsWholeStatement, startsWholeStatement } from './bounds';
import type { Site } from './site';

const GUARDED = 'it is the body or the condition of something else, which would be left without one';
const NEEDED = 'it is an operand, and what stands beside it needs one';
const VALUE = 'it gives its block its value';
const JOINS = /^(?:&&|\|\||[|!]|=>|->|if|elif|while|until)$/;

/** What goes, and what takes its place; or why nothing can go. Undefined if it is not of the kind that was asked about. */
type Outcome = (Span & Partial<Pick<Site, 'parts'>>) | string | undefined;

/**
 * Widens each site with an empty template to all that must go with it: a statement's `;` and line, an item's comma.
 * They are seen together, as neighbours share a comma, and several can empty one block.
 */
export function withCleanDeletions(skeleton: Skeleton, sorted: readonly Site[]): Site[] {
  const isDeletion = ({ structural, parts, refusal, objection }: Site): boolean =>
    structural && !refusal && !objection && parts.length === 0;
  const deleted = new Map(
    sorted
      .filter(isDeletion)
      .reverse()
      .map(({ from, to }) => [from, to]),
  );
  let done = 0;
  let outer: Span | undefined;
  return sorted.map((site) => {
    if (!isDeletion(site)) return site;
    if (outer && contains(outer, site)) return { ...site, structural: false };
    const widened = deletionOf(skeleton, site, deleted);
    if (widened.objection || widened.structural) return widened;
    const from = Math.min(site.from, Math.max(widened.from, done));
    [outer, done] = [site, widened.to];
    return { ...widened, from };
  });
}

function deletionOf(skeleton: Skeleton, site: Site, deleted: ReadonlyMap<number, number>): Site {
  const outcome = skeleton.language.isText
    ? withSpace(skeleton, site)
    : (itemDeletion(skeleton, site, deleted) ?? statementDeletion(skeleton, site, deleted));
  if (typeof outcome === 'string') return { ...site, objection: outcome };
  if (outcome) return { ...site, parts: [''], structural: false, ...outcome };
  if (isNeeded(skeleton, site)) return { ...site, objection: NEEDED };
  const structural = !skeleton.text.of(site).includes('\n') && isTight(skeleton, site);
  return { ...site, ...withSpace(skeleton, site), structural, parts: [''] };
}

function itemDeletion(skeleton: Skeleton, site: Span, deleted: ReadonlyMap<number, number>): Outcome {
  const before = previousToken(skeleton, site.from);
  const opener = /^[,([{]$/.test(before.text) ? skeleton.enclosing(site.from) : -1;
  const list = opener < 0 ? undefined : settledListAt(skeleton, opener);
  const at = list?.items.findIndex(({ from, to }) => from === site.from && to === site.to) ?? -1;
  if (!list || at < 0) return undefined;
  // Alone in its brackets, it may be a subscript, a condition or a statement.
  const isSoleItem = before.text === (isApplied(skeleton, opener) ? '(' : '[');
  if (!list.commas.length && !isSoleItem) return before.text === '[' ? NEEDED : undefined;
  return list.sure ? itemWithComma(skeleton, list, at, deleted) : NEEDED;
}

function statementDeletion(skeleton: Skeleton, site: Span, deleted: ReadonlyMap<number, number>): Outcome {
  const { language, text } = skeleton;
  const [before, after] = [previousToken(skeleton, site.from), nextToken(skeleton, site.to)];
  const endsWhole = endsWholeStatement(skeleton, site.to);
  if (isGuarded(skeleton, site, before, endsWhole)) return GUARDED;
  if (!endsWhole || !startsWholeStatement(skeleton, site.from)) return undefined;
  const takesSemicolon =
    after.text === ';' && text.charAt(site.to - 1) !== ';' && text.charAt(after.to) !== ';' && !after.broken;
  const span = { from: site.from, to: takesSemicolon ? after.to : site.to };
  const [hasSemicolon, next] = [text.charAt(span.to - 1) === ';', nextToken(skeleton, span.to)];
  const needsSemicolons = language.expressions !== undefined && !language.hasLineStatements;
  if (language.spec.emptyBlock && emptiesBlock(skeleton, site, deleted))
    return {
      from: site.from,
      to: site.to,
      parts: [language.spec.emptyBlock + (text.charAt(site.to - 1) === ';' ? ';' : '')],
    };
  if (needsSemicolons && next.text === '}' && !/[;}]/.test(text.charAt(span.to - 1))) return VALUE;
  // A label needs a statement, and the lines around a statement must not be joined.
  const staysEmpty =
    before.text === ':'
      ? needsSemicolons && next.text === '}'
      : language.has('optional-semicolons') &&
        endsOperand(skeleton, before) &&
        /^[([`+\-/<]/.test(text.charAt(next.from));
  return hasSemicolon && staysEmpty ? { ...span, parts: [';'] } : withSpace(skeleton, span);
}

/** As the `b` in `if (a) b`, `a && b` and `() => b`, or a statement that has a number as its label. */
function isGuarded(skeleton: Skeleton, { from }: Span, before: Token, endsWhole: boolean): boolean {
  const { language } = skeleton;
  const around = statementsAround(skeleton, from);
  if (headOf(skeleton, before)) return true;
  if (JOINS.test(before.text) && markEndingWith(skeleton, before)?.role !== 'close')
    return language.expressions ? endsWhole && before.text !== '|' : true;
  if (!endsWhole) return false;
  if (before.kind === 'number')
    return !before.broken && around[0]?.from === before.from && nextToken(skeleton, from).kind === 'word';
  if (before.text === 'else') return !markEndingWith(skeleton, before) && !language.spec.indentation;
  return before.text !== ':' && around.some(({ bodies }) => bodies.some((body) => body.from === from));
}

/** Whether it is an operand, as against a fragment such as `.trim()`, `await` or `std::`. */
function isNeeded(skeleton: Skeleton, site: Span): boolean {
  const { language, text } = skeleton;
  const [left, right] = [leftSide(skeleton, site.from), rightSide(skeleton, site.to)];
  if (!language.expressions) return JOINS.test(right.token.text) && startsWholeStatement(skeleton, site.from);
  const { kind, tokens } = shapeOf(language, text.of(site));
  const leadsDeclaration =
    right.kind === 'unknown' &&
    right.token.kind === 'word' &&
    startsWholeStatement(skeleton, site.from) &&
    !/^(?:if|unless|for|foreach|while|until)$/.test(right.token.text);
  const standsBesideWord =
    leadsDeclaration || [left, right].some((side) => side.kind === 'operand' && !side.token.broken);
  const isValue =
    kind === 'operand' ||
    kind === 'formula' ||
    (tokens.length > 1 && startsOperand(language, tokens[0]) && (right.kind === 'free' || tokens.at(-1)?.text === ';'));
  return isValue && !standsBesideWord && !continuesOperand(skeleton, site);
}

/** As `+ 1` does in `a + 1`, or `[0]` in `a[0]`. */
function continuesOperand(skeleton: Skeleton, { from }: Span): boolean {
  const before = previousToken(skeleton, from);
  return nextToken(skeleton, from).kind !== 'word' && endsOperand(skeleton, before) && !before.broken;
}

/** With no white space on either side, what is left might run together. */
const isTight = ({ text }: Skeleton, { from, to }: Span): boolean =>
  /\S/.test(text.charAt(from - 1)) && /\S/.test(text.charAt(to));

/** With its line if it is alone there, and else with the space on one side. */
function withSpace({ text, language }: Skeleton, span: Span): Span {
  let { from, to } = span;
  while (/[ \t]/.test(text.charAt(from - 1))) from--;
  while (/[ \t]/.test(text.charAt(to))) to++;
  const [startsLine, endsLine] = [from === text.lineAround(from).from, to === text.lineAround(to).to];
  // After a backslash, this line is what ends the macro or the command.
  const isContinued = startsLine && from > 0 && text.charAt(text.lineAround(from - 1).to - 1) === '\\';
  if (startsLine && endsLine && !isContinued) return { from, to: text.line(text.lineAt(to) + 1).from };
  if (startsLine && text.slice(to, text.lineAround(to).to) === '\\')
    return { from, to: text.line(text.lineAt(to) + 1).from };
  if (endsLine) return { from, to };
  const opens = from < span.from || startsLine || (!language.isText && /[([]/.test(text.charAt(from - 1)));
  if (to > span.to) return opens ? { from: span.from, to } : span;
  return !startsLine && /[,;)\]>]/.test(text.charAt(to)) ? { from, to } : span;
}

/** An item takes the comma after it. The last one, and those just before it that go too, take the comma before. */
function itemWithComma(
  skeleton: Skeleton,
  { items, commas }: List,
  at: number,
  deleted: ReadonlyMap<number, number>,
): Span {
  const item = items[at];
  const goes = ({ from, to }: Span): boolean => deleted.get(from) === to;
  const endsList = commas.length < items.length && items.slice(at).every(goes);
  if (!endsList) return withSpace(skeleton, { from: item.from, to: commas[at] + 1 });
  if (at === 0) return items.length > 1 ? item : withSpace(skeleton, item);
  // A comment of the item before stands after the comma, so that comma stays, as a trailing one.
  const hasComment = skeleton.commentsIn({ from: commas[at - 1], to: item.from }).length > 0;
  return hasComment ? withSpace(skeleton, item) : { from: commas[at - 1], to: item.to };
}

/** Whether a statement is the first of a block all of whose statements are deleted. */
function emptiesBlock(skeleton: Skeleton, { from }: Span, deleted: ReadonlyMap<number, number>): boolean {
  const before = previousToken(skeleton, from);
  const isIndented = skeleton.language.spec.indentation;
  if (!(isIndented ? before.text === ':' : /^(?:then|do|else|[{(])$/.test(before.text))) return false;
  for (let at = from; deleted.has(at); ) {
    const next = nextToken(skeleton, Math.max(deleted.get(at) as number, statementFrom(skeleton, at).to));
    if (
      endsEnclosure(skeleton, next) ||
      (isIndented && next.broken && (!before.broken || indentAt(skeleton, next.from) < indentAt(skeleton, from)))
    )
      return true;
    at = next.from;
  }
  return false;
}

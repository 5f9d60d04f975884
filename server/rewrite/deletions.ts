import type { Skeleton } from '../skeleton/skeleton';
import { statementFrom, statementsAround } from '../structure/extents';
import { type List, settledListAt } from '../structure/lists';
import { endsOperand, headOf } from '../structure/operands';
import { indentAt } from '../structure/pairs/indentation';
import { endsEnclosure, markEndingWith } from '../structure/pairs/pairs';
import { shapeOf } from '../structure/shape';
import { leftSide, rightSide } from '../structure/sides';
import { nextToken, previousToken } from '../structure/tokens';
import { contains, type Span } from '../text/span';
import { endsWholeStatement, startsWholeStatement } from './bounds';
import type { Site } from './site';

const GUARDED = 'it is the body or the condition of something else, which would be left without one';
const NEEDED = 'it is an operand, and what stands beside it needs one';
const JOINS = /^(?:&&|\|\||[|!]|=>|->|if|elif|while|until)$/;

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
  const { language, text } = skeleton;
  const plain = (span: Span, part = ''): Site => ({ ...site, ...span, parts: [part], structural: false });
  const [before, after] = [previousToken(skeleton, site.from), nextToken(skeleton, site.to)];
  if (language.isText) return plain(withSpace(skeleton, site));
  const opener = /^[,([{]$/.test(before.text) ? skeleton.enclosing(site.from) : -1;
  const list = opener < 0 ? undefined : settledListAt(skeleton, opener);
  const at = list?.items.findIndex(({ from }) => from === site.from) ?? -1;
  const isListed =
    list &&
    (list.commas.length > 0 ||
      before.text === '[' ||
      (before.text === '(' && endsOperand(skeleton, previousToken(skeleton, opener))));
  const isIndex =
    before.text === '[' && list?.items.length === 1 && endsOperand(skeleton, previousToken(skeleton, opener));
  if (list && isListed && !isIndex && list.items[at]?.to === site.to)
    return list.sure ? plain(itemWithComma(skeleton, list, at, deleted)) : { ...site, objection: NEEDED };
  const isWhole = startsWholeStatement(skeleton, site.from) && endsWholeStatement(skeleton, site.to) && !isIndex;
  if (
    isWhole ||
    headOf(skeleton, before) ||
    (JOINS.test(before.text) && (!language.expressions || endsWholeStatement(skeleton, site.to)))
  ) {
    const isBody =
      before.text !== ':' &&
      statementsAround(skeleton, site.from).some(({ bodies }) => bodies.some(({ from }) => from === site.from));
    const isBare =
      headOf(skeleton, before) ||
      JOINS.test(before.text) ||
      (before.text === 'else' && !markEndingWith(skeleton, before) && !language.spec.indentation);
    if (!isWhole || isBody || isBare) return { ...site, objection: GUARDED };
    if (language.spec.emptyBlock && emptiesBlock(skeleton, site, deleted))
      return plain(site, language.spec.emptyBlock + (text.charAt(site.to - 1) === ';' ? ';' : ''));
    const to =
      after.text === ';' && text.charAt(site.to - 1) !== ';' && text.charAt(after.to) !== ';' && !after.broken
        ? after.to
        : site.to;
    return plain(withSpace(skeleton, { from: site.from, to }));
  }
  const { kind } = shapeOf(language, text.of(site));
  const [left, right] = [leftSide(skeleton, site.from), rightSide(skeleton, site.to)];
  const standsBesideWord =
    [left, right].some((side) => side.kind === 'operand' && !side.token.broken) ||
    (right.kind === 'unknown' &&
      right.token.kind === 'word' &&
      startsWholeStatement(skeleton, site.from) &&
      !language.expressions?.closes.has(after.text) &&
      !/^(?:if|unless|for|foreach|while|until)$/.test(after.text));
  const isOperand = language.expressions
    ? (kind === 'operand' || kind === 'formula') && !standsBesideWord && !continuesOperand(skeleton, site)
    : JOINS.test(after.text) && startsWholeStatement(skeleton, site.from);
  return isOperand
    ? { ...site, objection: NEEDED }
    : {
        ...site,
        ...withSpace(skeleton, site),
        structural: text.of(site).includes('\n') ? false : site.structural && isTight(skeleton, site),
        parts: [''],
      };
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

import { INTERPOLATION } from '../../../skeleton/scan';
import type { Skeleton } from '../../../skeleton/skeleton';
import { isLastCommaFixed, itemListAt, wantsLastComma } from '../../../structure/item-lists';
import { trimmed } from '../../../structure/lists';
import { pastSuffix } from '../../../structure/operands';
import { tokensIn } from '../../../structure/outer-tokens';
import { previousToken, type Token } from '../../../structure/tokens';
import type { List } from '../../../structure/types';
import type { Span } from '../../../text/span';
import { strandedHeredoc } from '../../balance';
import { type Between, betweenAt } from '../../layout/between';
import { indentationAt, unitAt } from '../../layout/indent';
import type { Site, Slot } from '../../site';
import { openersAround } from '../places';
import type { CursorAction, Plan } from './cursor-action';
import { openerPlaces } from './list-places';

const SAMPLED_LENGTH = 3000;

/** `f(a, b)` gets a line for each item, and one for its closer. */
export const splitList: CursorAction = {
  places: openerPlaces,
  plan(skeleton, opener) {
    const list = breakableListAt(skeleton, opener);
    if (!list || gapsOf(skeleton, list).every(({ isBroken }) => isBroken)) return undefined;
    // Few languages let a line end in the code inside a string.
    if ([...openersAround(skeleton, opener)].some((at) => skeleton.markAt(at) >= INTERPOLATION)) return undefined;
    return planOf('Split the list: one item a line', skeleton, list, splitParts);
  },
};

/** The reverse. An item of several lines keeps them. */
export const joinList: CursorAction = {
  places: openerPlaces,
  plan(skeleton, opener) {
    const list = breakableListAt(skeleton, opener);
    const broken = list ? gapsOf(skeleton, list).filter(({ isBroken }) => isBroken) : [];
    if (!list || !broken.length) return undefined;
    if (broken.some((gap) => skeleton.commentsIn(gap).some(({ delimiter }) => !delimiter?.block))) return undefined;
    // Where a line needs a mark to go on, one with none ends a row.
    if (skeleton.language.spec.lists?.lineEnd && broken.some(({ mark }) => mark.from === mark.to)) return undefined;
    return planOf('Join the list', skeleton, list, joinedParts);
  },
};

function breakableListAt(skeleton: Skeleton, opener: number): List | undefined {
  if (skeleton.language.spec.lists?.breaks === false || skeleton.directiveAround(opener) >= 0) return undefined;
  return itemListAt(skeleton, opener);
}

const gapsOf = (skeleton: Skeleton, list: List): Between[] =>
  Array.from({ length: list.items.length + 1 }, (_, index) => betweenAt(skeleton, list, index));

function planOf(title: string, skeleton: Skeleton, list: List, partsOf: typeof splitParts): Plan | undefined {
  const inside = { from: list.from + 1, to: list.to - 1, structural: false, keepsTree: true };
  const site = (): Site => ({ ...inside, parts: partsOf(skeleton, list) });
  const hasHeredocs = skeleton.language.delimiters.some(({ spec }) => spec.heredoc);
  return hasHeredocs && strandedHeredoc(skeleton, site()) ? undefined : { title, site };
}

const landing = (skeleton: Skeleton, span: Span, indentation: string): Slot => ({
  ...span,
  shift: { from: indentationAt(skeleton, span.from), to: indentation },
});

function splitParts(skeleton: Skeleton, list: List): Site['parts'] {
  const { lineEnd = '', lineStart = '', indentsCloser } = skeleton.language.spec.lists ?? {};
  const base = indentationAt(skeleton, list.from);
  const unit = unitAt(skeleton, list.from);
  const gaps = gapsOf(skeleton, list);
  const last = gaps[gaps.length - 1];
  const endsInComma = last.comma >= 0 || wantsLastComma(skeleton, list);
  const lastComments = trimmed(skeleton, last.leading);
  return [
    lineEnd,
    gaps[0].trailing,
    ...list.items.flatMap((_, index) => [
      `\n${unit}${lineStart}`,
      landing(skeleton, { from: gaps[index].leading.from, to: gaps[index + 1].close.to }, base + unit),
      `${index < list.items.length - 1 || endsInComma ? ',' : ''}${lineEnd}`,
      gaps[index + 1].trailing,
    ]),
    ...(lastComments.from < lastComments.to ? [`\n${unit}`, landing(skeleton, lastComments, base + unit)] : []),
    `\n${indentsCloser ? unit : ''}${lineStart}`,
  ];
}

function joinedParts(skeleton: Skeleton, list: List): Site['parts'] {
  const base = indentationAt(skeleton, list.from);
  const gaps = gapsOf(skeleton, list);
  const comments = (...spans: Span[]): Span[] =>
    spans
      .flatMap((span) => (span.from < span.to ? skeleton.commentsIn(span) : []))
      .map(({ from, to }) => ({ from, to }));
  const pad = isPadded(skeleton, list) ? ' ' : '';
  const keepsComma = list.commas.length === list.items.length && isLastCommaFixed(skeleton, list);
  const items = list.items.flatMap((item, index) => {
    const [before, after] = [gaps[index], gaps[index + 1]];
    const isLast = index === list.items.length - 1;
    return [
      ...comments(...(index ? [] : [before.trailing]), before.leading).flatMap((comment) => [comment, ' ']),
      ...joinedItem(skeleton, item, base),
      ...comments(after.close, after.trailing, ...(isLast ? [after.leading] : [])).flatMap((comment) => [' ', comment]),
      isLast ? (keepsComma ? ',' : '') : ', ',
    ];
  });
  return [pad, ...items, pad];
}

/** Strings that are one go on one line. Other lines that carry an item on stay indented. */
function joinedItem(skeleton: Skeleton, item: Span, base: string): Site['parts'] {
  const { text } = skeleton;
  const tokens = text.lineAround(item.from).to < item.to ? tokensIn(skeleton, item) : [];
  const breaks = tokens.flatMap((token, at) => (at && token.broken ? [[tokens[at - 1], token]] : []));
  const isOneString = ([before, after]: Token[]): boolean =>
    [before, after].every(({ kind }) => kind === 'string') &&
    !text.slice(before.to, after.from).trim() &&
    pastSuffix(skeleton, before.to) === after.to;
  const seams = breaks.filter(isOneString);
  const own = indentationAt(skeleton, item.from);
  const staysIndented = breaks.some((pair) => !isOneString(pair) && indentationAt(skeleton, pair[1].from) === own);
  return [item.from, ...seams.map(([, after]) => after.from)].flatMap((from, at) => [
    ...(at ? [' '] : []),
    landing(skeleton, { from, to: seams[at]?.[0].to ?? item.to }, staysIndented ? indentationAt(skeleton, from) : base),
  ]);
}

/** As the braces nearby are that end on their own line; else as is usual in the language. */
function isPadded(skeleton: Skeleton, { from, to }: List): boolean {
  const { language, text } = skeleton;
  if (text.charAt(from) !== '{' || previousToken(skeleton, from).text === '::') return false;
  const start = Math.max(0, from - SAMPLED_LENGTH);
  const samples = [...text.slice(start, to + SAMPLED_LENGTH).matchAll(/\{( ?)[^{};\r\n]*[:,][^{};\r\n]*\}/g)].filter(
    ({ index }) =>
      skeleton.markAt(start + index) >= 0 &&
      skeleton.markAt(start + index) < INTERPOLATION &&
      previousToken(skeleton, start + index).text !== '::',
  );
  const votes = samples.reduce((sum, [, space]) => sum + (space ? 1 : -1), 0);
  return votes ? votes > 0 : (language.spec.lists?.padded?.includes('{') ?? false);
}

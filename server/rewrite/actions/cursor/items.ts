import type { Skeleton } from '../../../skeleton/skeleton';
import { confirmCall } from '../../../structure/calls';
import { isTuple, wantsLastComma } from '../../../structure/item-lists';
import { trimmed } from '../../../structure/lists';
import { isApplied, operandStart } from '../../../structure/operands';
import { tokensIn } from '../../../structure/outer-tokens';
import { previousToken } from '../../../structure/tokens';
import type { List } from '../../../structure/types';
import type { Span } from '../../../text/span';
import { strandedHeredoc } from '../../balance';
import { itemRemoval } from '../../deletion/items';
import { withSpace } from '../../deletion/outcome';
import { betweenAt } from '../../layout/between';
import { render } from '../../render';
import type { Site } from '../../site';
import { quoted } from '../places';
import { refusalToDrop } from '../unwrap-call';
import type { CursorAction } from './cursor-action';
import { mayKeep, mayRemove } from './item-rules';
import { itemAt, itemPlaces } from './list-places';

/** `f(a, b)` becomes `f(a)`. */
export const removeItem: CursorAction = {
  places: itemPlaces,
  plan(skeleton, place) {
    const { list, index = 0 } = itemAt(skeleton, place) ?? {};
    const item = list?.items[index];
    if (!list || !item || !mayRemove(skeleton, list, index)) return undefined;
    if (strandedHeredoc(skeleton, { ...item, parts: [], structural: false })) return undefined;
    return {
      title: `Remove the item ${quoted(skeleton, item)}`,
      site: () => ({
        parts: [''],
        structural: false,
        ...removalOf(skeleton, withComments(skeleton, list, index), index),
      }),
    };
  },
};

/** `2 * trace("n", a + b)` becomes `2 * (a + b)`. */
export const keepItem: CursorAction = {
  places: itemPlaces,
  plan(skeleton, place) {
    const { language, text } = skeleton;
    const { list, index = 0 } = itemAt(skeleton, place) ?? {};
    const table = language.expressions;
    if (!list || !table || text.charAt(list.from) !== '(' || !isApplied(skeleton, list.from)) return undefined;
    const item = list.items[index];
    const from = callStart(skeleton, list);
    if (from === undefined || table.notCallees.has(text.slice(from, list.from))) return undefined;
    if (!mayKeep(skeleton, from, list, index)) return undefined;
    const site: Site = { from, to: list.to, parts: [item], structural: true };
    if (
      refusalToDrop(skeleton, site) ||
      strandedHeredoc(skeleton, site) ||
      confirmCall(skeleton, from, list.from) !== 'call'
    )
      return undefined;
    const isRefused =
      typeof render(skeleton, site, { textOf: (slot) => text.of(slot), force: false, wrap: false }) === 'string';
    return isRefused ? undefined : { title: `Replace the call by ${quoted(skeleton, item)}`, site: () => site };
  },
};

/** Undefined if the list is a constructor's. In `new A().f(b)`, the call starts with `new`. */
function callStart(skeleton: Skeleton, list: List): number | undefined {
  const { expressions, keywords } = skeleton.language;
  const from = operandStart(skeleton, list.to);
  if (from < 0 || from >= list.from) return undefined;
  const word = previousToken(skeleton, from);
  if (!expressions?.constructs.has(word.text) && !(word.text === 'new' && keywords.has('new'))) return from;
  const isMade = tokensIn(skeleton, { from, to: list.from }).some(({ text }) => text === '(');
  return isMade ? word.from : undefined;
}

/** The list, with one item widened over the comments beside it, and over those right above it if it has its lines to itself. */
function withComments(skeleton: Skeleton, list: List, index: number): List {
  const { text } = skeleton;
  const [before, after] = [betweenAt(skeleton, list, index), betweenAt(skeleton, list, index + 1)];
  const endsLine = after.isBroken || index === list.items.length - 1;
  let { from } = list.items[index];
  for (const comment of skeleton.commentsIn(before.leading).toReversed()) {
    if (comment.to > from || text.lineAt(from) - text.lineAt(comment.to) > (endsLine ? 1 : 0)) break;
    from = comment.from;
  }
  return { ...list, items: list.items.with(index, { from, to: after.close.to }) };
}

/** An item that has its lines to itself takes the comment at their end with it. */
function removalOf(skeleton: Skeleton, list: List, index: number): Span & Partial<Pick<Site, 'parts'>> {
  const item = list.items[index];
  const [before, after] = [betweenAt(skeleton, list, index), betweenAt(skeleton, list, index + 1)];
  const inside = { from: list.from + 1, to: list.to - 1 };
  if (list.items.length === 1 && !skeleton.commentsIn(before).length && !skeleton.commentsIn(after).length)
    return inside;
  const hasOwnLines = before.isBroken && after.isBroken && skeleton.text.leadsLine(item.from);
  if (hasOwnLines && after.comma >= 0 && after.comma < after.space.from)
    return withSpace(skeleton, { from: item.from, to: after.trailing.to });
  const isLast = index === list.items.length - 1 && after.comma < 0;
  // The comma before a last item goes, and the comment after that comma stays.
  if (isLast && index > 0 && before.isBroken && before.comma < before.space.from && !isTuple(skeleton, list)) {
    const keepsMark = after.isBroken && after.mark.from < after.mark.to;
    const others = before.leading.from < before.leading.to ? trimmed(skeleton, before.leading) : undefined;
    const comments = { from: before.trailing.from, to: (others ?? before.trailing).to };
    const ending = after.isBroken || !(others || before.endsInLineComment) ? [] : [before.space];
    const comma = ending.length && wantsLastComma(skeleton, list) ? [','] : [];
    return {
      from: before.comma,
      to: after.trailing.to,
      parts: [...comma, ...(keepsMark ? [before.mark] : []), comments, ...ending],
    };
  }
  return itemRemoval(skeleton, list, index, new Map([[item.from, item.to]]));
}

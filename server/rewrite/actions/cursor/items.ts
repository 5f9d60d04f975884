import type { Skeleton } from '../../../skeleton/skeleton';
import { confirmCall } from '../../../structure/calls';
import { isTuple } from '../../../structure/item-lists';
import { isApplied, operandStart } from '../../../structure/operands';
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
import { itemAt, itemPlaces } from './list-places';

/** `f(a, b)` becomes `f(a)`. */
export const removeItem: CursorAction = {
  places: itemPlaces,
  plan(skeleton, place) {
    const { list, index = 0 } = itemAt(skeleton, place) ?? {};
    const item = list?.items[index];
    if (!list || !item || strandedHeredoc(skeleton, { ...item, parts: [], structural: false })) return undefined;
    return {
      title: `Remove the item ${quoted(skeleton, item)}`,
      site: () => ({ parts: [''], structural: false, ...removalOf(skeleton, list, index) }),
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
    const from = operandStart(skeleton, list.to);
    if (from < 0 || from >= list.from || table.notPositional?.test(text.of(item))) return undefined;
    if (table.constructs.has(previousToken(skeleton, from).text) || table.notCallees.has(text.slice(from, list.from)))
      return undefined;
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
    const ending = after.isBroken || !before.endsInLineComment ? [] : [before.space];
    return {
      from: before.comma,
      to: after.trailing.to,
      parts: [...(keepsMark ? [before.mark] : []), before.trailing, ...ending],
    };
  }
  return itemRemoval(skeleton, list, index, new Map([[item.from, item.to]]));
}

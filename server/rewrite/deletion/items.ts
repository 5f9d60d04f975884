import type { Skeleton } from '../../skeleton/skeleton';
import { isTuple } from '../../structure/item-lists';
import { settledListAt } from '../../structure/lists';
import { isApplied } from '../../structure/operands';
import { previousToken } from '../../structure/tokens';
import type { List } from '../../structure/types';
import type { Span } from '../../text/span';
import type { Site } from '../site';

import { NEEDED, type Outcome, withSpace } from './outcome';

export function itemDeletion(skeleton: Skeleton, site: Span, deleted: ReadonlyMap<number, number>): Outcome {
  const before = previousToken(skeleton, site.from);
  const opener = /^[,([{]$/.test(before.text) ? skeleton.enclosing(site.from) : -1;
  const list = opener < 0 ? undefined : settledListAt(skeleton, opener);
  const at = list?.items.findIndex(({ from, to }) => from === site.from && to === site.to) ?? -1;
  if (!list || at < 0) return undefined;
  // Alone in its brackets, it may be a subscript, a condition or a statement.
  const isSoleItem = before.text === (isApplied(skeleton, opener) ? '(' : '[');
  if (!list.commas.length && !isSoleItem) return before.text === '[' ? NEEDED : undefined;
  return list.sure ? itemRemoval(skeleton, list, at, deleted) : NEEDED;
}

/** What goes with the item of this index. `deleted` has the end of each item that goes, by its start. */
export function itemRemoval(
  skeleton: Skeleton,
  list: List,
  at: number,
  deleted: ReadonlyMap<number, number>,
): Span & Partial<Pick<Site, 'parts'>> {
  const { items, commas } = list;
  const span = itemWithComma(skeleton, list, at, deleted);
  const kept = items.filter(({ from, to }) => deleted.get(from) !== to);
  if (kept.length !== 1 || commas.length === items.length || !isTuple(skeleton, list)) return span;
  // A tuple of one needs its comma.
  const last = items[items.length - 1];
  if (kept[0] !== last) return span.from === commas[items.indexOf(kept[0])] ? { ...span, parts: [','] } : span;
  return items[at + 1] === last ? { from: span.from, to: last.to, parts: [{ from: span.to, to: last.to }, ','] } : span;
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

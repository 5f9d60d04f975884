import type { Skeleton } from '../../skeleton/skeleton';
import { type List, settledListAt } from '../../structure/lists';
import { isApplied } from '../../structure/operands';
import { previousToken } from '../../structure/tokens';
import type { Span } from '../../text/span';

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
  return list.sure ? itemWithComma(skeleton, list, at, deleted) : NEEDED;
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

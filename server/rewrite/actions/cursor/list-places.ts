// The places in lists that the cursor can mean.
import type { Skeleton } from '../../../skeleton/skeleton';
import { itemListAt } from '../../../structure/item-lists';
import { previousToken } from '../../../structure/tokens';
import type { List } from '../../../structure/types';
import { openersAround } from '../places';

/** The opener of the bracket under the cursor; or those around it. */
export function openerPlaces(skeleton: Skeleton, cursor: number, around: boolean): Iterable<number> {
  if (around) return openersAround(skeleton, cursor);
  const partner = skeleton.partner(cursor);
  return partner < 0 ? [] : [Math.min(cursor, partner)];
}

/** The cursor; or in each list around it, the start of the item that it is in. */
export function* itemPlaces(skeleton: Skeleton, cursor: number, around: boolean): Generator<number> {
  yield cursor;
  for (const { items } of around ? listsAround(skeleton, cursor) : [])
    yield (items.findLast(({ from }) => from <= cursor) ?? items[0]).from;
}

export function* listsAround(skeleton: Skeleton, cursor: number): Generator<List> {
  for (const opener of openersAround(skeleton, cursor)) {
    const list = opener < cursor ? itemListAt(skeleton, opener) : undefined;
    if (list) yield list;
  }
}

/** The item that starts at `place`: its list, and its index there. */
export function itemAt(skeleton: Skeleton, place: number): { list: List; index: number } | undefined {
  if (!/^[,([{]$/.test(previousToken(skeleton, place).text)) return undefined;
  const list = itemListAt(skeleton, skeleton.enclosing(place));
  const index = list?.items.findIndex(({ from }) => from === place) ?? -1;
  return list && index >= 0 ? { list, index } : undefined;
}

import type { Skeleton } from '../../../skeleton/skeleton';
import { itemListAt, wantsLastComma } from '../../../structure/item-lists';
import { typeListAround } from '../../../structure/lists';
import { isApplied, isReserved } from '../../../structure/operands';
import { previousToken } from '../../../structure/tokens';
import type { List } from '../../../structure/types';
import type { Span } from '../../../text/span';
import { strandedHeredoc } from '../../balance';
import { betweenAt } from '../../layout/between';
import { indentationAt } from '../../layout/indent';
import type { Slot } from '../../site';
import { openersAround } from '../places';
import type { CursorAction, Plan } from './cursor-action';
import { maySwap } from './item-rules';

/** `f(a, b)` becomes `f(b, a)`, and `m[i][j]` becomes `m[j][i]`. */
export const swapItems: CursorAction = {
  *places(skeleton, cursor, around) {
    yield cursor;
    if (skeleton.text.slice(cursor, cursor + 2) === '][') yield cursor + 1;
    if (!around) return;
    const nearest = (list?: List): number[] => {
      const commas = list?.commas.slice(0, list.items.length - 1) ?? [];
      return commas.length ? [commas.find((comma) => comma >= cursor) ?? commas[commas.length - 1]] : [];
    };
    yield* nearest(typeListAround(skeleton, cursor));
    for (const opener of openersAround(skeleton, cursor))
      yield* [...nearest(itemListAt(skeleton, opener)), skeleton.partner(opener) + 1, opener];
  },

  plan(skeleton, place) {
    if (skeleton.kindAt(place) !== 'code') return undefined;
    if (skeleton.text.slice(place - 1, place + 1) === '][') return subscriptsAt(skeleton, place);
    if (skeleton.text.charAt(place) !== ',') return undefined;
    const list = typeListAround(skeleton, place) ?? itemListAt(skeleton, skeleton.enclosing(place));
    const index = list?.commas.indexOf(place) ?? -1;
    return list && index >= 0 && index + 1 < list.items.length ? itemsAt(skeleton, list, index) : undefined;
  },
};

function itemsAt(skeleton: Skeleton, list: List, index: number): Plan | undefined {
  const [before, between, after] = [0, 1, 2].map((step) => betweenAt(skeleton, list, index + step));
  // The comment of the first needs a line's end in its new place too.
  const needsBreak = between.endsInLineComment && !after.isBroken;
  const { lineEnd, lineStart } = skeleton.language.spec.lists ?? {};
  if (!maySwap(skeleton, list, index) || (needsBreak && (lineEnd || lineStart))) return undefined;
  const first = { from: before.leading.from, to: between.close.to };
  const second = { from: between.leading.from, to: after.close.to };
  const moved = (span: Span, place: Span): Slot => ({
    ...span,
    shift: { from: indentationAt(skeleton, span.from), to: indentationAt(skeleton, place.from) },
  });
  // A comment at the end of a line that both share is about the line.
  const [own, other] = between.isBroken ? [between.trailing, after.trailing] : [after.trailing, between.trailing];
  const parts = [
    moved(second, first),
    { from: first.to, to: between.trailing.from },
    other,
    { from: between.trailing.to, to: second.from },
    moved(first, second),
    { from: second.to, to: after.trailing.from },
    ...(needsBreak ? [after.comma < 0 && wantsLastComma(skeleton, list) ? ',' : '', own, between.space] : [own]),
  ];
  const site = { from: first.from, to: needsBreak ? after.space.to : after.trailing.to, parts, structural: false };
  return strandedHeredoc(skeleton, site) ? undefined : { title: 'Swap the two items', site: () => site };
}

function subscriptsAt(skeleton: Skeleton, place: number): Plan | undefined {
  const { language, text } = skeleton;
  const [opener, closer] = [skeleton.partner(place - 1), skeleton.partner(place)];
  if (!language.expressions || opener < 0 || closer < 0 || !isApplied(skeleton, opener)) return undefined;
  const [first, second] = [
    { from: opener + 1, to: place - 1 },
    { from: place + 1, to: closer },
  ];
  if (
    isReserved(language, previousToken(skeleton, opener).text) ||
    [first, second].some((span) => !text.of(span).trim())
  )
    return undefined;
  return {
    title: 'Swap the two subscripts',
    site: () => ({ from: first.from, to: second.to, parts: [second, '][', first], structural: false }),
  };
}

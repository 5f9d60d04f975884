import type { Skeleton } from '../../skeleton/skeleton';
import type { List } from '../../structure/types';
import type { Span } from '../../text/span';
import type { Shift } from '../site';
import { type Between, betweenAt } from './between';
import type { Writer } from './writer';

/** One item of a new list, or a run of old ones that moves as a whole. */
export interface ListEntry {
  /** The first and last of the old list's items that it is, or is made from. */
  readonly origin?: readonly [number, number];
  /** The template's white space before and after the comma that precedes it. */
  readonly gaps: readonly [string, string];
  write(): void;
}

export interface ListFrame {
  /** The template's white space after its opener, and before its closer. */
  readonly gaps: readonly [string, string];
  /** The template's own trailing comma, or whether the old list's may stay. */
  readonly trailingComma: 'always' | 'as before' | 'never';
  readonly shift: Shift;
}

/** Writes the inside of a list. Line breaks stay at their places, and comments go with their items. */
export function writeList(
  skeleton: Skeleton,
  writer: Writer,
  list: List,
  entries: readonly ListEntry[],
  frame: ListFrame,
): void {
  const { shift } = frame;
  const count = list.items.length;
  const between = (index: number): Between => betweenAt(skeleton, list, index);
  const isPlain = ({ from, to }: Span): boolean => /^[ \t]*,?[ \t]*$/.test(skeleton.text.slice(from, to));
  const [head, tail] = [between(0), between(count)];
  const isOneToALine = (): boolean =>
    count > 1 ? list.items.every((_, index) => index === 0 || between(index).isBroken) : head.isBroken;

  if (!entries.length) return;
  if (head.isBroken) writer.copy({ from: head.from, to: head.space.to }, shift);
  else writer.templateGap(frame.gaps[0]);
  let [written, position] = [undefined as ListEntry | undefined, 0];
  for (const entry of entries) {
    const [first, last] = entry.origin ?? [];
    const old = written?.origin && between(written.origin[1] + 1);
    if (old && first === (written?.origin?.[1] ?? -2) + 1 && !isPlain(old)) writer.copy(old, shift);
    else {
      if (written) {
        const isAdjacent = first === (written.origin?.[1] ?? -2) + 1;
        const inPlace = !isAdjacent && position < count && entries.length >= count ? between(position) : undefined;
        const model =
          inPlace?.isBroken && entries.length === count
            ? inPlace
            : !isAdjacent && isOneToALine()
              ? between(count > 1 ? 1 : 0)
              : undefined;
        writeSeparator(writer, old, model, entry.gaps, frame);
      }
      if (first !== undefined) writer.copy(between(first).leading, shift);
    }
    entry.write();
    position += first === undefined || last === undefined ? 1 : last - first + 1;
    written = entry;
  }

  const old = written?.origin && between(written.origin[1] + 1);
  const hasComma = frame.trailingComma === 'always' || (frame.trailingComma === 'as before' && tail.comma >= 0);
  if (old) writer.copy(old.close, shift);
  if (hasComma) writer.literal(',');
  // Where a line break needs the comma before it, the break goes with it.
  const keepsBreak = tail.isBroken && (hasComma || tail.comma < 0 || !skeleton.language.has('line-ends'));
  if (keepsBreak) writer.copy(tail.mark, shift);
  if (old && (keepsBreak || !old.endsInLineComment)) writer.copy(old.trailing, shift);
  if (keepsBreak) writer.copy({ from: tail.space.from, to: tail.to }, shift);
  else writer.templateGap(frame.gaps[1]);
}

function writeSeparator(
  writer: Writer,
  old: Between | undefined,
  model: Between | undefined,
  gaps: ListEntry['gaps'],
  { shift }: ListFrame,
): void {
  const commaLeads = model !== undefined && model.comma >= model.space.from;
  if (old) writer.copy(old.close, shift);
  if (!commaLeads) writer.literal(`${model ? '' : gaps[0]},`);
  const lineBreak = model ?? (old?.endsInLineComment ? old : undefined);
  if (lineBreak) writer.copy(lineBreak.mark, shift);
  if (old) writer.copy(old.trailing, shift);
  if (lineBreak) writer.copy(lineBreak.space, shift);
  else writer.templateGap(gaps[1]);
}

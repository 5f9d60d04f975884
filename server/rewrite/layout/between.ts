import type { Skeleton } from '../../skeleton/skeleton';
import type { List } from '../../structure/types';
import type { Span } from '../../text/span';

/** What lies between two items, or between an item and a bracket. */
export interface Between extends Span {
  /** Its comma's offset, or -1. */
  readonly comma: number;
  /** The comments of the item before, with the spaces before them: those that precede its comma, and those that follow. */
  readonly close: Span;
  readonly trailing: Span;
  readonly endsInLineComment: boolean;
  /** The continuation mark, which belongs to the line break but stands before the comment. */
  readonly mark: Span;
  /** The line break, if any, with the next line's indentation. */
  readonly space: Span;
  /** The comments of the item after, up to that item. */
  readonly leading: Span;
  readonly isBroken: boolean;
}

/** Before the item of this index. */
export function betweenAt(skeleton: Skeleton, { items, commas, from: opener, to: end }: List, index: number): Between {
  const { text } = skeleton;
  const [from, to] = [items[index - 1]?.to ?? opener + 1, items[index]?.from ?? end - 1];
  const comma = commas[index - 1] ?? -1;
  const lineEnd = text.lineAround(from).to;
  const isBroken = lineEnd < to;
  const comments = to - from > 2 ? skeleton.commentsIn({ from, to }) : [];
  const onLine = comments.filter(
    (comment) => comment.from <= lineEnd && (isBroken || comment.from < comma || index === items.length),
  );
  const before =
    index > 0
      ? onLine.filter((comment) => comment.delimiter?.block && (comma < 0 ? !isBroken : comment.from < comma))
      : [];
  const closeEnd = before.at(-1)?.to ?? from;
  const afterComma = comma >= 0 && comma <= lineEnd ? Math.max(closeEnd, comma + 1) : closeEnd;
  const rest = isBroken ? text.slice(afterComma, onLine[before.length]?.from ?? lineEnd) : '';
  const markEnd = afterComma + rest.trimEnd().length;
  const trailingEnd = Math.max(markEnd, onLine.at(-1)?.to ?? from);
  const leadingStart = comments[onLine.length]?.from ?? to;
  return {
    from,
    to,
    comma,
    isBroken,
    close: { from, to: closeEnd },
    mark: { from: afterComma, to: markEnd },
    trailing: { from: markEnd, to: trailingEnd },
    endsInLineComment: onLine.length > before.length && !onLine[onLine.length - 1].delimiter?.block,
    space: { from: trailingEnd, to: leadingStart },
    leading: { from: leadingStart, to },
  };
}

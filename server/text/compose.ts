// Edits that are made one after another.
import { bisect, type Edit, placesAfter, type Span } from './span';

/** The edits that do what `first` and then `second` do. `between` is the text after `first`. */
export function composeEdits(first: readonly Edit[], second: readonly Edit[], between: string): Edit[] {
  const places = placesAfter(first);
  const composed: Edit[] = [];
  let [next, nextSecond, shift] = [0, 0, 0];
  while (next < first.length || nextSecond < second.length) {
    const isFirst =
      nextSecond === second.length ||
      (next < first.length && places[next].from < second[nextSecond].from) ||
      (next < first.length &&
        places[next].from === second[nextSecond].from &&
        second[nextSecond].from < second[nextSecond].to);
    const { from } = isFirst ? places[next] : second[nextSecond];
    const start = from - shift;
    let [to, done, text] = [from, from, ''];
    // A run of edits of either kind that overlap becomes one.
    for (let takesFirst = isFirst; ; ) {
      if (takesFirst) {
        to = Math.max(to, places[next].to);
        shift = places[next].to - first[next++].to;
      } else {
        const edit = second[nextSecond++];
        text += between.slice(done, edit.from) + edit.text;
        [done, to] = [edit.to, Math.max(to, edit.to)];
      }
      takesFirst = places[next]?.from < to;
      if (!takesFirst && !(second[nextSecond]?.from < to)) break;
    }
    composed.push({ from: start, to: to - shift, text: text + between.slice(done, to) });
  }
  return composed;
}

/** Where a span of the text after some edits lay before them. An end inside an edit moves outwards. */
export function originsBefore(edits: readonly Edit[]): (span: Span) => Span {
  const places = placesAfter(edits);
  const back = (offset: number, end: keyof Span): number => {
    const at = bisect(edits.length, (each) => (end === 'from' ? places[each].to <= offset : places[each].to < offset));
    const isInside = end === 'from' ? places[at]?.from <= offset : places[at]?.from < offset;
    return isInside ? edits[at][end] : at ? offset - places[at - 1].to + edits[at - 1].to : offset;
  };
  return (span) => (edits.length ? { from: back(span.from, 'from'), to: back(span.to, 'to') } : span);
}

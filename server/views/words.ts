import { charBefore, charFrom } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { type Span, shifted } from '../text/span';

const LONGEST_WORD = 500;

/** The word that holds `offset` or ends there. */
export function wordAt({ text, language }: Skeleton, offset: number): Span | undefined {
  const index = text.indexAt(offset);
  const own = text.chunks[index].text;
  let [from, to] = [offset - text.starts[index], offset - text.starts[index]];
  while (to - from <= LONGEST_WORD && language.isWordChar(charBefore(own, from))) from -= charBefore(own, from).length;
  while (to - from <= LONGEST_WORD && language.isWordChar(charFrom(own, to))) to += charFrom(own, to).length;
  return from === to || to - from > LONGEST_WORD ? undefined : shifted({ from, to }, text.starts[index]);
}

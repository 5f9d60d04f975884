import { escapeRegex } from '../base/regex';
import { charBefore, charFrom, type Language } from '../language/language';
import type { Layers } from '../regions/layers';
import type { Skeleton } from '../skeleton/skeleton';
import { isAmongAttributes } from '../structure/tags';
import { type Span, shifted } from '../text/span';
import type { Text } from '../text/text';
import { bracketsAt, partners } from './partners';
import { wordAt } from './words';

/** More than any editor can show; the nearest to the cursor are kept. */
const MOST = 10_000;

/**
 * What lights up with the cursor at `offset`: a `cursorLine` rule's matches, the partners of a bracket, block word or
 * tag, or else a name that occurs again. `own` is the innermost embedded code there, with where it starts.
 */
export function occurrences(
  layers: Layers,
  offset: number,
  own: { layers: Layers; start: number },
  within: Span,
): Span[] {
  const onLine = cursorLineMatches(layers, offset);
  if (onLine.length || !layers.ruleSet.features.occurrences) return onLine;
  const { skeleton } = own.layers;
  const local = offset - own.start;
  const inDocument = (spans: readonly Span[]): Span[] => spans.map((span) => shifted(span, own.start));
  const marks = partners(own.layers, local);
  if (marks.length) return inDocument(marks);
  const word = wordAt(skeleton, local);
  if (!word) return inDocument(bracketsAt(own.layers, local - 1));
  if (isKeyword(skeleton, word) || isProse(skeleton, word)) return [];
  const found = wordOccurrences(layers.skeleton.text, skeleton.language, shifted(word, own.start), within);
  // A comment is prose too, but may mention a name.
  const isName = (): boolean =>
    skeleton.kindAt(word.from) !== 'comment' ||
    found.some(({ from }) => from >= own.start && skeleton.kindAt(from - own.start) === 'code');
  return found.length > 1 && isName() ? found : [];
}

/** A member may be named like one. */
function isKeyword({ language, text }: Skeleton, word: Span): boolean {
  return language.keywords.has(language.fold(text.of(word))) && text.charAt(word.from - 1) !== '.';
}

/** A word with a digit or an underscore, such as an id in a log, is none. Nor is a command or an attribute. */
function isProse(skeleton: Skeleton, word: Span): boolean {
  const { language, text } = skeleton;
  if (!language.isText || skeleton.kindAt(word.from) === 'string') return false;
  return !/[\d_]/.test(text.of(word)) && text.charAt(word.from - 1) !== '\\' && !isAmongAttributes(skeleton, word.from);
}

function cursorLineMatches(layers: Layers, offset: number): Span[] {
  const { text } = layers.skeleton;
  const line = text.lineAround(offset);
  const index = text.indexAt(offset);
  return layers
    .active(({ spec }) => spec.cursorLine)
    .flatMap((variant) => layers.of(variant))
    .flatMap((layer) => {
      layer.prepare();
      return layers.run(() => layer.piecesIn(index)).map((piece) => shifted(piece, text.starts[index]));
    })
    .map(({ from, to }) => ({ from: Math.max(from, line.from), to: Math.min(to, line.to) }))
    .filter(({ from, to }) => from < to)
    .sort((a, b) => a.from - b.from);
}

export function wordOccurrences(text: Text, language: Language, span: Span, within: Span): Span[] {
  const home = text.indexAt(span.from);
  const regex = new RegExp(escapeRegex(text.of(span)), language.spec.ignoreCase ? 'gi' : 'g');
  const [first, last] = [text.indexAt(within.from), text.indexAt(within.to)];
  const found: Span[] = [];
  for (let step = 0; step <= 2 * Math.max(home - first, last - home) && found.length < MOST; step++) {
    const index = home + (step % 2 ? -(step + 1) / 2 : step / 2);
    if (index < first || index > last) continue;
    const content = text.chunks[index].text;
    for (const { 0: word, index: at } of content.matchAll(regex)) {
      const whole =
        !language.isWordChar(charBefore(content, at)) && !language.isWordChar(charFrom(content, at + word.length));
      const from = text.starts[index] + at;
      const isWithin = from < within.to && from + word.length > within.from;
      if (whole && isWithin && found.length < MOST) found.push({ from, to: from + word.length });
    }
  }
  return found.sort((a, b) => a.from - b.from);
}

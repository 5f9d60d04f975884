import { escapeRegex } from '../base/regex';
import { charBefore, charFrom, type Language } from '../language/language';
import type { Layers } from '../regions/layers';
import { type Span, shifted } from '../text/span';
import type { Text } from '../text/text';
import { partners } from './partners';
import { wordAt } from './words';

/** More than any editor can show; the nearest to the cursor are kept. */
const MOST = 10_000;

/**
 * What lights up with the cursor at `offset`: a `cursorLine` rule's matches, the partners of a bracket, block word or
 * tag, or else the word. `own` is the innermost embedded code there, with where it starts.
 */
export function occurrences(
  layers: Layers,
  offset: number,
  own: { layers: Layers; start: number },
  within: Span,
): Span[] {
  const onLine = cursorLineMatches(layers, offset);
  if (onLine.length || !layers.ruleSet.features.occurrences) return onLine;
  const { skeleton, brackets } = own.layers;
  const local = offset - own.start;
  const bracketsAt = (at: number): Span[] => {
    const partner = at < 0 ? -1 : brackets.partner(at);
    return partner < 0 ? [] : [Math.min(at, partner), Math.max(at, partner)].map((from) => ({ from, to: from + 1 }));
  };
  const inDocument = (spans: readonly Span[]): Span[] => spans.map((span) => shifted(span, own.start));
  const pair = bracketsAt(local);
  const marks = pair.length ? pair : partners(skeleton, local);
  if (marks.length) return inDocument(marks);
  const word = wordAt(skeleton, local);
  return word
    ? wordOccurrences(layers.skeleton.text, skeleton.language, shifted(word, own.start), within)
    : inDocument(bracketsAt(local - 1));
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

function wordOccurrences(text: Text, language: Language, span: Span, within: Span): Span[] {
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

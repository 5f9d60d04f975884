import { escapeRegex } from '../base/regex';
import { charBefore, charFrom } from '../language/language';
import type { Layers } from '../regions/layers';
import { type Span, shifted } from '../text/span';

/** More than any editor can show; the nearest to the cursor are kept. */
const MOST = 10_000;
const LONGEST_WORD = 500;

/** What lights up with the cursor at `offset`: a `cursorLine` rule's matches, a bracket's pair, or else the word. */
export function occurrences(layers: Layers, offset: number): Span[] {
  const onLine = cursorLineMatches(layers, offset);
  if (onLine.length || !layers.ruleSet.features.occurrences) return onLine;
  const pairAt = (at: number): Span[] => {
    const partner = at < 0 ? -1 : layers.brackets.partner(at);
    return partner < 0 ? [] : [Math.min(at, partner), Math.max(at, partner)].map((from) => ({ from, to: from + 1 }));
  };
  const pair = pairAt(offset);
  const words = pair.length ? [] : wordOccurrences(layers, offset);
  return pair.length ? pair : words.length ? words : pairAt(offset - 1);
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
      return layers.budget.run(() => layer.piecesIn(index)).map((piece) => shifted(piece, text.starts[index]));
    })
    .map(({ from, to }) => ({ from: Math.max(from, line.from), to: Math.min(to, line.to) }))
    .filter(({ from, to }) => from < to)
    .sort((a, b) => a.from - b.from);
}

function wordOccurrences({ skeleton: { text, language } }: Layers, offset: number): Span[] {
  const home = text.indexAt(offset);
  const own = text.chunks[home].text;
  let [from, to] = [offset - text.starts[home], offset - text.starts[home]];
  while (to - from <= LONGEST_WORD && language.isWordChar(charBefore(own, from))) from -= charBefore(own, from).length;
  while (to - from <= LONGEST_WORD && language.isWordChar(charFrom(own, to))) to += charFrom(own, to).length;
  if (from === to || to - from > LONGEST_WORD) return [];
  const regex = new RegExp(escapeRegex(own.slice(from, to)), language.spec.ignoreCase ? 'gi' : 'g');
  const found: Span[] = [];
  for (let step = 0; step < 2 * text.chunks.length && found.length < MOST; step++) {
    const index = home + (step % 2 ? -(step + 1) / 2 : step / 2);
    const content = text.chunks[index]?.text ?? '';
    for (const { 0: word, index: at } of content.matchAll(regex)) {
      const whole =
        !language.isWordChar(charBefore(content, at)) && !language.isWordChar(charFrom(content, at + word.length));
      if (whole && found.length < MOST) found.push(shifted({ from: at, to: at + word.length }, text.starts[index]));
    }
  }
  return found.sort((a, b) => a.from - b.from);
}

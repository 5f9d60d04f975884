import type { Layers } from '../regions/layers';
import { INTERPOLATION } from '../skeleton/scan';
import type { Skeleton } from '../skeleton/skeleton';
import { expressionsAround } from '../structure/expressions';
import { statementsAround } from '../structure/extents';
import { listAt, trimmed } from '../structure/lists';
import { indentedBlocks } from '../structure/pairs/indentation';
import { nestingsOf } from '../structure/pairs/pairs';
import { nextToken, previousToken } from '../structure/tokens';
import { contains, type Span } from '../text/span';
import { wordAt } from './words';

/** How many pairs around the cursor are looked at. */
const MOST_LEVELS = 100;

/** The word, expressions, item, list, statements and blocks around `offset`, in no order. */
export function selections(layers: Layers, cursor: number): Span[] {
  const { skeleton } = layers;
  const { text, language } = skeleton;
  const word = wordAt(skeleton, cursor);
  const offset = word?.from ?? cursor;
  const holds = ({ from, to }: Span): boolean => from <= offset && offset < to;
  const lexeme = skeleton.lexemeAt(offset);
  const pairs = [...bracketsAround(skeleton, offset), ...blocksAround(skeleton, holds)];
  const regions = layers
    .findings(layers.active(({ spec }) => spec.fold))
    .filter(holds)
    .map((region) => trimmed(skeleton, region));
  const spans = [
    word ?? [],
    lexeme ? [withoutQuotes(skeleton, lexeme), lexeme] : [],
    pairs.flatMap(({ whole, inside }) => [inside, [whole]].flat()),
    regions,
  ].flat();
  const places = [lexeme ? previousToken(skeleton, lexeme.to).from : offset, ...pairs.map(({ whole }) => whole.from)];
  if (language.spec.prose) spans.push(trimmed(skeleton, text.lineAround(offset)), paragraphAround(skeleton, offset));
  else if (!language.markup) for (const place of places) spans.push(...codeAround(skeleton, place));
  return [...spans.filter(({ from, to }) => from <= cursor && cursor <= to), { from: 0, to: text.length }];
}

/** From the smallest outwards, without those that cross a smaller one. */
export function nested(spans: readonly Span[]): Span[] {
  const chain: Span[] = [];
  for (const { from, to } of spans.toSorted((a, b) => a.to - a.from - (b.to - b.from))) {
    const last = chain.at(-1);
    if (last ? contains({ from, to }, last) && to - from > last.to - last.from : from < to) chain.push({ from, to });
  }
  return chain;
}

interface Around {
  readonly whole: Span;
  readonly inside: readonly Span[];
}

function bracketsAround(skeleton: Skeleton, offset: number): Around[] {
  const found: Around[] = [];
  const onOpener = skeleton.partner(offset) > offset;
  for (
    let at = skeleton.enclosing(offset + Number(onOpener));
    at >= 0 && found.length < MOST_LEVELS;
    at = skeleton.enclosing(at)
  ) {
    const closer = skeleton.partner(at);
    if (closer < 0 || skeleton.markAt(at) > INTERPOLATION) break;
    const whole =
      skeleton.markAt(at) === INTERPOLATION
        ? nextToken(skeleton, skeleton.lexemeAt(at)?.from ?? at)
        : { from: at, to: closer + 1 };
    found.push({ whole, inside: [trimmed(skeleton, { from: at + 1, to: closer })] });
  }
  return found;
}

function blocksAround(skeleton: Skeleton, holds: (span: Span) => boolean): Around[] {
  const pairs = [...nestingsOf(skeleton).values()].flatMap((nesting) =>
    nesting.pairs().filter(holds).slice(-MOST_LEVELS),
  );
  const ofPairs = pairs.map(({ from, to, opener, middles, closer }) => {
    const between = [opener, ...middles].map((mark, at) => ({
      from: mark.to,
      to: (middles[at] ?? closer)?.from ?? to,
    }));
    // After a block word comes its head, so only a tag's inside is a thing of its own.
    const isTag = opener.label.to < opener.to;
    return {
      whole: trimmed(skeleton, { from, to }),
      inside: isTag ? [opener, closer ?? opener, ...between.map((span) => trimmed(skeleton, span))] : [],
    };
  });
  return [
    ...ofPairs,
    ...indentedBlocks(skeleton)
      .filter(holds)
      .map(({ from, body, to }) => ({ whole: { from, to }, inside: [{ from: body, to }] })),
  ];
}

/** The expressions, the item and the statements that hold a place in its own pair. */
function codeAround(skeleton: Skeleton, offset: number): Span[] {
  const opener = skeleton.enclosing(offset);
  const list = opener >= 0 && skeleton.markAt(opener) < INTERPOLATION ? listAt(skeleton, opener) : undefined;
  const item = list?.items.find(({ from, to }) => from <= offset && offset < to);
  const statements = item && list?.commas.length ? [] : statementsAround(skeleton, offset);
  const own = statements.at(-1) ?? item;
  const expressions = own && skeleton.language.expressions ? expressionsAround(skeleton, own, offset) : [];
  return [...expressions, ...statements, ...(item && list?.commas.length ? [item] : [])];
}

function withoutQuotes({ text }: Skeleton, span: Span): Span {
  const quote = /^\w{0,3}("""|'''|["'`])/.exec(text.slice(span.from, span.from + 6));
  const isClosed = quote && text.slice(span.to - quote[1].length, span.to) === quote[1];
  return isClosed ? { from: span.from + quote[0].length, to: span.to - quote[1].length } : span;
}

function paragraphAround(skeleton: Skeleton, offset: number): Span {
  const { text } = skeleton;
  const isFilled = (line: number): boolean =>
    line >= 0 && line < text.lineCount && text.of(text.line(line)).trim() !== '';
  let [first, last] = [text.lineAt(offset), text.lineAt(offset)];
  while (isFilled(first - 1)) first--;
  while (isFilled(last + 1)) last++;
  return trimmed(skeleton, { from: text.line(first).from, to: text.line(last).to });
}

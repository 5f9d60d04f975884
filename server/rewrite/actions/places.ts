import { escapeRegex } from '../../base/regex';
import { charBefore } from '../../language/language';
import type { Skeleton } from '../../skeleton/skeleton';
import { nextToken, type Token } from '../../structure/tokens';
import type { Span } from '../../text/span';

const MOST_LEVELS = 50;
const MOST_QUOTED = 40;

/** Each place in code where `word` stands as a token. */
export function* tokensReading(skeleton: Skeleton, word: string): Generator<Token> {
  const { text, language } = skeleton;
  const regex = new RegExp(escapeRegex(word), language.spec.ignoreCase ? 'gi' : 'g');
  for (const [index, { text: content }] of text.chunks.entries()) {
    for (const { index: at } of content.matchAll(regex)) {
      const from = text.starts[index] + at;
      if (
        (language.isWordChar(word[0]) && language.isWordChar(charBefore(content, at))) ||
        skeleton.kindAt(from) !== 'code'
      )
        continue;
      const token = nextToken(skeleton, from);
      if (token.to === from + word.length) yield token;
    }
  }
}

/** The offsets of the brackets that are open at the cursor, innermost first. A cursor on an opener is inside it. */
export function* openersAround(skeleton: Skeleton, offset: number): Generator<number> {
  const onOpener = skeleton.partner(offset) > offset;
  for (
    let at = skeleton.enclosing(offset + (onOpener ? 1 : 0)), level = 0;
    at >= 0 && level < MOST_LEVELS;
    at = skeleton.enclosing(at), level++
  )
    yield at;
}

/** The tokens of the name or chain of members that the cursor is on, from the cursor on. */
export function* chainFrom(skeleton: Skeleton, offset: number): Generator<Token> {
  const { text, language } = skeleton;
  if (skeleton.kindAt(offset) !== 'code' || !text.charAt(offset).trim()) return;
  let from = offset;
  while (from > offset - 200 && language.isWordChar(text.charAt(from)) && language.isWordChar(text.charAt(from - 1)))
    from--;
  if (/^(?:->|::|\?\.)$/.test(text.slice(from - 1, from + 1))) from--;
  for (let token = nextToken(skeleton, from), last = ''; ; last = token.kind, token = nextToken(skeleton, token.to)) {
    if (token.kind === 'word' ? last === 'word' : !language.expressions?.access.has(token.text)) return;
    yield token;
  }
}

/** The code at a place, on one line and short enough for a message. */
export function quoted({ text }: Skeleton, { from, to }: Span): string {
  const start = Math.max(from, to - MOST_QUOTED);
  return `"${start > from ? '…' : ''}${text.slice(start, to).replace(/\s+/g, ' ')}"`;
}

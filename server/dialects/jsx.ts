import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { ELEMENT, type Mark } from '../structure/pairs/mark';
import { typeArgumentsFrom } from '../structure/pairs/type-arguments';
import { nextToken, pastGroup, previousToken } from '../structure/tokens';

const TAG_START = /<(\/?)(?:([\p{L}_$][\p{L}\p{N}_$.:-]*)|(?=>))/gu;

export const jsx: Dialect = {
  tagsIn(skeleton, index) {
    const { text } = skeleton;
    const marks: Mark[] = [];
    for (const { 0: start, 1: slash, 2: name = '', index: at } of text.chunks[index].text.matchAll(TAG_START)) {
      const from = text.starts[index] + at;
      if (skeleton.kindAt(from) !== 'code' || (!slash && followsOperand(skeleton, from))) continue;
      const label = { from: from + start.length - name.length, to: from + start.length };
      const to = endOfTag(skeleton, label.to);
      if (to < 0) continue;
      const isSingle = !slash && text.charAt(to - 2) === '/';
      marks.push({ from, to, role: isSingle ? 'single' : slash ? 'close' : 'open', kinds: ELEMENT, name, label });
    }
    return marks;
  },
};

/** Then `<` compares, or starts type arguments. Among an element's children, text counts as a string. */
function followsOperand(skeleton: Skeleton, offset: number): boolean {
  const { language } = skeleton;
  const { kind, text, to, broken } = previousToken(skeleton, offset);
  // The word that ends the line above may be a half-typed tag's, and no comparison is laid out as `a`, `<b>`.
  if (kind === 'word' && broken) return false;
  if (kind === 'word') return !language.expressions?.opens.has(text) && !language.expressions?.prefix.has(text);
  return (
    kind === 'number' ||
    text === ')' ||
    text === ']' ||
    (text[0] === '<' && to > offset - 1) ||
    text === '++' ||
    text === '--'
  );
}

/** -1 unless only attributes stand between the name and a `>`. */
export function endOfTag(skeleton: Skeleton, nameEnd: number): number {
  let token = nextToken(skeleton, nameEnd);
  if (token.text === '<' && !token.broken)
    token = nextToken(skeleton, typeArgumentsFrom(skeleton, token)?.to ?? token.from);
  for (; token.text[0] !== '>'; token = nextToken(skeleton, pastGroup(skeleton, token))) {
    const isAttribute =
      token.kind === 'word' || token.kind === 'string' || token.kind === 'number' || /^[-=:/{]$/.test(token.text);
    if (!isAttribute || token.text === 'extends' || pastGroup(skeleton, token) < 0) return -1;
  }
  return token.from + 1;
}

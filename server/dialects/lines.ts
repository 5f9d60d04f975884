// What the dialects of languages that end statements at line ends share.
import type { Skeleton } from '../skeleton/skeleton';
import { indentOf } from '../structure/pairs/indentation';
import { beforeGroup, nextToken, pastGroup, previousToken, type Token } from '../structure/tokens';
import type { Answer, Shape, Statement } from '../structure/types';

export const LONGEST_INDENT = 1000;

export const wordsOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

export const answer = (isSo: boolean): Answer => (isSo ? 'yes' : 'no');

/** The tokens from `offset` to the end of its brackets, each group by its opener. */
export function* tokensFrom(skeleton: Skeleton, offset: number, most = Infinity): Generator<Token> {
  for (let at = offset, count = 0; at >= 0 && count < most; count++) {
    const token = nextToken(skeleton, at);
    if (token.kind === 'close' || token.kind === 'edge') return;
    yield token;
    at = pastGroup(skeleton, token);
  }
}

/** The token before `token`, or before the whole group that it closes. */
export const tokenAhead = (skeleton: Skeleton, token: Token): Token =>
  previousToken(skeleton, Math.max(0, beforeGroup(skeleton, token)));

/** The indentation of the line that holds `offset`. */
export function indentAt({ text }: Skeleton, offset: number): number {
  const { from } = text.lineAround(offset);
  return indentOf(text.slice(from, Math.min(offset, from + LONGEST_INDENT)));
}

/** A label or an attribute from `first` on, with the statement that it stands before. */
export const prefixed = (first: Token, end: number, body: Statement): Statement =>
  body.from < body.to
    ? { from: first.from, to: body.to, sure: body.sure, bodies: [body] }
    : { from: first.from, to: end, sure: true, bodies: [] };

/** An `else` goes on with a statement that has an `if` for it. In `if (a) b else c`, it ends `b`. */
export function endsAtElse(skeleton: Skeleton, word: Token, first?: Token): Answer {
  if (!first) return 'no';
  let open = 0;
  for (const { from, text } of tokensFrom(skeleton, first.from)) {
    if (from >= word.from) break;
    if (text === 'if') open++;
    else if (text === 'else') open--;
  }
  return answer(open <= 0 && first.text !== 'else');
}

/** Whether `word` is the `while` after the block of a `do` or a `repeat`. */
export function endsLoop(skeleton: Skeleton, word: Token, keyword: string): boolean {
  const before = word.text === 'while' ? previousToken(skeleton, word.from) : undefined;
  return before?.text === '}' && tokenAhead(skeleton, before).text === keyword;
}

/** Whether `last` ends an annotation such as `@Test`, `@a.B(c)` or `@field:Json("d")`. */
export function endsAnnotation(skeleton: Skeleton, last: Token): boolean {
  let name = last;
  while (name.text === ')' || name.text === ']') name = tokenAhead(skeleton, name);
  for (; name.kind === 'word'; ) {
    const before = previousToken(skeleton, name.from);
    if (before.to < name.from) return false;
    const earlier = previousToken(skeleton, before.from);
    // In `return@forEach` and `this@Outer`, it names a label.
    if (before.text === '@') return !(earlier.kind === 'word' && earlier.to === before.from);
    if (before.text !== '.' && before.text !== ':') return false;
    name = earlier;
  }
  return false;
}

/** Any word can be an infix call, which binds more loosely than arithmetic and more tightly than all else. */
export const needsGroupBesideWord = ({ kind, operators }: Shape): boolean =>
  kind === 'other' || operators.some(({ text, prefix }) => !prefix && !/^[-+*/%]$/.test(text));

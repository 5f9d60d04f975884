import type { Skeleton } from '../skeleton/skeleton';
import { statementFrom as anyStatementFrom, plainFrom } from '../structure/extents';
import { endsOperand } from '../structure/operands';
import { nextToken, pastGroup, previousToken, type Token } from '../structure/tokens';
import type { Answer, Statement } from '../structure/types';
import { prefixed, tokensFrom, wordsOf } from './lines';

const QUALIFIERS = wordsOf('pub default const async unsafe safe extern auto');
const ITEMS = wordsOf('fn impl trait mod struct enum');
/** Each of these takes one block. */
const HEADS = wordsOf('if match while for loop');

/** An item or a block-like expression ends with its braces. Anything else runs to its `;`. */
export function statementFrom(skeleton: Skeleton, first: Token, depth: number): Statement {
  if (first.text === '#') {
    const second = nextToken(skeleton, first.to);
    const end = pastGroup(skeleton, second.text === '!' ? nextToken(skeleton, second.to) : second);
    if (end >= 0 && second.text === '!') return { from: first.from, to: end, sure: true, bodies: [] };
    if (end >= 0 && second.text === '[') return prefixed(first, end, anyStatementFrom(skeleton, end, depth + 1));
  }
  const end = pastBraces(skeleton, first);
  const next = end < 0 ? undefined : nextToken(skeleton, end);
  if (!next || next.text === '.' || next.text === '?') return plainFrom(skeleton, first);
  return { from: first.from, to: next.text === ';' ? next.to : end, sure: true, bodies: [] };
}

export function endsBetween(_: Skeleton, before: Token, after: Token, first?: Token): Answer {
  if (before.text === ';') return 'yes';
  // The arms of a `match` are no statements.
  if (first) return after.text === '=>' ? 'unsure' : 'no';
  const startsAnew = after.text === '#' || (after.kind === 'word' && !/^(?:else|as|in|if)$/.test(after.text));
  return before.text === '}' && after.broken && startsAnew ? 'yes' : 'unsure';
}

/** The end of the braces that the statement ends with; -1 if it is of another kind. */
function pastBraces(skeleton: Skeleton, first: Token): number {
  let head = first;
  // A label, as in `'outer: loop {`.
  if (head.text === "'") head = nextToken(skeleton, nextToken(skeleton, nextToken(skeleton, head.to).to).to);
  if (HEADS.has(head.text)) return pastControl(skeleton, head);
  let previous = '';
  for (const token of tokensFrom(skeleton, head.from)) {
    const { text, kind } = token;
    if (text === '{') return previous === 'async' ? -1 : pastGroup(skeleton, token);
    if (ITEMS.has(text) || (text === 'union' && nextToken(skeleton, token.to).kind === 'word'))
      return pastItem(skeleton, token);
    const qualifies = QUALIFIERS.has(text) || (previous === 'pub' && text === '(');
    if (!qualifies && !(previous === 'extern' && kind === 'string')) return pastMacro(skeleton, token);
    previous = text;
  }
  return -1;
}

function pastItem(skeleton: Skeleton, keyword: Token): number {
  for (const token of tokensFrom(skeleton, keyword.to)) {
    if (token.text === ';') break;
    // In `Buffer<{ N + 1 }>`, the braces are an argument.
    if (token.text === '{' && !/^[>,]/.test(nextToken(skeleton, pastGroup(skeleton, token)).text))
      return pastGroup(skeleton, token);
  }
  return -1;
}

/** `a::b! { }` and `macro_rules! name { }`. */
function pastMacro(skeleton: Skeleton, first: Token): number {
  let token = first;
  while (token.text === '::' || (token.kind === 'word' && endsOperand(skeleton, token)))
    token = nextToken(skeleton, token.to);
  if (token === first || token.text !== '!') return -1;
  token = nextToken(skeleton, token.to);
  if (first.text === 'macro_rules') token = nextToken(skeleton, token.to);
  return token.text === '{' ? pastGroup(skeleton, token) : -1;
}

/** A head may hold braces of its own: `if let A { b } = unsafe { c } {`, `match if a { b } else { c } {`. */
function pastControl(skeleton: Skeleton, head: Token): number {
  let [due, inPattern] = [0, false];
  for (const token of tokensFrom(skeleton, head.from)) {
    const { text } = token;
    if (text === ';') break;
    if (HEADS.has(text) && previousToken(skeleton, token.from).text !== 'else') due++;
    if (text === 'let' || text === 'for') inPattern = true;
    else if (text === '=' || text === 'in') inPattern = false;
    if (text !== '{' || inPattern || !isBody(skeleton, token)) continue;
    const end = pastGroup(skeleton, token);
    if (end < 0 || (nextToken(skeleton, end).text !== 'else' && --due === 0)) return end;
  }
  return -1;
}

function isBody(skeleton: Skeleton, opener: Token): boolean {
  const before = previousToken(skeleton, opener.from);
  return endsOperand(skeleton, before) || /^(?:loop|else|\.\.|\?|>+)$/.test(before.text);
}

// PHP's two ways to write a body: braces or one statement, and `if (a): … endif;`, which may span the page.
import type { Skeleton } from '../skeleton/skeleton';
import { statementFrom } from '../structure/extents';
import type { Mark } from '../structure/pairs/mark';
import { markAt, markEndingWith, pastPair } from '../structure/pairs/pairs';
import { nextToken, pastGroup, previousToken, type Token } from '../structure/tokens';
import type { Statement } from '../structure/types';
import { leaf, withBody } from './labels';

/** A word opens a block or a clause only if a `:` follows its head, and any of them may name a member. */
export function judgeBlockWord(skeleton: Skeleton, mark: Mark): false | undefined {
  const before = previousToken(skeleton, mark.from);
  if (before.to > mark.from || /^(?:\??->|::|\\|[(,&]|function|const|case)$/.test(before.text)) return false;
  // A trait's method may be given any name, as in `use T { a as protected endif; }`.
  if (/^(?:as|public|protected|private|namespace)$/i.test(before.text)) return false;
  if (mark.role !== 'close') return colonAfter(skeleton, mark.to) ? undefined : false;
  const after = nextToken(skeleton, mark.to);
  return after.text === ';' || after.kind === 'edge' ? undefined : false;
}

/** The statement, or the head of a block's clause, that starts with `first`, if a keyword leads it. */
export function controlFrom(skeleton: Skeleton, first: Token, depth: number): Statement | undefined {
  if (first.text === '(' || first.text === ':') return clauseHeadFrom(skeleton, first);
  if (first.kind !== 'word') return undefined;
  if (markAt(skeleton, first)) {
    const end = pastPair(skeleton, first);
    return end > first.to ? leaf(first, pastSemicolon(skeleton, end)) : leaf(first, first.to, false);
  }
  const word = first.text.toLowerCase();
  if (word === 'do') return doFrom(skeleton, first, depth);
  const headEnd = /^(?:if|elseif|for|foreach|while|switch)$/.test(word) ? pastHead(skeleton, first.to) : -1;
  if (headEnd < 0) return undefined;
  const headed = withBody(skeleton, first, headEnd, depth);
  return word.endsWith('if') ? withElse(skeleton, headed, depth) : headed;
}

/** The `(a):` of `if (a):` stands alone, as a `case` does. */
function clauseHeadFrom(skeleton: Skeleton, first: Token): Statement | undefined {
  const role = markEndingWith(skeleton, previousToken(skeleton, first.from))?.role;
  const colon = role === 'open' || role === 'middle' ? colonAfter(skeleton, first.from) : undefined;
  return colon && leaf(first, colon.to);
}

function withElse(skeleton: Skeleton, headed: Statement, depth: number): Statement {
  const next = nextToken(skeleton, headed.to);
  const word = next.text.toLowerCase();
  // An `else:` belongs to the block around this `if`.
  if ((word !== 'else' && word !== 'elseif') || markAt(skeleton, next)) return headed;
  const rest = withBody(skeleton, next, word === 'else' ? next.to : next.from, depth);
  return { from: headed.from, to: rest.to, sure: headed.sure && rest.sure, bodies: [...headed.bodies, ...rest.bodies] };
}

function doFrom(skeleton: Skeleton, first: Token, depth: number): Statement | undefined {
  const body = statementFrom(skeleton, first.to, depth + 1);
  const loop = nextToken(skeleton, body.to);
  const end = loop.text.toLowerCase() === 'while' ? pastHead(skeleton, loop.to) : -1;
  return end < 0 ? undefined : { from: first.from, to: pastSemicolon(skeleton, end), sure: body.sure, bodies: [body] };
}

function colonAfter(skeleton: Skeleton, offset: number): Token | undefined {
  const colon = nextToken(skeleton, Math.max(offset, pastHead(skeleton, offset)));
  return colon.text === ':' ? colon : undefined;
}

function pastHead(skeleton: Skeleton, offset: number): number {
  const opener = nextToken(skeleton, offset);
  return opener.text === '(' ? pastGroup(skeleton, opener) : -1;
}

function pastSemicolon(skeleton: Skeleton, offset: number): number {
  const next = nextToken(skeleton, offset);
  return next.text === ';' ? next.to : offset;
}

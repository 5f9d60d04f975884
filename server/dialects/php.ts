import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { nextToken, pastGroup, previousToken, type Token } from '../structure/tokens';
import type { Answer, CallSite, Statement, Verdict } from '../structure/types';
import { blockFrom, caseFrom, labelledFrom, leaf } from './labels';

export const php: Dialect = {
  statementFrom: (skeleton, first, depth) =>
    blockFrom(skeleton, first) ??
    caseFrom(skeleton, first) ??
    colonClauseFrom(skeleton, first) ??
    labelledFrom(skeleton, first, depth),
  endsBetween,
  judgeCall,
  /** `(name)()` calls the value of a constant, and `name()` a function. */
  isHazardous: ({ shape: { tokens }, right }) =>
    (right.token.text === '(' && tokens.length === 1 && tokens[0].kind === 'word' && tokens[0].text[0] !== '$') ||
    undefined,
};

const DECLARATION =
  /^(?:abstract|final|readonly|public|protected|private|var|class|interface|trait|enum|namespace|use|declare|try)$/;
const ENDER = /^end(?:if|for|foreach|while|switch|declare)$/;

function endsBetween(skeleton: Skeleton, before: Token, after: Token, first?: Token): Answer | undefined {
  if (before.text === ';') return first || !/^(?:else|elseif|while)$/.test(after.text) ? 'yes' : 'unsure';
  if (before.text !== '}' || after.text === ';') return 'no';
  if (!first) return /^(?:elseif|as|and|or|xor)$/.test(after.text) ? 'unsure' : undefined;
  if (first.text === 'try' && /^(?:catch|finally)$/.test(after.text)) return 'no';
  return takesBody(skeleton, first) ? 'yes' : 'no';
}

/** Otherwise its braces are in an expression: a closure, a `match`, or `$a->{$b}`. */
function takesBody(skeleton: Skeleton, first: Token): boolean {
  let token = first;
  while (token.text === '#' || token.text === 'static') {
    const end = token.text === '#' ? pastGroup(skeleton, nextToken(skeleton, token.to)) : token.to;
    if (end < 0) return false;
    token = nextToken(skeleton, end);
  }
  if (token.text !== 'function') return DECLARATION.test(token.text);
  const name = nextToken(skeleton, token.to);
  return (name.text === '&' ? nextToken(skeleton, name.to) : name).kind === 'word';
}

/** `if (a):`, `else:` and `endif;` are parts of a statement that may span the page, so only the tree sees it whole. */
function colonClauseFrom(skeleton: Skeleton, first: Token): Statement | undefined {
  if (ENDER.test(first.text)) {
    const semicolon = nextToken(skeleton, first.to);
    return leaf(first, semicolon.text === ';' ? semicolon.to : first.to, false);
  }
  if (!/^(?:if|elseif|else|for|foreach|while|switch|declare)$/.test(first.text)) return undefined;
  const end = first.text === 'else' ? first.to : pastGroup(skeleton, nextToken(skeleton, first.to));
  const colon = nextToken(skeleton, Math.max(end, first.to));
  return colon.text === ':' ? leaf(first, colon.to, false) : undefined;
}

function judgeCall(skeleton: Skeleton, { from, opener, before }: CallSite): Verdict {
  // Keywords ignore case, so `Array(1)` is a literal.
  const isKeyword = skeleton.language.keywords.has(skeleton.text.slice(from, opener).trim().toLowerCase());
  if (isKeyword && !skeleton.language.expressions?.access.has(before.text)) return 'no';
  const lead = before.text === '\\' || before.text === '&' ? previousToken(skeleton, before.from) : before;
  if (lead.text === 'function' || lead.text === 'new' || nextToken(skeleton, from).text === 'new') return 'no';
  // `#[Route('/')]` is an attribute.
  const around = lead.text === '[' || lead.text === ',' ? skeleton.enclosing(from) : -1;
  return around > 0 && skeleton.text.slice(around - 1, around + 1) === '#[' ? 'no' : 'call';
}

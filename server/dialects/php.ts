import { INTERPOLATION } from '../skeleton/scan';
import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { statementBefore } from '../structure/statements';
import { nextToken, pastGroup, previousToken, type Token } from '../structure/tokens';
import type { Answer, CallSite, Verdict } from '../structure/types';
import type { Span } from '../text/span';
import { blockFrom, caseFrom, labelledFrom } from './labels';
import { controlFrom, judgeBlockWord } from './php-blocks';

export const php: Dialect = {
  statementFrom: (skeleton, first, depth) =>
    blockFrom(skeleton, first) ??
    caseFrom(skeleton, first) ??
    controlFrom(skeleton, first, depth) ??
    labelledFrom(skeleton, first, depth),
  judgeMark: judgeBlockWord,
  endsBetween,
  isBareBody: (skeleton, span) => /^(?:else|do)$/.test(statementBefore(skeleton, span.from).boundary.text) || undefined,
  judgeCall,
  refuse: ({ skeleton, span, code }, wraps) =>
    spoilsInterpolation(skeleton, span, wraps ? `(${code})` : code)
      ? 'between the braces of a string, PHP takes only a variable with its members and calls'
      : undefined,
  /** `(name)()` calls the value of a constant, and `name()` a function. */
  isHazardous: ({ shape: { tokens }, right }) =>
    (right.token.text === '(' && tokens.length === 1 && tokens[0].kind === 'word' && tokens[0].text[0] !== '$') ||
    undefined,
};

const VARIABLE = /^\$+[\p{L}\p{N}_]*(?:\s*(?:(?:\??->|::)\s*\$*[\p{L}\p{N}_]*|\0))*\s*$/u;
const INNERMOST_PAIR = /\([^()[\]{}]*\)|\[[^()[\]{}]*\]|\{[^()[\]{}]*\}/g;

/** `"{f($a)}"` is no call but text, and `"{$a + 1}"` is an error. */
function spoilsInterpolation(skeleton: Skeleton, span: Span, code: string): boolean {
  const opener = skeleton.enclosing(span.from);
  if (opener < 0 || skeleton.markAt(opener) !== INTERPOLATION) return false;
  const { text } = skeleton;
  let inside = text.slice(opener + 1, span.from) + code + text.slice(span.to, skeleton.partner(opener));
  for (let before = ''; before !== inside; ) [before, inside] = [inside, inside.replace(INNERMOST_PAIR, '\0')];
  return !VARIABLE.test(inside);
}

const DECLARATION =
  /^(?:abstract|final|readonly|public|protected|private|var|class|interface|trait|enum|namespace|use|declare|try)$/;

function endsBetween(skeleton: Skeleton, before: Token, after: Token, first?: Token): Answer | undefined {
  if (before.text === ';') return first || !/^(?:else|elseif|while)$/i.test(after.text) ? 'yes' : 'unsure';
  if (before.text !== '}' || after.text === ';') return 'no';
  if (!first) return /^(?:else|elseif|as|and|or|xor)$/i.test(after.text) ? 'unsure' : undefined;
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

// In Go a type can start an operand, as in `[]byte(s)` and `map[K]V{}`, and a brace can open a literal or a block.
import type { Skeleton } from '../skeleton/skeleton';
import { endsOperand, isReserved } from '../structure/operands';
import { beforeGroup, nextToken, pastGroup, previousToken, type Token, tokensBefore } from '../structure/tokens';
import { tokenAhead, tokensFrom, wordsOf } from './lines';

export const HEADS = wordsOf('if for switch');
/** Besides names, literals and closers, a line that ends with one of these gets a semicolon. */
const LAST = wordsOf('break continue fallthrough return ++ --');
const HAS_FIELDS = /^(?:struct|interface)$/;

export const mayEndLine = ({ language }: Skeleton, { kind, text }: Token): boolean =>
  (kind !== 'operator' && !isReserved(language, text)) || LAST.has(text);

/** Whether the brace at `opener` starts a block, and not a literal or the fields of a type. */
export function holdsStatements(skeleton: Skeleton, opener: number): boolean {
  const before = previousToken(skeleton, opener);
  if (HAS_FIELDS.test(before.text)) return false;
  // With no type before it, it is whatever the braces around it are.
  if (/^[{:,]$/.test(before.text) || before.broken) {
    const outer = skeleton.enclosing(opener);
    return outer < 0 || (before.text !== ',' && holdsStatements(skeleton, outer));
  }
  let bodies = 0;
  for (const token of tokensBefore(skeleton, opener)) {
    if (token.broken && mayEndLine(skeleton, token)) break;
    if (token.text === '}' && !HAS_FIELDS.test(tokenAhead(skeleton, token).text)) bodies++;
    if (token.text === 'func' && bodies-- <= 0) return previousToken(skeleton, token.from).text !== ']';
    if (HEADS.has(token.text) || /^(?:else|select|range)$/.test(token.text)) return opensBody(skeleton, opener);
  }
  return false;
}

/** Whether a brace starts the body of an `if` or a loop, and not a literal in its head, as in `if a := []int{1}; b {`. */
export function opensBody(skeleton: Skeleton, opener: number): boolean {
  let isName = true;
  let count = 0;
  for (const token of tokensBefore(skeleton, opener)) {
    if (token.text === 'func' || (isName && count && token.text === ']' && isElementType(skeleton, token)))
      return false;
    if (token.text === '}' && HAS_FIELDS.test(tokenAhead(skeleton, token).text)) return false;
    if (token.text === '}' || token.text === ';' || HEADS.has(token.text)) break;
    isName &&= token.kind === 'word' || token.text === '.' || token.text === '*';
    count++;
  }
  return true;
}

/** The end of a type or a function that starts an operand with `token`. */
export function pastPrimary(skeleton: Skeleton, token: Token): number | undefined {
  let at = token;
  while (at.text === '[' || at.text === 'map' || (at !== token && /^(?:\*+|chan)$/.test(at.text))) {
    if (pastGroup(skeleton, at) < 0) return undefined;
    at = nextToken(skeleton, pastGroup(skeleton, at));
  }
  if (HAS_FIELDS.test(at.text)) return pastGroup(skeleton, nextToken(skeleton, at.to));
  if (at.text === 'func') return pastFunction(skeleton, at);
  return at !== token && at.kind === 'word' && !at.broken ? at.to : undefined;
}

/** The same, backwards: where an operand really starts that seems to start at `offset`. */
export function primaryStart(skeleton: Skeleton, offset: number): number {
  let from = offset;
  if (skeleton.text.charAt(from) === '{') {
    const words = [...tokensBefore(skeleton, from, 20)];
    const owner = HAS_FIELDS.test(words[0].text) ? words[0] : words.find(({ text }) => text === 'func');
    if (owner && pastPrimary(skeleton, owner) === skeleton.partner(from) + 1) from = owner.from;
  }
  for (let before = previousToken(skeleton, from); before.to === from && leadsToType(skeleton, before); ) {
    from = beforeGroup(skeleton, before);
    before = previousToken(skeleton, from);
    if (before.text === 'map') [from, before] = [before.from, previousToken(skeleton, before.from)];
  }
  return from;
}

/** Whether a name after `before` ends a type, as in the conversions `[]byte(s)` and `map[K]*V(m)`. */
export function leadsToType(skeleton: Skeleton, before: Token): boolean {
  if (before.text === ']' || before.text === 'chan') return true;
  let last = before;
  while (/^\*+$/.test(last.text)) last = previousToken(skeleton, last.from);
  // `a[i]*f(x)` is a product.
  while (last.text === ']') {
    if (previousToken(skeleton, last.from).text === '[') return true;
    last = tokenAhead(skeleton, last);
    if (!endsOperand(skeleton, last)) return true;
  }
  return false;
}

/** Undefined for a declaration, and for a function's type, which has no body. */
function pastFunction(skeleton: Skeleton, word: Token): number | undefined {
  const head: Token[] = [];
  for (const token of tokensFrom(skeleton, word.to, 20)) {
    if (token.broken || /^[,;=]$/.test(token.text)) break;
    if (token.text === '{' && !HAS_FIELDS.test(head.at(-1)?.text ?? '')) {
      const isMethod = head[1]?.kind === 'word' && head[1].text !== 'func' && head[2]?.text === '(';
      return head[0]?.text === '(' && !isMethod ? pastGroup(skeleton, token) : undefined;
    }
    head.push(token);
  }
  return undefined;
}

function isElementType(skeleton: Skeleton, closer: Token): boolean {
  const next = nextToken(skeleton, closer.to);
  return next.kind === 'word' || (next.text === '*' && leadsToType(skeleton, next));
}

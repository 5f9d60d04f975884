import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import {
  beforeGroup,
  INTERPOLATION_END,
  nextToken,
  pastGroup,
  previousToken,
  type Token,
  tokensBefore,
} from './tokens';

const HEADS = new Set([
  'if',
  'elseif',
  'while',
  'for',
  'foreach',
  'with',
  'switch',
  'catch',
  'using',
  'lock',
  'constexpr',
]);
const IN_TYPES = new Set(['::', '.', ',', '*', '&', '&&', '?', '...', "'", '|']);
const ANGLES: Readonly<Record<string, number>> = Object.assign(Object.create(null), {
  '<': 1,
  '>': -1,
  '>>': -2,
  '>>>': -3,
});
const TYPE_TOKEN_LIMIT = 100;

/** The end of the operand that starts at or after `offset`, signs included: `-a.b(c)[d]`. -1 if none does. */
export function operandEnd(skeleton: Skeleton, offset: number): number {
  let token = nextToken(skeleton, offset);
  while (skeleton.language.expressions?.prefix.has(token.text)) token = nextToken(skeleton, token.to);
  if (!startsOperand(skeleton.language, token)) return -1;
  return pastSuffixes(skeleton, pastGroup(skeleton, token));
}

/** The end of all the suffixes that follow an operand ending at `offset`. */
export function pastSuffixes(skeleton: Skeleton, offset: number): number {
  let end = offset;
  for (let further = end; further >= 0; further = pastSuffix(skeleton, end)) end = further;
  return end;
}

/** The end of the member, call, subscript or postfix operator that follows an operand ending at `offset`, or -1. */
export function pastSuffix(skeleton: Skeleton, offset: number): number {
  const { language } = skeleton;
  const token = nextToken(skeleton, offset);
  if (language.expressions?.access.has(token.text)) {
    if (token.broken && endsAtLine(skeleton, offset) && !language.has('optional-semicolons') && token.text !== '.')
      return -1;
    const member = nextToken(skeleton, token.to);
    if (member.text === '<') return pastGenerics(skeleton, member);
    return /^(?:word|number|string|open)$/.test(member.kind) ? pastGroup(skeleton, member) : -1;
  }
  if (token.kind === 'open') return attaches(skeleton, offset, token) ? pastGroup(skeleton, token) : -1;
  if (token.from !== offset) return -1;
  if (token.text === '!' && language.has('macro-calls') && nextToken(skeleton, token.to).kind === 'open') {
    return pastGroup(skeleton, nextToken(skeleton, token.to));
  }
  if (language.expressions?.postfix.has(token.text)) return token.to;
  if (token.kind === 'string' && skeleton.text.charAt(offset) === '`') return token.to;
  return token.text === '<' ? pastGenerics(skeleton, token) : -1;
}

/** The start of the operand that ends at or before `offset`, signs left out. -1 if none does. */
export function operandStart(skeleton: Skeleton, offset: number): number {
  const { language } = skeleton;
  const table = language.expressions;
  for (let token = previousToken(skeleton, offset); ; ) {
    let from = token.text in ANGLES ? beforeGenerics(skeleton, token) : beforeGroup(skeleton, token);
    const isSuffix = token.kind === 'operator' && (token.text in ANGLES || table?.postfix.has(token.text));
    if (from < 0 || token.text === INTERPOLATION_END || !(isSuffix || endsOperand(skeleton, token))) return -1;
    let before = previousToken(skeleton, from);
    if (token.kind === 'close' && before.text === '!' && before.to === from && language.has('macro-calls')) {
      const name = previousToken(skeleton, before.from);
      if (name.kind === 'word' && name.to === before.from && !isReserved(language, name.text))
        [from, before] = [before.from, name];
    }
    if (table?.access.has(before.text)) {
      token = previousToken(skeleton, before.from);
      const qualifies = endsOperand(skeleton, token) || (token.text in ANGLES && beforeGenerics(skeleton, token) >= 0);
      if (!qualifies) return before.from;
    } else if (isSuffix || continues(skeleton, before, token, from)) token = before;
    else return from;
  }
}

/** A keyword that cannot be an operand. */
export function isReserved(language: Language, word: string): boolean {
  return language.keywords.has(word) && !language.expressions?.values.has(word);
}

/** A word such as `new`, `and` or `yield`, which can be no part of a type or a declared name. */
export function isOperatorWord({ expressions: table }: Language, word: string): boolean {
  return table !== undefined && (table.prefix.has(word) || table.binary.has(word) || table.ownBrackets.has(word));
}

/** A word such as `return` or `and`, after which an expression is due, and no declared name. */
export function leadsToExpression({ expressions: table }: Language, word: string): boolean {
  return table !== undefined && (table.opens.has(word) || table.prefix.has(word) || table.binary.has(word));
}

export function startsOperand(language: Language, token: Token): boolean {
  if (token.kind === 'word') return !isReserved(language, token.text);
  return token.kind === 'number' || token.kind === 'string' || token.kind === 'open';
}

export function endsOperand(skeleton: Skeleton, token: Token): boolean {
  const { language } = skeleton;
  switch (token.kind) {
    case 'word':
      return (
        !isReserved(language, token.text) ||
        (language.expressions?.access.has(previousToken(skeleton, token.from).text) ?? false)
      );
    case 'close':
      return headOf(skeleton, token) === undefined;
    case 'operator': {
      const before = language.expressions?.postfix.has(token.text) ? previousToken(skeleton, token.from) : undefined;
      return before?.to === token.from && before.kind !== 'operator' && endsOperand(skeleton, before);
    }
    default:
      return token.kind === 'number' || token.kind === 'string';
  }
}

/** If `token` closes the head of an `if (…)` or a loop, that keyword. */
export function headOf(skeleton: Skeleton, token: Token): string | undefined {
  // In Python, Rust or Go, parentheses after `if` are part of the condition.
  const { language } = skeleton;
  if (token.text !== ')' || language.has('braces-in-conditions') || language.has('line-ends-outside-brackets'))
    return undefined;
  const opener = beforeGroup(skeleton, token);
  const word = previousToken(skeleton, Math.max(0, opener));
  if (!HEADS.has(word.text) || !language.keywords.has(word.text)) return undefined;
  return language.expressions?.access.has(previousToken(skeleton, word.from).text) ? undefined : word.text;
}

/** Whether a line ending at `offset` would end the statement. */
export function endsAtLine(skeleton: Skeleton, offset: number): boolean {
  const { language } = skeleton;
  if (!language.expressions || language.has('line-ends')) return true;
  return language.has('line-ends-outside-brackets') && skeleton.enclosing(offset) < 0;
}

/** The end of the type arguments that `opener`, a `<`, starts; -1 if it is a comparison. */
export function pastGenerics(skeleton: Skeleton, opener: Token): number {
  if (!skeleton.language.has('generics')) return -1;
  for (let token = opener, depth = 0, count = 0; count < TYPE_TOKEN_LIMIT; count++) {
    if (!fitsInType(token) || token.kind === 'close') return -1;
    depth += ANGLES[token.text] ?? 0;
    const end = pastGroup(skeleton, token);
    if (end < 0 || depth < 0) return -1;
    token = nextToken(skeleton, end);
    if (depth === 0) return /^(?:[(){,;]|::|)$/.test(token.text) && token.kind !== 'string' ? end : -1;
  }
  return -1;
}

/** The offset of the `<` that `closer` matches as type arguments, or -1. */
export function beforeGenerics(skeleton: Skeleton, closer: Token): number {
  if (!skeleton.language.has('generics') || closer.text === '<') return -1;
  let depth = 0;
  for (const token of tokensBefore(skeleton, closer.to, TYPE_TOKEN_LIMIT)) {
    if (!fitsInType(token) || token.kind === 'open') return -1;
    depth += ANGLES[token.text] ?? 0;
    if (depth < 0) continue;
    const name = previousToken(skeleton, token.from);
    return (name.kind === 'word' || name.text === '::') && name.to === token.from ? token.from : -1;
  }
  return -1;
}

function fitsInType(token: Token): boolean {
  return token.kind === 'operator' ? IN_TYPES.has(token.text) || token.text in ANGLES : token.kind !== 'edge';
}

/** Whether the bracket `opener` applies to the operand that ends at `offset`. */
function attaches(skeleton: Skeleton, offset: number, opener: Pick<Token, 'from' | 'text' | 'broken'>): boolean {
  const { language } = skeleton;
  if (opener.from === offset) return opener.text !== '{' || !language.has('method-definitions');
  if (opener.text === '{' || !language.expressions) return false;
  if (language.has('juxtaposition') || language.has('spaces-separate') || language.has('command-calls')) return false;
  return !(opener.broken && endsAtLine(skeleton, offset));
}

/** Whether the group or template that starts at `from` and ends with `last` is a suffix of what ends with `before`. */
function continues(skeleton: Skeleton, before: Token, last: Token, from: number): boolean {
  const opener = skeleton.text.charAt(from);
  if (last.kind !== 'close' && !(opener === '`' && before.to === from)) return false;
  if (before.broken && skeleton.directiveAround(before.from) !== skeleton.directiveAround(from)) return false;
  if (before.text in ANGLES) return before.to === from && beforeGenerics(skeleton, before) >= 0;
  if (before.text === '}' && before.to !== from) return false;
  if (before.text === ')' && opener === '(' && isCast(skeleton, before)) return false;
  return endsOperand(skeleton, before) && attaches(skeleton, before.to, { from, text: opener, broken: before.broken });
}

/** Whether `closer` ends parentheses that plainly hold a type: `(int)`, `(Node *)`. */
export function isCast(skeleton: Skeleton, closer: Token): boolean {
  const { language, text } = skeleton;
  const opener = beforeGroup(skeleton, closer);
  if (!language.has('casts') || opener < 0 || endsOperand(skeleton, previousToken(skeleton, opener))) return false;
  const inside = closer.from - opener < 100 ? text.slice(opener + 1, closer.from).trim() : '';
  return /^[A-Za-z_][\w:.<>,\s]*[\s*&]*$/.test(inside);
}

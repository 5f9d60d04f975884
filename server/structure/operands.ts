import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { ask } from './dialect';
import { beforePair, markAt, markEndingWith, pastPair } from './pairs/pairs';
import { beforeTypeArguments, closerLength, pastTypeArguments, typeArgumentsFrom } from './pairs/type-arguments';
import { beforeGroup, INTERPOLATION_END, nextToken, pastGroup, previousToken, type Token } from './tokens';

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

/** The end of the operand that starts at or after `offset`, signs included: `-a.b(c)[d]`. -1 if none does. */
export function operandEnd(skeleton: Skeleton, offset: number): number {
  let token = nextToken(skeleton, offset);
  while (skeleton.language.expressions?.prefix.has(token.text)) token = nextToken(skeleton, token.to);
  return pastSuffixes(skeleton, pastPrimary(skeleton, token));
}

/** The end of the name, literal or pair that starts with `token`, if that can be an operand; else -1. */
export function pastPrimary(skeleton: Skeleton, token: Token): number {
  if (isSigil(skeleton, token)) return nextToken(skeleton, token.to).to;
  if (isCallee(skeleton, token)) return token.to;
  const end = ask(skeleton.language, 'pastPrimary', skeleton, token) ?? pastPair(skeleton, token);
  return end > token.to || startsOperand(skeleton.language, token) ? end : -1;
}

/** As in `float(x)`, `isset($x)` and `int.class`. */
const isCallee = ({ language, text }: Skeleton, token: Token): boolean =>
  (language.expressions?.callees.has(token.text) ?? false) &&
  /^(?:\((?![*&])|\.\w)/.test(text.slice(token.to, token.to + 2));

/** Whether a token is a part of the name after it, as in `::max` or the symbol `:key`. */
function isSigil(skeleton: Skeleton, token: Token): boolean {
  if (!skeleton.language.expressions?.sigils.has(token.text)) return false;
  const [before, name] = [previousToken(skeleton, token.from), nextToken(skeleton, token.to)];
  const isAttached = before.to === token.from && /^(?:word|close|string)$/.test(before.kind);
  return name.from === token.to && /^(?:word|string)$/.test(name.kind) && !isAttached && !closerLength(before);
}

/** Whether a token selects the member after it. */
export const isAccess = (skeleton: Skeleton, token: Token): boolean =>
  (skeleton.language.expressions?.access.has(token.text) ?? false) &&
  !ask(skeleton.language, 'isLooseAccess', skeleton, token);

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
  if (isAccess(skeleton, token)) {
    if (token.broken && endsAtLine(skeleton, offset) && !language.has('optional-semicolons') && token.text !== '.')
      return -1;
    const member = nextToken(skeleton, token.to);
    if (member.text === '<') {
      const name =
        token.text === '.' ? nextToken(skeleton, typeArgumentsFrom(skeleton, member)?.to ?? member.from) : member;
      return name.kind === 'word' ? name.to : pastTypeArguments(skeleton, member);
    }
    return /^(?:word|number|string|open)$/.test(member.kind) ? pastGroup(skeleton, member) : -1;
  }
  if (token.kind === 'open') return attaches(skeleton, offset, token) ? pastGroup(skeleton, token) : -1;
  if (token.text === 'do' && language.has('trailing-blocks') && !token.broken && markAt(skeleton, token))
    return pastPrimary(skeleton, token);
  if (token.kind === 'string' && isConcatenated(skeleton, previousToken(skeleton, offset), token)) return token.to;
  if (token.from !== offset) return -1;
  if (token.text === '!' && language.has('macro-calls') && nextToken(skeleton, token.to).kind === 'open') {
    return pastGroup(skeleton, nextToken(skeleton, token.to));
  }
  if (language.expressions?.postfix.has(token.text)) return token.to;
  if (token.kind === 'string' && skeleton.text.charAt(offset) === '`') return token.to;
  return token.text === '<' ? pastTypeArguments(skeleton, token) : -1;
}

/** The start of the operand that ends at or before `offset`, signs left out. -1 if none does. */
export function operandStart(skeleton: Skeleton, offset: number): number {
  const { language } = skeleton;
  const table = language.expressions;
  for (let token = previousToken(skeleton, offset); ; ) {
    const block = token.kind === 'close' ? token.from : beforePair(skeleton, token);
    const isAngle = block === token.from && closerLength(token) > 0;
    let from = isAngle ? beforeTypeArguments(skeleton, token) : beforePair(skeleton, token);
    const isTrailing =
      block < token.from && language.has('trailing-blocks') && nextToken(skeleton, block).text === 'do';
    const isSuffix = isTrailing || isAngle || (token.kind === 'operator' && table?.postfix.has(token.text));
    if (from < 0 || token.text === INTERPOLATION_END || !(isSuffix || endsOperand(skeleton, token))) return -1;
    let before = previousToken(skeleton, from);
    if (token.kind === 'close' && before.text === '!' && before.to === from && language.has('macro-calls')) {
      const name = previousToken(skeleton, before.from);
      if (name.kind === 'word' && name.to === before.from && !isReserved(language, name.text))
        [from, before] = [before.from, name];
    }
    // As in `this.<T>f`.
    const angle = token.kind === 'word' && closerLength(before) ? beforeTypeArguments(skeleton, before) : -1;
    if (angle > 0 && skeleton.text.charAt(angle - 1) === '.') before = previousToken(skeleton, angle);
    if (isSigil(skeleton, before) || (before.to === from && isCallee(skeleton, before))) return before.from;
    if (isAccess(skeleton, before)) {
      token = previousToken(skeleton, before.from);
      const qualifies = endsOperand(skeleton, token) || beforeTypeArguments(skeleton, token) >= 0;
      if (!qualifies) return isCallee(skeleton, token) ? token.from : before.from;
    } else if (isSuffix || isConcatenated(skeleton, before, token) || continues(skeleton, before, token, from))
      token = before;
    else return ask(language, 'primaryStart', skeleton, from) ?? from;
  }
}

/** Whether a lambda or a block follows the call that ends at `offset`, as its last argument. */
export function hasTrailingBlock(skeleton: Skeleton, offset: number): boolean {
  return (
    skeleton.language.has('trailing-blocks') &&
    /^(?:\{|do)$/.test(nextToken(skeleton, offset).text) &&
    pastSuffix(skeleton, offset) >= 0
  );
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

/** Whether a bracket holds the arguments or the subscript of what stands before it, and does not just group. */
export function isApplied(skeleton: Skeleton, opener: number): boolean {
  const before = previousToken(skeleton, opener);
  if (before.broken && endsAtLine(skeleton, before.to)) return false;
  if (endsOperand(skeleton, before)) return true;
  if (before.to < opener) return false;
  if (before.kind === 'word') return !leadsToExpression(skeleton.language, before.text);
  return closerLength(before) > 0
    ? beforeTypeArguments(skeleton, before) >= 0
    : /^(?:!|\?\.)$/.test(before.text) && endsOperand(skeleton, previousToken(skeleton, before.from));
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
        markEndingWith(skeleton, token)?.role === 'close' ||
        (language.expressions?.access.has(previousToken(skeleton, token.from).text) ?? false) ||
        isSigil(skeleton, previousToken(skeleton, token.from))
      );
    case 'close':
      return headOf(skeleton, token) === undefined;
    case 'operator': {
      if (token.text === '>' && /^(?:close|single)$/.test(markEndingWith(skeleton, token)?.role ?? '')) return true;
      const before = language.expressions?.postfix.has(token.text) ? previousToken(skeleton, token.from) : undefined;
      return before?.to === token.from && before.kind !== 'operator' && endsOperand(skeleton, before);
    }
    default:
      return token.kind === 'number' || token.kind === 'string';
  }
}

/** If `token` closes the head of an `if (…)` or a loop, that keyword. */
export function headOf(skeleton: Skeleton, token: Token): string | undefined {
  const { language } = skeleton;
  if (token.text !== ')' || hasBareConditions(language)) return undefined;
  const opener = beforeGroup(skeleton, token);
  const word = previousToken(skeleton, Math.max(0, opener));
  if (!isHead(language, word)) return undefined;
  return language.expressions?.access.has(previousToken(skeleton, word.from).text) ? undefined : word.text;
}

/** Whether parentheses after `if` are only a part of the condition, as in Python, Rust and Go. */
const hasBareConditions = (language: Language): boolean =>
  language.has('bare-conditions') || language.has('braces-in-conditions') || language.spec.indentation === true;

/** Whether a word takes a head in parentheses, and then a body. */
export const isHead = (language: Language, { text }: Token): boolean =>
  HEADS.has(text) && language.keywords.has(text) && !hasBareConditions(language);

/** Whether a line ending at `offset` would end the statement. */
export function endsAtLine(skeleton: Skeleton, offset: number): boolean {
  const { language } = skeleton;
  if (!language.expressions || language.has('line-ends')) return true;
  if (!language.has('line-ends-outside-brackets')) return false;
  const opener = skeleton.enclosing(offset);
  return opener < 0 || ask(language, 'holdsStatements', skeleton, opener) === true;
}

/** Whether the bracket `opener` applies to the operand that ends at `offset`. */
function attaches(skeleton: Skeleton, offset: number, opener: Pick<Token, 'from' | 'text' | 'broken'>): boolean {
  const { language } = skeleton;
  const own = ask(language, 'attaches', skeleton, offset, opener);
  if (own !== undefined) return own;
  if (opener.from === offset) return true;
  if (opener.text === '{' && language.has('trailing-blocks'))
    return !opener.broken && !headOf(skeleton, previousToken(skeleton, offset));
  if (opener.text === '{' || !language.expressions) return false;
  if (language.has('juxtaposition') || language.has('spaces-separate') || language.has('command-calls')) return false;
  return !(opener.broken && endsAtLine(skeleton, offset));
}

/** Two strings side by side are one, as in C and Python, unless they are two arguments or two statements. */
function isConcatenated(skeleton: Skeleton, before: Token, after: Token): boolean {
  const { language, text } = skeleton;
  if (
    before.kind !== 'string' ||
    after.kind !== 'string' ||
    !language.expressions ||
    !/["']/.test(text.charAt(before.to - 1)) ||
    !/["']/.test(text.charAt(after.to - 1))
  )
    return false;
  if (language.has('juxtaposition') || language.has('spaces-separate') || language.has('optional-semicolons'))
    return false;
  return !(before.broken && endsAtLine(skeleton, before.to));
}

/** Whether the group or template that starts at `from` and ends with `last` is a suffix of what ends with `before`. */
function continues(skeleton: Skeleton, before: Token, last: Token, from: number): boolean {
  const opener = skeleton.text.charAt(from);
  if (last.kind !== 'close' && !(opener === '`' && before.to === from)) return false;
  if (before.broken && skeleton.directiveAround(before.from) !== skeleton.directiveAround(from)) return false;
  if (closerLength(before)) return before.to === from && beforeTypeArguments(skeleton, before) >= 0;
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

// Where statements and class members end in JavaScript and TypeScript, with or without semicolons.
import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { plainFrom } from '../structure/extents';
import { pastPiece } from '../structure/lists';
import { endsOperand, isHead, operandStart } from '../structure/operands';
import { beforeTypeArguments, closerLength } from '../structure/pairs/type-arguments';
import { beforeGroup, nextToken, previousToken, type Token } from '../structure/tokens';
import type { Answer } from '../structure/types';
import { endOfTag } from './jsx';
import { blockFrom, caseFrom, colonOfLabel, labelledFrom } from './labels';

export const javascriptStatements: Dialect = {
  statementFrom(skeleton, first, depth) {
    const isSpecial =
      /^(?:case|default|do)$/.test(first.text) || isHead(skeleton.language, first) || colonOfLabel(skeleton, first);
    if (!isSpecial) return blockFrom(skeleton, first);
    // A member may have any name, and `name: T` is a field.
    if (isMember(skeleton, first)) return plainFrom(skeleton, first);
    return caseFrom(skeleton, first) ?? labelledFrom(skeleton, first, depth);
  },
  endsBetween(skeleton, before, after, first) {
    if (before.text === ';') return first || !/^(?:else|while)$/.test(after.text) ? 'yes' : 'unsure';
    if (after.text === ';' || !(after.broken || before.text === '}')) return 'no';
    if (!first) return startsAfter(skeleton, before, after);
    if (before.text === '}' && closesBody(skeleton, first, before)) {
      // As in `class A extends class {} {}`.
      if (after.text === '{' && !after.broken) return 'unsure';
      return first.text === 'try' && /^(?:catch|finally)$/.test(after.text) ? 'no' : 'yes';
    }
    return after.broken && endsAtBreak(skeleton, first, before, after) ? 'yes' : 'no';
  },
};

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const MODIFIERS = words(
  'export default declare abstract async static public private protected override readonly accessor get set *',
);
const DECLARERS = words('function class interface enum namespace module global try');
/** No line may end between one of these and its operand. */
const RESTRICTED = words('return break continue yield debugger');
/** After one of these, braces are a type's and not a body. */
const BEFORE_TYPE = words(': | & < , => ? = extends implements is keyof readonly');
const CONTINUERS = words('else while catch finally from extends implements in instanceof as satisfies');
const MOST_HEAD_TOKENS = 100;

/** Whether the brace at `opener` starts the body of a class or an interface. */
export function holdsMembers(skeleton: Skeleton, opener: number): boolean {
  let token = previousToken(skeleton, opener);
  for (let count = 0, next = ''; count < MOST_HEAD_TOKENS; count++) {
    const from = closerLength(token) ? beforeTypeArguments(skeleton, token) : beforeGroup(skeleton, token);
    if (from < 0) return false;
    const earlier = previousToken(skeleton, from);
    if (earlier.text !== '.') {
      // In `class() {}`, it names a method.
      if (token.text === 'class' || token.text === 'interface') return next !== ')';
      const isName = token.kind === 'word' && endsOperand(skeleton, token);
      if (!isName && !/^(?:[.,)\]]|>+|extends|implements)$/.test(token.text)) return false;
      // A name starts its statement or its member, unless one of the head's words comes before it.
      if (isName && !/^(?:class|interface|extends|implements|,)$/.test(earlier.text)) return false;
    }
    [next, token] = [token.text, earlier];
  }
  return false;
}

function isMember(skeleton: Skeleton, first: Token): boolean {
  const around = skeleton.enclosing(first.from);
  return around >= 0 && skeleton.text.charAt(around) === '{' && holdsMembers(skeleton, around);
}

/** Whether `closer` ends the body of the declaration or the method that starts with `first`. */
function closesBody(skeleton: Skeleton, first: Token, closer: Token): boolean {
  const lead = previousToken(skeleton, Math.max(0, beforeGroup(skeleton, closer)));
  return !BEFORE_TYPE.has(lead.text) && takesBody(skeleton, first);
}

function takesBody(skeleton: Skeleton, first: Token): boolean {
  let name = pastDecorators(skeleton, first);
  let next = pieceAfter(skeleton, name);
  while (isModifier(name, next)) {
    name = pastDecorators(skeleton, next);
    next = pieceAfter(skeleton, name);
  }
  if (next.text === '{' && name.text === 'static') return true;
  if (DECLARERS.has(name.text) && (next.kind !== 'operator' || /^[*<]$/.test(next.text)))
    return next.text !== '(' || name.text === 'function' || isMember(skeleton, first);
  if (next.text === '?') next = pieceAfter(skeleton, next);
  if (next.text === '<') next = pieceAfter(skeleton, next);
  return next.text === '(' && isMember(skeleton, first);
}

const isModifier = (word: Token, next: Token): boolean =>
  MODIFIERS.has(word.text)
    ? /^(?:word|string|number)$/.test(next.kind) || /^[*[@]$/.test(next.text)
    : word.text === 'const' && next.text === 'enum';

function pieceAfter(skeleton: Skeleton, token: Token): Token {
  const end = pastPiece(skeleton, token);
  return nextToken(skeleton, end < 0 ? skeleton.text.length : end);
}

/** The first token from `first` on that is in no `@a.b(c)`. */
function pastDecorators(skeleton: Skeleton, first: Token): Token {
  let token = first;
  while (token.text === '@') {
    do token = pieceAfter(skeleton, nextToken(skeleton, token.to));
    while (token.text === '.');
    while (token.text === '<' || token.text === '(') token = pieceAfter(skeleton, token);
  }
  return token;
}

/** Whether a semicolon is inserted at the line ending between two tokens. */
function endsAtBreak(skeleton: Skeleton, first: Token, before: Token, after: Token): boolean {
  if (before.from === first.from && RESTRICTED.has(before.text)) return true;
  if (endsDecorator(skeleton, before)) return false;
  if (before.text === 'from' && after.kind === 'string') return false;
  if (first.text === 'import' || first.text === 'export') {
    const isSource = before.kind === 'string' && /^(?:from|import)$/.test(previousToken(skeleton, before.from).text);
    if (isSource) return true;
    if (after.text === 'from' || before.from === first.from || (before.text === 'type' && after.text === '{'))
      return false;
  }
  if (after.text === '{' && (takesBody(skeleton, first) || awaitsBody(skeleton, first, after))) return false;
  if (!canEnd(skeleton, before) && !(before.from === first.from && isMember(skeleton, first))) return false;
  if (after.kind === 'word')
    return !/^(?:in|instanceof|extends|implements)$/.test(after.text) || isField(skeleton, after);
  if (after.kind === 'string') return skeleton.text.charAt(after.from) !== '`';
  if (after.kind === 'number' || /^(?:[{!~@]|\+\+|--)$/.test(after.text)) return true;
  return /^[[(*]$/.test(after.text) && endsInDeclaration(skeleton, first, before, after);
}

function endsDecorator(skeleton: Skeleton, last: Token): boolean {
  if (last.kind !== 'word' && last.text !== ')') return false;
  return previousToken(skeleton, Math.max(0, operandStart(skeleton, last.to))).text === '@';
}

/** Whether a function or a class in an expression still lacks its braces at `brace`. */
function awaitsBody(skeleton: Skeleton, first: Token, brace: Token): boolean {
  let awaits = false;
  for (let token = first; token.from < brace.from; token = pieceAfter(skeleton, token)) {
    if (token.text === 'function' || token.text === 'class') awaits = true;
    else if (token.text === '{' && !BEFORE_TYPE.has(previousToken(skeleton, token.from).text)) awaits = false;
  }
  return awaits;
}

/** `in: T` and `extends?: T` are members with a keyword's name. */
const isField = (skeleton: Skeleton, name: Token): boolean => /^[:?=]$/.test(nextToken(skeleton, name.to).text);

/** A type or a declared name takes no call or subscript from the next line, as an expression does. */
function endsInDeclaration(skeleton: Skeleton, first: Token, before: Token, after: Token): boolean {
  const lead = first.text === 'export' ? nextToken(skeleton, first.to) : first;
  if (lead.text === 'type' && nextToken(skeleton, lead.to).kind === 'word') return true;
  if (after.text === '(' && (closerLength(before) || takesBody(skeleton, first))) return false;
  if (!/^(?:let|var|declare)$/.test(lead.text) && !isMember(skeleton, first)) return false;
  for (let token = first; token.from < after.from; token = pieceAfter(skeleton, token))
    if (token.text === '=') return false;
  return !MODIFIERS.has(before.text);
}

/** Whether a statement can end with this token. */
function canEnd(skeleton: Skeleton, token: Token): boolean {
  if (token.kind === 'close' || skeleton.text.slice(Math.max(0, token.from - 1), token.to) === '/>') return true;
  if (endsOperand(skeleton, token) || token.text === 'void' || token.text === 'yield') return true;
  if (token.text === 'const') return previousToken(skeleton, token.from).text === 'as';
  return beforeTypeArguments(skeleton, token) >= 0;
}

/** Whether a statement surely starts with `after`, whatever came earlier. */
function startsAfter(skeleton: Skeleton, before: Token, after: Token): Answer {
  if (!after.broken || after.kind !== 'word' || CONTINUERS.has(after.text)) return 'unsure';
  // A tag's attributes look like statements, one a line.
  if (endOfTag(skeleton, after.from) >= 0) return 'unsure';
  if (before.text === '}') return 'yes';
  if (MODIFIERS.has(before.text) || DECLARERS.has(before.text) || !endsOperand(skeleton, before)) return 'unsure';
  // After a decorator, or the head of a `for await (…)`, the statement goes on.
  const lead = previousToken(skeleton, Math.max(0, operandStart(skeleton, before.to)));
  return /^(?:@|await|type|keyof)$/.test(lead.text) || /^(?:keyof|is|infer)$/.test(before.text) ? 'unsure' : 'yes';
}

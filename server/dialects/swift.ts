import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { plainFrom } from '../structure/extents';
import { isReserved } from '../structure/operands';
import { statementBefore } from '../structure/statements';
import { nextToken, previousToken, type Token, tokensBefore } from '../structure/tokens';
import type { Answer, CallSite, Statement, Verdict } from '../structure/types';
import { answer, endsAnnotation, endsLoop, LONGEST_INDENT, prefixed, tokenAhead, tokensFrom, wordsOf } from './lines';

/** A line that starts with one of these goes on with the one before. */
const LEADING = wordsOf('. ?. { , : > else catch where as is in throws rethrows');
const LAST = wordsOf('break continue throws init');
const MODIFIERS = wordsOf('public private fileprivate internal final override mutating nonisolated await');
/** Words whose parentheses hold no arguments: `private(set)`. */
const QUALIFIED = wordsOf('public private fileprivate internal package unowned nonisolated');
const ACCESSORS = wordsOf('set willSet didSet');
/** After these, braces are the statement's body, and no trailing closure. */
const HEADS = wordsOf('if guard while for switch catch func init subscript class struct enum extension protocol actor');
const PATTERN_HEADS = wordsOf('case catch');
const BINDERS = wordsOf('let var _');
const LABELLED = wordsOf('for while repeat switch if do');
const MOST_LEVELS = 4;
const DECLARATIONS = wordsOf('case default let var func for while guard return #');

export const swift: Dialect = {
  /** `[Int]` and `[K: V]` may be types. */
  fixesLastComma: ({ text }, { items, commas }) =>
    (!commas.length && /[A-Z[(]/.test(text.charAt(items[0].from))) || undefined,
  /** It would return what the next line holds. */
  mustEndBlock: (_, { text }) => text === 'return' || undefined,
  endsBetween,
  judgeCall,
  statementFrom,
  emptyCase: () => 'break',

  attaches(skeleton, _, { from, text, broken }) {
    if (text !== '{') return undefined;
    return !broken && !isBody(skeleton, from);
  },
};

/** The label of a `switch` ends at its colon, and an `#if` with its line. */
function statementFrom(skeleton: Skeleton, first: Token): Statement {
  const until = (to: number): Statement => ({ from: first.from, to, sure: true, bodies: [] });
  if (isDirective(skeleton, first)) return until(previousToken(skeleton, skeleton.text.lineAround(first.from).to).to);
  const colon = nextToken(skeleton, first.to);
  const labelled = colon.text === ':' ? nextToken(skeleton, colon.to) : undefined;
  if (labelled && LABELLED.has(labelled.text) && first.text !== 'default')
    return prefixed(first, colon.to, plainFrom(skeleton, labelled));
  const statement = plainFrom(skeleton, first);
  const isClause = /^(?:case|default)$/.test(first.text) || (first.text === '@' && colon.text === 'unknown');
  // The `case` of an enum has no colon.
  for (const { text, to } of isClause ? tokensFrom(skeleton, first.to) : []) {
    if (to > statement.to) break;
    if (text === ':') return until(to);
  }
  return statement;
}

const isDirective = (skeleton: Skeleton, { text, to }: Token): boolean =>
  text === '#' && /^(?:if|else|elseif|endif)$/.test(nextToken(skeleton, to).text);

/** Whether the braces at `opener` are the body of a statement that starts with `keyword`. */
function opensWith(skeleton: Skeleton, opener: number, keyword: string): boolean {
  if (opener < 0 || skeleton.text.charAt(opener) !== '{') return false;
  for (const token of tokensBefore(skeleton, opener)) {
    if (token.text === keyword) return true;
    if (token.text === '}' || HEADS.has(token.text)) break;
  }
  return false;
}

/** Whether braces belong to a statement or a declaration, as in `if f(a) {` and `var b: Int {`. */
function isBody(skeleton: Skeleton, opener: number): boolean {
  let isValue = false;
  for (const token of tokensBefore(skeleton, opener)) {
    const isMember = previousToken(skeleton, token.from).text === '.';
    if ((HEADS.has(token.text) && !isMember) || (token.text === 'var' && !isValue)) return true;
    if (token.text === '}' || token.text === ';') break;
    if (token.broken && endsBetween(skeleton, token, nextToken(skeleton, token.to)) === 'yes') break;
    isValue ||= token.text === '=';
  }
  return false;
}

function endsBetween(skeleton: Skeleton, before: Token, after: Token): Answer {
  if (before.text === ';' || endsSignature(skeleton, before)) return 'yes';
  if (!after.broken || after.text === ';' || LEADING.has(after.text)) return 'no';
  if (endsLoop(skeleton, after, 'repeat') || (after.kind === 'operator' && isInfix(skeleton, after))) return 'no';
  if (after.text === 'async' && /^(?:throws|->|\{)$/.test(nextToken(skeleton, after.to).text)) return 'no';
  // The value of a `return` may be on the next line.
  if (before.text === 'return') return answer(DECLARATIONS.has(after.text));
  return answer(!wantsMore(skeleton, before));
}

/** Whether `word` is the `in` of a closure, after which its first statement starts. */
function endsSignature(skeleton: Skeleton, word: Token): boolean {
  if (word.text !== 'in' || previousToken(skeleton, word.from).text === '.') return false;
  for (const { text } of tokensBefore(skeleton, word.from)) {
    if (text === '{') return true;
    if (text === 'for') break;
  }
  return false;
}

/** An operator with space after it is binary; `-a` and `&a` are signs. */
function isInfix({ text }: Skeleton, { from }: Token): boolean {
  return /^[-+*/%<>=!&|^~?.]+\s/.test(text.slice(from, from + 8));
}

function wantsMore(skeleton: Skeleton, last: Token): boolean {
  const { text, language } = skeleton;
  // With no space before it, an operator is a suffix, as in `Int?` and `Array<T>`. So is a `>` alone on its line.
  if (last.kind === 'operator')
    return (
      /^[,:.=<]$/.test(last.text) ||
      (/\s(?:[-+*/%<>=!&|^~?.]+|try[?!]|as[?!])$/.test(text.slice(Math.max(0, last.to - 8), last.to)) &&
        !/\n\s*>+[?!]?$/.test(text.slice(Math.max(0, last.to - LONGEST_INDENT), last.to)))
    );
  const word = last.text === ')' ? tokenAhead(skeleton, last) : last;
  if (previousToken(skeleton, word.from).text === '.') return endsAnnotation(skeleton, last);
  if (last.text === ')' && QUALIFIED.has(word.text)) return true;
  if (isReserved(language, last.text)) return !LAST.has(last.text);
  return MODIFIERS.has(last.text) || endsAnnotation(skeleton, last);
}

function judgeCall(skeleton: Skeleton, { from, opener, before, after }: CallSite): Verdict | undefined {
  const name = skeleton.text.slice(from, opener);
  if (
    before.text === '#' ||
    (QUALIFIED.has(name) && /^(?:set|safe|unsafe)$/.test(nextToken(skeleton, opener + 1).text))
  )
    return 'no';
  if (isInCondition(skeleton, from)) return 'no';
  if (ACCESSORS.has(name) && after.text === '{' && isAccessorBlock(skeleton, skeleton.enclosing(from))) return 'no';
  if (!isInPattern(skeleton, from)) return undefined;
  // `case a(Int)` declares, and `case .a(b)` takes a value apart, but `case Byte(c):` makes one to compare with.
  const makesValue = /^[A-Z]\w*$/.test(name) && !opensWith(skeleton, skeleton.enclosing(from), 'enum');
  return makesValue && ![...tokensFrom(skeleton, opener + 1)].some(({ text }) => BINDERS.has(text)) ? 'call' : 'no';
}

/** Whether `offset` is in what follows a `case` or a `catch`, up to its `:`, `=` or `where`. */
function isInPattern(skeleton: Skeleton, offset: number): boolean {
  if (PATTERN_HEADS.has(nextToken(skeleton, offset).text)) return true;
  for (let at = offset, level = 0; at >= 0 && level < MOST_LEVELS; level++) {
    let last: Token | undefined;
    for (last of tokensBefore(skeleton, at)) {
      if (PATTERN_HEADS.has(last.text)) return previousToken(skeleton, last.from).text !== '.';
      if (/^(?:[={};]|where)$/.test(last.text) || (last.broken && !/^[,(]$/.test(last.text))) return false;
      if (last.text === ':' && skeleton.text.charAt(skeleton.enclosing(last.from)) !== '(') return false;
    }
    at = last?.text === '(' ? last.from : -1;
  }
  return false;
}

const isAccessorBlock = (skeleton: Skeleton, opener: number): boolean =>
  opener >= 0 && statementBefore(skeleton, opener).tokens.some(({ text }) => text === 'var' || text === 'subscript');

/** As `os(Linux)` is in `#if os(Linux)`. */
function isInCondition({ text }: Skeleton, offset: number): boolean {
  const { from } = text.lineAround(offset);
  return /^\s*#(?:else)?if\b/.test(text.slice(from, Math.min(offset, from + LONGEST_INDENT)));
}

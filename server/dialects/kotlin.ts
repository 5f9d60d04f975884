import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { endsOperand, headOf, isReserved } from '../structure/operands';
import { beforeTypeArguments, closerLength } from '../structure/pairs/type-arguments';
import { nextToken, previousToken, type Token, tokensBefore } from '../structure/tokens';
import type { Answer, CallSite, Verdict } from '../structure/types';
import {
  answer,
  endsAnnotation,
  endsAtElse,
  endsLoop,
  needsGroupBesideWord,
  tokenAhead,
  tokensFrom,
  wordsOf,
} from './lines';

/** A line that starts with one of these goes on with the one before. */
const LEADING = wordsOf('. ?. ?: ? && || as = : , > -> where by {');
const LAST = wordsOf('return break continue ++ -- !! ?');
const MODIFIERS = wordsOf(
  'public private protected internal override open abstract final inline suspend actual expect external lateinit const',
);
const MOST_INFIXES = 50;

export const kotlin: Dialect = { endsBetween, judgeCall, needsGroupBesideWord };

function endsBetween(skeleton: Skeleton, before: Token, after: Token, first?: Token): Answer {
  if (after.text === 'else')
    return nextToken(skeleton, after.to).text === '->' ? 'yes' : endsAtElse(skeleton, after, first);
  if (endsLoop(skeleton, after, 'do')) return answer(first?.text === '{');
  if (before.text === ';') return answer(!startsAccessor(skeleton, after));
  if (endsParameters(skeleton, before)) return 'yes';
  if (!after.broken || after.text === ';' || LEADING.has(after.text) || wantsMore(skeleton, before)) return 'no';
  if (followsTry(skeleton, before, after)) return 'no';
  if (startsAccessor(skeleton, after)) return first ? answer(!isProperty(skeleton, first, after)) : 'unsure';
  return answer(!isPrimaryConstructor(skeleton, before, after));
}

/** `catch` and `finally` are also names of functions. */
function followsTry(skeleton: Skeleton, before: Token, after: Token): boolean {
  if (before.text !== '}' || (after.text !== 'catch' && after.text !== 'finally')) return false;
  const head = tokenAhead(skeleton, before);
  return head.text === 'try' || (head.text === ')' && tokenAhead(skeleton, head).text === 'catch');
}

function wantsMore(skeleton: Skeleton, last: Token): boolean {
  if (LAST.has(last.text)) return false;
  const before = previousToken(skeleton, last.from);
  if (closerLength(last)) return beforeTypeArguments(skeleton, last) < 0;
  // As in `import a.*`.
  if (last.kind === 'operator') return !(last.text === '*' && before.text === '.');
  if (headOf(skeleton, last)) return !endsLoop(skeleton, tokenAhead(skeleton, last), 'do');
  if (isReserved(skeleton.language, last.text)) return !/^(?:\.|::)$/.test(before.text) && last.text !== 'object';
  return endsAnnotation(skeleton, last) ? !isOfFile(skeleton, last) : isInfix(skeleton, last);
}

/** `@file:JvmName("a")` stands alone. */
function isOfFile(skeleton: Skeleton, last: Token): boolean {
  for (const { text, to } of tokensBefore(skeleton, last.to))
    if (text === '@') return nextToken(skeleton, to).text === 'file';
  return false;
}

/** Whether `arrow` ends the parameters of a lambda, after which its first statement starts. */
function endsParameters(skeleton: Skeleton, arrow: Token): boolean {
  if (arrow.text !== '->') return false;
  for (const token of tokensBefore(skeleton, arrow.from)) {
    if (token.kind === 'open') return token.text === '{' && !isWhenBody(skeleton, token);
    if (/^(?:->|=|val|var|fun)$/.test(token.text)) break;
  }
  return false;
}

function isWhenBody(skeleton: Skeleton, opener: Token): boolean {
  const before = previousToken(skeleton, opener.from);
  return (before.text === ')' ? tokenAhead(skeleton, before) : before).text === 'when';
}

/** Whether a word stands where an operator is due, as `to` in `a to b`. */
function isInfix(skeleton: Skeleton, word: Token, depth = 0): boolean {
  if (word.kind !== 'word' || word.text === 'set' || word.text === 'get' || depth > MOST_INFIXES) return false;
  const before = previousToken(skeleton, word.from);
  if (word.text === 'by') return before.text !== '.';
  if (before.broken || !endsOperand(skeleton, before) || endsAnnotation(skeleton, before)) return false;
  const label = previousToken(skeleton, before.from);
  if (label.text === '@' && previousToken(skeleton, label.from).text === 'return') return false;
  return !isInfix(skeleton, before, depth + 1);
}

/** The first token from `first` on that is neither a modifier nor in an annotation. */
function pastModifiers(skeleton: Skeleton, first: Token): Token | undefined {
  let isAnnotation = false;
  for (const token of tokensFrom(skeleton, first.from)) {
    isAnnotation = token.text === '@' || (isAnnotation && !/\s/.test(skeleton.text.charAt(token.from - 1)));
    if (!isAnnotation && !MODIFIERS.has(token.text)) return token;
  }
  return undefined;
}

/** `get() = a`, `set(b) { }` or `private set`. A call such as `set(b)` has no body. */
function startsAccessor(skeleton: Skeleton, first: Token): boolean {
  const word = pastModifiers(skeleton, first);
  if (word?.text !== 'get' && word?.text !== 'set') return false;
  const [next, body] = tokensFrom(skeleton, word.to, 2);
  if (!next || next.broken) return true;
  return next.text === '(' && /^[={:]$/.test(body?.text ?? '');
}

function isProperty(skeleton: Skeleton, first: Token, limit: Token): boolean {
  const word = pastModifiers(skeleton, first);
  return word !== undefined && word.from < limit.from && (word.text === 'val' || word.text === 'var');
}

/** Whether `after` starts the `private constructor(…)` that follows the name of a class. */
function isPrimaryConstructor(skeleton: Skeleton, before: Token, after: Token): boolean {
  if (pastModifiers(skeleton, after)?.text !== 'constructor') return false;
  const end = closerLength(before) ? beforeTypeArguments(skeleton, before) : before.to;
  return end >= 0 && tokenAhead(skeleton, previousToken(skeleton, end)).text === 'class';
}

/** What is declared, a supertype, an annotation and an enum's entry all look like calls. */
function judgeCall(skeleton: Skeleton, site: CallSite): Verdict | undefined {
  const { from, opener, before, after } = site;
  const first = nextToken(skeleton, from);
  if (endsAnnotation(skeleton, previousToken(skeleton, opener))) return 'no';
  if (first.text === 'get' || first.text === 'set') {
    if (after.text === '=' || after.text === ':') return 'no';
    if (
      after.text === '{' &&
      startsAccessor(skeleton, first) &&
      (!wantsMore(skeleton, before) || endsAnnotation(skeleton, before))
    ) {
      // Only a member or a top-level property has accessors, and only in a script may a call stand at the top.
      const body = skeleton.enclosing(from);
      return body < 0 ? 'unlikely' : typeKeywordBefore(skeleton, body) ? 'no' : 'call';
    }
  }
  if (closerLength(before) && followsFun(skeleton, before)) return 'no';
  if ((before.text === ':' || before.text === ',') && typeKeywordBefore(skeleton, from)) return 'no';
  const mayBeEntry = before.text === '{' || before.text === ',' || endsAnnotation(skeleton, before);
  if (mayBeEntry && isEnumBody(skeleton, skeleton.enclosing(from))) return 'no';
  // In `a to(b)`, the parentheses are the right operand's.
  return first.to === opener && isInfix(skeleton, first) ? 'unlikely' : undefined;
}

function followsFun(skeleton: Skeleton, closer: Token): boolean {
  let depth = 0;
  for (const token of tokensBefore(skeleton, closer.to)) {
    if (!depth && token.from < closer.from) return token.text === 'fun';
    depth += token.text === '<' ? -1 : closerLength(token);
  }
  return false;
}

/** The keyword of the class, object or interface whose head holds `offset`. */
function typeKeywordBefore(skeleton: Skeleton, offset: number): Token | undefined {
  for (const token of tokensBefore(skeleton, offset)) {
    if (token.kind === 'open' || /^(?:[=};]|->|fun|val|var)$/.test(token.text)) break;
    if (token.broken && endsBetween(skeleton, token, nextToken(skeleton, token.to)) === 'yes') break;
    if (/^(?:class|object|interface)$/.test(token.text) && previousToken(skeleton, token.from).text !== '::')
      return token;
  }
  return undefined;
}

function isEnumBody(skeleton: Skeleton, opener: number): boolean {
  const keyword = opener >= 0 && skeleton.text.charAt(opener) === '{' && typeKeywordBefore(skeleton, opener);
  return keyword ? previousToken(skeleton, keyword.from).text === 'enum' : false;
}

import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { plainFrom } from '../structure/extents';
import { endsOperand, headOf, isReserved } from '../structure/operands';
import { nextToken, pastGroup, previousToken, type Token, tokensBefore } from '../structure/tokens';
import type { Answer, CallSite, Statement, Verdict } from '../structure/types';
import {
  answer,
  endsAnnotation,
  endsAtElse,
  endsLoop,
  indentAt,
  needsGroupBesideWord,
  tokenAhead,
  tokensFrom,
  wordsOf,
} from './lines';

/** These cannot start a statement. */
const LEADING = wordsOf('. , : = => <- catch finally extends with derives match yield then forSome');
const LAST = wordsOf('return type given');
const DEFINITIONS = wordsOf('def class trait');
const MOST_LEVELS = 20;
const MOST_INFIXES = 50;

export const scala: Dialect = { endsBetween, judgeCall, needsGroupBesideWord, statementFrom };

/** The head of a `case` ends at its arrow. */
function statementFrom(skeleton: Skeleton, first: Token): Statement | undefined {
  if (first.text === 'for') return plainFrom(skeleton, first);
  if (!startsClause(skeleton, first)) return undefined;
  for (const { text, to } of tokensFrom(skeleton, first.to)) {
    if (text === '=>' || text === '⇒') return { from: first.from, to, sure: true, bodies: [] };
    if (text === 'case') break;
  }
  return undefined;
}

const startsClause = (skeleton: Skeleton, { text, to }: Token): boolean =>
  text === 'case' && !/^(?:class|object)$/.test(nextToken(skeleton, to).text);

function endsBetween(skeleton: Skeleton, before: Token, after: Token, first?: Token): Answer {
  if (after.text === 'else') return endsAtElse(skeleton, after, first);
  if (endsLoop(skeleton, after, 'do')) return answer(first?.text === '{');
  if (before.text === ';' || endsParameters(skeleton, before)) return 'yes';
  if (startsClause(skeleton, after) && !/^(?:match|catch|:)$/.test(before.text))
    return endsLine(skeleton, after, first);
  if (!after.broken || after.text === ';' || LEADING.has(after.text) || wantsMore(skeleton, before)) return 'no';
  if (after.text === '{') return followsBlankLine(skeleton, before, after) || !takesBlock(before) ? 'yes' : 'no';
  if (after.text === '(' && isInSignature(skeleton, before)) return answer(followsBlankLine(skeleton, before, after));
  // Only Scala 3 goes on at an operator that starts a line.
  if (after.kind === 'operator' && /^[^\w\s@]+\s/.test(skeleton.text.slice(after.from, after.from + 8))) return 'no';
  return endsLine(skeleton, after, first);
}

/** Whether `arrow` ends the parameters in `{ a => b; c }`, after which the first statement starts. */
function endsParameters(skeleton: Skeleton, arrow: Token): boolean {
  if (arrow.text !== '=>') return false;
  for (const { kind, text, broken } of tokensBefore(skeleton, arrow.from)) {
    if (kind === 'open') return text === '{';
    if (broken || /^(?:[=;]|=>|case|def|val|var|type)$/.test(text)) break;
  }
  return false;
}

/** Scala 3 reads lines that are indented further as a block, and `end` as its last word; Scala 2 does neither. */
function endsLine(skeleton: Skeleton, after: Token, first?: Token): Answer {
  if (!first || !after.broken) return 'yes';
  // The body of a lambda that starts a statement takes the rest of the block.
  if (nextToken(skeleton, pastGroup(skeleton, first)).text === '=>') return 'unsure';
  const [indent, own] = [indentAt(skeleton, first.from), indentAt(skeleton, after.from)];
  return own > indent && hasOpenLine(skeleton, first, after) ? 'unsure' : 'yes';
}

/** Whether some line of the statement ends with a token after which an indented block may start. */
function hasOpenLine(skeleton: Skeleton, first: Token, limit: Token): boolean {
  for (const { from, broken } of tokensFrom(skeleton, first.to)) {
    if (from >= limit.from) break;
    if (broken) return true;
  }
  return first.text === 'extension';
}

const takesBlock = ({ kind, text }: Token): boolean => kind === 'word' || text === ')' || text === ']';

const followsBlankLine = ({ text }: Skeleton, before: Token, after: Token): boolean =>
  /\n\s*\n/.test(text.slice(before.to, after.from));

/** Whether `last` ends the name or a parameter list of a definition, so that another list may follow. */
function isInSignature(skeleton: Skeleton, last: Token): boolean {
  let token = last;
  while (token.text === ')' || token.text === ']') token = tokenAhead(skeleton, token);
  return DEFINITIONS.has(previousToken(skeleton, token.from).text);
}

function wantsMore(skeleton: Skeleton, last: Token): boolean {
  if (last.kind === 'operator') return !endsName(skeleton, last);
  if (last.kind === 'close') {
    const word = tokenAhead(skeleton, last).text;
    if (word === 'for' || (last.text === ']' && (word === 'private' || word === 'protected'))) return true;
    if (headOf(skeleton, last)) return !endsLoop(skeleton, tokenAhead(skeleton, last), 'do');
  }
  if (isReserved(skeleton.language, last.text)) return !LAST.has(last.text);
  return endsAnnotation(skeleton, last) ? leadsLine(skeleton, last) : isInfix(skeleton, last);
}

/** An annotation that starts its line is for the definition below, unlike the one in `a: @unchecked`. */
function leadsLine(skeleton: Skeleton, last: Token): boolean {
  let at = last.to;
  for (const token of tokensBefore(skeleton, last.to)) {
    if (token.kind === 'open' || token.kind === 'edge' || (token.broken && at < last.to)) break;
    if (token.text === ':') return false;
    at = token.from;
  }
  return true;
}

/** Whether an operator ends a name that is an operand: `???`, `import a.*`, `b_?`. */
function endsName(skeleton: Skeleton, last: Token): boolean {
  const end = skeleton.text.slice(Math.max(0, last.to - 8), last.to);
  return /(?:\?\?\?|[._](?!:$|=>?$)[-+*/%<>=!&|^~?:#\\]+)$/.test(end);
}

/** Whether a word stands where an operator is due, as `map` in `a map f`. */
function isInfix(skeleton: Skeleton, word: Token, depth = 0): boolean {
  if (word.kind !== 'word' || word.text === '_' || depth > MOST_INFIXES) return false;
  const before = previousToken(skeleton, word.from);
  if (before.broken || before.text === 'end' || !endsOperand(skeleton, before)) return false;
  if (before.kind === 'close' && wantsMore(skeleton, before)) return false;
  return !endsAnnotation(skeleton, before) && !isInfix(skeleton, before, depth + 1);
}

function judgeCall(skeleton: Skeleton, { from, to, opener }: CallSite): Verdict | undefined {
  const first = nextToken(skeleton, from);
  if (first.to === opener && isInfix(skeleton, first)) return 'no';
  for (let [start, end, level] = [from, to, 0]; level < MOST_LEVELS; level++) {
    const isPattern = isInPattern(skeleton, start, end);
    if (isPattern !== undefined) return isPattern ? 'no' : 'call';
    start = skeleton.enclosing(start);
    end = start < 0 || skeleton.text.charAt(start) !== '(' ? 0 : skeleton.partner(start) + 1;
    if (!end) return 'call';
  }
  return 'likely';
}

/** Patterns follow `case` and `val`, or come before the `<-` of a `for`. Undefined if the brackets around must say. */
function isInPattern(skeleton: Skeleton, from: number, to: number): boolean | undefined {
  const next = nextToken(skeleton, to);
  if (next.text === '.') return false;
  const operator = /^[-+*/%<>=!&|^~?:]*/.exec(skeleton.text.slice(next.from, next.from + 3))?.[0];
  if (operator === '<-' || (operator === '=' && isInFor(skeleton, from))) return true;
  for (const token of tokensBefore(skeleton, from)) {
    if (/^(?:case|val|var)$/.test(token.text)) return true;
    if (token.text === '(' || token.text === ',') return undefined;
    if (/^(?:[=;{}\u21d2]|=>|<-)$/.test(token.text) || isReserved(skeleton.language, token.text)) return false;
    if (token.broken && token.kind !== 'operator' && nextToken(skeleton, token.to).kind !== 'operator') return false;
  }
  return false;
}

function isInFor(skeleton: Skeleton, offset: number): boolean {
  const opener = skeleton.enclosing(offset);
  return opener >= 0 && previousToken(skeleton, opener).text === 'for';
}

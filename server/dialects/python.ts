import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { findAhead } from '../structure/lists';
import { isApplied } from '../structure/operands';
import { statementBefore } from '../structure/statements';
import { nextToken, pastGroup, type Token, tokensBefore } from '../structure/tokens';
import type { CallSite, Statement, Verdict } from '../structure/types';
import { indentAt, tokensFrom } from './lines';

const COMPOUND = /^(?:if|elif|else|for|while|with|try|except|finally|def|class|async|case)$/;
const NEEDS_NEW_F_STRINGS =
  /\b[rR]?[fF][rR]?(["'])(?:(?!\1)[^{\n]|\{\{|\{(?:(?!\1)[^{}\\\n])*\})*\{(?!\{)(?:(?!\1)[^{}\\\n])*(?:\1|\\|\n)/;

const MODULES =
  /^(?:asyncio|collections|functools|itertools|logging|math|np|numpy|os|os\.path|pd|re|shutil|subprocess|sys|warnings)$/;

export const python: Dialect = {
  namesModule: (name) => MODULES.test(name) || undefined,
  judgeCall,
  holdsStatements: () => false,

  /** A comprehension takes none, and in `a[i,]` it makes a tuple. */
  fixesLastComma(skeleton, { from, items }) {
    const isSubscript = skeleton.text.charAt(from) === '[' && isApplied(skeleton, from);
    return (items.length === 1 && (isSubscript || findAhead(skeleton, from + 1, 'for') !== undefined)) || undefined;
  },

  statementFrom: (skeleton, first) => (isInBrackets(skeleton, first) ? undefined : statementFrom(skeleton, first)),

  /** From the end, a `;` may be in the body of `if a: b; c`, and a line may be a decorator's. */
  endsBetween(skeleton, before, after, first) {
    if (first) return undefined;
    if (before.text === ';' && !after.broken) return 'unsure';
    const mayBeDecorated = after.broken && /^(?:@|def|class|async)$/.test(after.text);
    return mayBeDecorated && lineStart(skeleton, after.from, true)?.text === '@' ? 'no' : undefined;
  },

  pastParameters(skeleton, { text, to }) {
    if ((text !== 'lambda' && text !== 'for') || !skeleton.language.keywords.has(text)) return undefined;
    return findAhead(skeleton, to, text === 'for' ? 'in' : ':')?.from;
  },

  /** After the `in` of a `for`, only a conditional or a lambda needs parentheses. */
  leftSide(skeleton, token) {
    const loosest = token.text === 'in' ? skeleton.language.expressions?.binary.get('or') : undefined;
    const loop =
      loosest && statementBefore(skeleton, token.from).tokens.findLast(({ text }) => text === 'for' || text === 'in');
    if (!loosest || loop?.text !== 'for') return undefined;
    return { kind: 'operator', token, operator: { text: 'in', level: { ...loosest, groups: 'right' }, prefix: false } };
  },

  refuse({ skeleton, span, code, shape, right }) {
    const original = skeleton.text.of(span);
    if (NEEDS_NEW_F_STRINGS.test(code) && !NEEDS_NEW_F_STRINGS.test(original))
      return 'before Python 3.12, the code in an f-string cannot hold its quote, a backslash or a line break';
    const sharesLine = right.token.text === ';' && !nextToken(skeleton, right.token.to).broken;
    const opensBlock = shape.tokens.some(({ text, broken }, at) => (at === 0 || broken) && COMPOUND.test(text));
    return sharesLine && opensBlock && !COMPOUND.test(nextToken(skeleton, span.from).text)
      ? 'the statement after the ";" would join the new block'
      : undefined;
  },

  isBareBody(skeleton, span, replacement) {
    const { tokens } = statementBefore(skeleton, span.from);
    return replacement.broken && tokens.some(({ text }) => text === ':') && COMPOUND.test(tokens[0].text);
  },
};

const isInBrackets = (skeleton: Skeleton, { from }: Token): boolean => skeleton.enclosing(from) >= 0;

/** All but the `Point(x)` of `case Point(x):`, and the heads `match(a):` and `case(a, b):`, are calls. */
function judgeCall(skeleton: Skeleton, { from, before, startsStatement }: CallSite): Verdict {
  let outermost = from;
  for (let at = skeleton.enclosing(from); at >= 0; at = skeleton.enclosing(at)) outermost = at;
  const first = startsStatement && before.text !== ';' ? nextToken(skeleton, from) : lineStart(skeleton, outermost);
  if (!first) return 'likely';
  const isHead = first.text === 'case' || (first.text === 'match' && first.from === from);
  const colon = isHead ? headColon(skeleton, first) : undefined;
  if (!colon || colon.from < from) return 'call';
  const guard = findAhead(skeleton, first.to, 'if');
  return guard && guard.from < from ? 'call' : 'no';
}

/** The first token of the logical line at `offset`, or of the one before. Undefined if that is far away. */
function lineStart(skeleton: Skeleton, offset: number, isPrevious = false): Token | undefined {
  let passed = isPrevious;
  for (const token of tokensBefore(skeleton, offset)) {
    if (token.kind === 'edge' || token.kind === 'open' || (token.broken && !passed))
      return nextToken(skeleton, token.to);
    passed = false;
  }
  return undefined;
}

/** The `:` that ends the head which starts with `first`, if that is one. `match` and `case` may also be names. */
function headColon(skeleton: Skeleton, first: Token): Token | undefined {
  const isSoft = first.text === 'match' || first.text === 'case';
  if (!isSoft && !COMPOUND.test(first.text)) return undefined;
  const second = nextToken(skeleton, first.to);
  if (isSoft && second.kind === 'operator' && !/^[-+*~]$/.test(second.text)) return undefined;
  let lambdas = 0;
  for (const token of tokensFrom(skeleton, first.to)) {
    if (token.broken || (isSoft && !lambdas && /^[=;]$/.test(token.text))) break;
    if (token.text === 'lambda') lambdas++;
    else if (token.text === ':' && !lambdas--) return token;
  }
  return undefined;
}

function statementFrom(skeleton: Skeleton, first: Token): Statement {
  const { continues } = skeleton.language.expressions ?? {};
  const indent = indentAt(skeleton, first.from);
  const bodies: Statement[] = [];
  let end = { to: first.to, sure: true };
  for (let head = first; ; ) {
    const colon = headColon(skeleton, head);
    if (!colon) end = simpleFrom(skeleton, head);
    else if (nextToken(skeleton, colon.to).broken) end = pastBlock(skeleton, colon.to, indent);
    else end = readInline(skeleton, colon, bodies);
    const next = nextToken(skeleton, end.to);
    const goesOn = colon ? continues?.has(next.text) : head.text === '@' && next.kind !== 'edge';
    if (!end.sure || !goesOn || indentAt(skeleton, next.from) !== indent)
      return { from: first.from, to: end.to, sure: end.sure, bodies };
    head = next;
  }
}

type End = Pick<Statement, 'to' | 'sure'>;

/** Reads on from `offset`, group by group, up to the token that `stops` it. */
function readUntil(skeleton: Skeleton, offset: number, stops: (token: Token) => boolean): End {
  let to = offset;
  for (const token of tokensFrom(skeleton, offset)) {
    if (stops(token)) break;
    to = pastGroup(skeleton, token);
    if (to < 0) return { to: token.to, sure: false };
  }
  return { to, sure: true };
}

function simpleFrom(skeleton: Skeleton, first: Token): Statement {
  const stops = ({ from, text, broken }: Token): boolean => from > first.from && (broken || text === ';');
  const { to, sure } = readUntil(skeleton, first.from, stops);
  const next = nextToken(skeleton, to);
  return { from: first.from, to: next.text === ';' && !next.broken ? next.to : to, sure, bodies: [] };
}

const pastBlock = (skeleton: Skeleton, offset: number, indent: number): End =>
  readUntil(skeleton, offset, ({ broken, from }) => broken && indentAt(skeleton, from) <= indent);

/** Adds the `b;` and `c` of `if a: b; c` to `bodies`. */
function readInline(skeleton: Skeleton, colon: Token, bodies: Statement[]): End {
  for (let end: End = { to: colon.to, sure: true }; ; ) {
    const next = nextToken(skeleton, end.to);
    if (!end.sure || next.broken || next.kind === 'edge' || next.kind === 'close') return end;
    end = bodies[bodies.push(simpleFrom(skeleton, next)) - 1];
  }
}

// `Some(x)` is a call in an expression, and none in a pattern.
import type { Skeleton } from '../skeleton/skeleton';
import { isReserved } from '../structure/operands';
import { statementBefore } from '../structure/statements';
import { nextToken, pastGroup, previousToken, type Token, tokensBefore } from '../structure/tokens';
import type { CallSite, Verdict } from '../structure/types';
import type { Span } from '../text/span';
import { wordsOf } from './lines';

const IN_PATTERNS = wordsOf(':: & && @ | .. ..= - mut ref');
const AFTER_PATTERNS = wordsOf('=> if = in : | , ) ] }');
const BEFORE_CLOSURES = wordsOf('( [ { , ; = => : & mut move async return');
const MOST_TOKENS = 200;
const MOST_PARAMETER_TOKENS = 40;
const MOST_LEVELS = 20;

export function judgeCall(skeleton: Skeleton, site: CallSite): Verdict {
  if (/^(?:Async)?Fn(?:Mut|Once)?$/.test(previousToken(skeleton, site.opener).text)) return 'no';
  let place: Span | Verdict = site;
  for (let level = 0; typeof place !== 'string'; level++)
    place = level < MOST_LEVELS ? judgePlace(skeleton, place) : 'likely';
  return place;
}

/** Whether `token` is the first `|` of a closure, or the one that may lead a pattern. */
export const opensClosure = (skeleton: Skeleton, { text, from }: Token): boolean =>
  text === '|' && BEFORE_CLOSURES.has(previousToken(skeleton, from).text);

/** What stands around `span` says whether it is an expression. If it is an item, the group around it must say. */
function judgePlace(skeleton: Skeleton, span: Span): Verdict | Span {
  if (!AFTER_PATTERNS.has(nextToken(skeleton, span.to).text)) return 'call';
  const [left, right] = [leftBound(skeleton, span.from), rightBound(skeleton, span.to)];
  if (left === undefined || right === undefined) return 'likely';
  if (left === 'let' || left === 'for') return 'no';
  if (!/^[,([{}:#]$/.test(left)) return opensAhead(skeleton, span.from) ? 'no' : 'call';
  if (right === '=>' || right === 'if' || opensAhead(skeleton, span.from)) return 'no';
  const opener = skeleton.enclosing(span.from);
  const bracket = opener < 0 ? '' : skeleton.text.charAt(opener);
  if (bracket === '{' && left !== ':' && isEnum(skeleton, opener)) return 'no';
  // A parameter's pattern, or an assignment that takes its value apart.
  if (right === ':' || right === '=') return 'likely';
  if (!/^[,)\]}]$/.test(right) || opener < 0 || (bracket === '{' && left !== ':')) return 'call';
  const before = previousToken(skeleton, opener);
  const isInner = before.text === '!' && previousToken(skeleton, before.from).text === '#';
  if (bracket === '[' && (before.text === '#' || isInner)) return 'no';
  if (before.text === '!' && left === ',' && /matches$/.test(previousToken(skeleton, before.from).text)) return 'no';
  const closer = skeleton.partner(opener);
  return closer < 0 ? 'likely' : { from: opener, to: closer + 1 };
}

const fitsPattern = ({ language }: Skeleton, { kind, text }: Token): boolean =>
  IN_PATTERNS.has(text) || (kind !== 'operator' && kind !== 'edge' && !isReserved(language, text));

/** The text of the nearest token before `offset` that a pattern there could not hold. */
function leftBound(skeleton: Skeleton, offset: number): string | undefined {
  for (const token of tokensBefore(skeleton, offset, MOST_TOKENS))
    if (token.kind === 'open' || token.text === '}' || !fitsPattern(skeleton, token)) return token.text;
  return undefined;
}

function rightBound(skeleton: Skeleton, offset: number): string | undefined {
  for (let at = offset, count = 0, hasChoice = false; at >= 0 && count < MOST_TOKENS; count++) {
    const token = nextToken(skeleton, at);
    hasChoice ||= token.text === '|';
    if (token.kind === 'close' || (token.text === '{' && !hasChoice) || !fitsPattern(skeleton, token))
      return token.text;
    at = pastGroup(skeleton, token);
  }
  return undefined;
}

/** Whether `offset` is among a closure's parameters. */
export function opensAhead(skeleton: Skeleton, offset: number): boolean {
  for (const token of tokensBefore(skeleton, offset, MOST_PARAMETER_TOKENS)) {
    if (token.text === '|') return opensClosure(skeleton, token);
    if (/^(?:[;=.]|=>|if)$/.test(token.text)) break;
  }
  return false;
}

const isEnum = (skeleton: Skeleton, opener: number): boolean =>
  statementBefore(skeleton, opener).tokens.some(({ text }) => text === 'enum');

// Where statements end in C, C++, Java, C# and Dart: at a `;`, or at the `}` of a body.
import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { findAhead, pastPiece } from '../structure/lists';
import { isOperatorWord } from '../structure/operands';
import { beforeGroup, nextToken, previousToken, type Token } from '../structure/tokens';
import type { Answer, Statement } from '../structure/types';
import { blockFrom, caseFrom, labelledFrom, leaf } from './labels';

export const cStatements: Dialect = {
  statementFrom: (skeleton, first, depth) =>
    directiveFrom(skeleton, first, depth) ??
    cutBlockFrom(skeleton, first) ??
    caseFrom(skeleton, first) ??
    labelledFrom(skeleton, first, depth),
  isListSure: (skeleton, opener) => (holdsDirective(skeleton, opener) ? false : undefined),
  endsBetween(skeleton, before, after, first) {
    if (!first) return startsAfter(skeleton, before, after);
    if (before.text === ';') return isCutOff(skeleton, after) ? 'unsure' : 'yes';
    if (before.text === '}' && after.text !== ';' && endsWithBody(skeleton, first, before, after))
      return isCutOff(skeleton, after) ? 'unsure' : 'yes';
    return isDirective(skeleton, after) && !HARMLESS.test(nextToken(skeleton, after.to).text) ? 'unsure' : 'no';
  },
};

const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>>?|\?\?)?=$|^=>$/;
const LEADS = new Set(['return', 'throw', 'yield', 'assert', 'await', 'co_return', 'co_yield', 'co_await']);
/** The operators that a statement or a member can start with. */
const STARTERS = /^(?:[*&]+|\+\+|--|::|[-+~!#@<])$/;
/** What kind of statement it is shows early, and a long table must not be read again for each of its rows. */
const MOST_PIECES = 200;
/** The directives that neither add code to a statement nor take any from it. */
const HARMLESS = /^(?:pragma|nullable|region|endregion|line)$/;
const CLAUSES = new Set(['else', 'catch', 'finally', 'while']);

/** The tokens from `first` up to `offset`, each group and each list of type arguments by its opener. */
export function piecesOf(skeleton: Skeleton, first: Token, offset: number): Token[] {
  const pieces: Token[] = [];
  for (let token = first; token.from < offset && token.kind !== 'edge' && pieces.length < MOST_PIECES; ) {
    pieces.push(token);
    const end = pastPiece(skeleton, token);
    if (end < 0) break;
    token = nextToken(skeleton, end);
  }
  return pieces;
}

/** Whether a statement that starts with these pieces has come to an expression, which only a `;` ends. */
export function reachesExpression(pieces: readonly Token[]): boolean {
  // The body of `await foreach (…)` is a block.
  const isLed = LEADS.has(pieces[0]?.text) && !/^(?:foreach|for|using)$/.test(pieces[1]?.text);
  return isLed || pieces.some(({ text }, at) => ASSIGNMENT.test(text) && pieces[at - 1]?.text !== 'operator');
}

/** Any `#` that starts a line: C#'s `#nullable` is a directive, though the skeleton does not know its name. */
function isDirective(skeleton: Skeleton, token: Token): boolean {
  if (token.text !== '#' || !skeleton.language.spec.preprocessor) return false;
  const before = previousToken(skeleton, token.from);
  return before.broken || before.kind === 'edge';
}

/** The directives in a list stand among its items, and their branches may each have a last one. */
function holdsDirective(skeleton: Skeleton, opener: number): boolean {
  const closer = skeleton.language.spec.preprocessor ? skeleton.partner(opener) : -1;
  if (closer < 0 || skeleton.text.lineAt(opener) === skeleton.text.lineAt(closer)) return false;
  const hash = findAhead(skeleton, opener + 1, '#');
  return hash !== undefined && isDirective(skeleton, hash);
}

function endsWithBody(skeleton: Skeleton, first: Token, closer: Token, after: Token): boolean {
  if (after.kind === 'operator' && !STARTERS.test(after.text)) return false;
  if (first.text === 'try') return after.text !== 'catch' && after.text !== 'finally';
  return !reachesExpression(piecesOf(skeleton, first, beforeGroup(skeleton, closer)));
}

/** Whether directives part a statement from a clause that may be its own, as in `} #if X catch (E) {`. */
function isCutOff(skeleton: Skeleton, after: Token): boolean {
  return isDirective(skeleton, after) && /^(?:else|catch|finally)$/.test(pastDirectives(skeleton, after).text);
}

function cutBlockFrom(skeleton: Skeleton, first: Token): Statement | undefined {
  const block = blockFrom(skeleton, first);
  return block && { ...block, sure: !isCutOff(skeleton, nextToken(skeleton, block.to)) };
}

function pastDirectives(skeleton: Skeleton, from: Token): Token {
  let token = from;
  while (isDirective(skeleton, token)) token = nextToken(skeleton, endOfDirective(skeleton, token));
  return token;
}

/** A directive stands alone. In the place of an unbraced body, it hides which statement that is. */
function directiveFrom(skeleton: Skeleton, first: Token, depth: number): Statement | undefined {
  return isDirective(skeleton, first) ? leaf(first, endOfDirective(skeleton, first), depth === 0) : undefined;
}

function endOfDirective(skeleton: Skeleton, hash: Token): number {
  let last = hash;
  for (let next = nextToken(skeleton, last.to); !next.broken && next.kind !== 'edge'; ) {
    last = next;
    next = nextToken(skeleton, last.to);
  }
  return last.to;
}

/** Whether a statement surely starts with `after`, whatever came earlier. */
function startsAfter(skeleton: Skeleton, before: Token, after: Token): Answer {
  if (before.text !== ';' && before.text !== '}') return 'no';
  if (CLAUSES.has(pastDirectives(skeleton, after).text) || skeleton.directiveAround(before.from) >= 0) return 'unsure';
  if (before.text === ';') return 'yes';
  if (!after.broken || after.kind !== 'word' || isOperatorWord(skeleton.language, after.text)) return 'unsure';
  // As in `struct { … } name;`, `x is { } and not null` and `new A { } as B`.
  const mayGoOn =
    /^(?:as|is|and|or|with|switch|when|on|select|where|__attribute__)$/.test(after.text) ||
    /^[;,=[?:]$/.test(nextToken(skeleton, after.to).text) ||
    previousToken(skeleton, Math.max(0, beforeGroup(skeleton, before))).text === 'is';
  return mayGoOn ? 'unsure' : 'yes';
}

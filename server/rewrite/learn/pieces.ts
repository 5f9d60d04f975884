// The whole things in a short piece of code, each with its role.
import type { Skeleton } from '../../skeleton/skeleton';
import { type Expression, expressionFrom } from '../../structure/expressions';
import { statementFrom } from '../../structure/extents';
import { seemsBlock } from '../../structure/item-lists';
import { listAt, trimmed } from '../../structure/lists';
import { endsAtLine, isReserved, leadsToExpression } from '../../structure/operands';
import { markAt, partnerOf, pastPair } from '../../structure/pairs/pairs';
import { nextToken, previousToken, type Token } from '../../structure/tokens';
import type { Span } from '../../text/span';

/**
 * An `operand` is any expression, a receiver too. A `named` argument or a `body` may become a hole, but is no edit by
 * itself. A `statement`, or the head of one, and a `name` that leads another word, may be an edit, but no hole.
 */
export interface Piece extends Span {
  readonly role: 'operand' | 'argument' | 'named' | 'body' | 'declared' | 'statement' | 'name';
}

const MOST_DEPTH = 60;
const DECLARES = /^(?:def|class|function|fn|func|fun|sub|struct|enum|trait|interface)$/;

/** In no order. One span may come in several roles. */
export function piecesOf(skeleton: Skeleton): Piece[] {
  const { language, text } = skeleton;
  const pieces: Piece[] = [];
  const add = (role: Piece['role'], { from, to }: Span): void => void (from < to && pieces.push({ from, to, role }));

  function statements({ from, to }: Span, depth: number): void {
    for (let at = from; nextToken(skeleton, at).from < to; ) {
      const first = nextToken(skeleton, at);
      const end = Math.min(to, Math.max(first.to, statementFrom(skeleton, at).to));
      const last = previousToken(skeleton, end);
      add('statement', { from: first.from, to: end });
      if (last.text === ';') add('statement', { from: first.from, to: previousToken(skeleton, last.from).to });
      code({ from: first.from, to: end }, depth, true);
      at = end;
    }
  }

  function code({ from, to }: Span, depth: number, isStatement = false): void {
    if (depth > MOST_DEPTH) return;
    if (isStatement && !language.expressions && !language.isText) words({ from, to });
    let lineStart = from;
    for (let token = nextToken(skeleton, from); token.from < to; ) {
      const isName =
        token.kind === 'word' && declares(previousToken(skeleton, token.from)) && !isReserved(language, token.text);
      const isValue = !isName && !markAt(skeleton, token) && !isSyntax(token.from);
      const found = isValue ? expressionFrom(skeleton, token.from, endOfLine(token, to)) : undefined;
      const end = found ? found.to : Math.max(token.to, pastPair(skeleton, token));
      if (found) expression(found, depth);
      else if (isName) add('declared', token);
      else if (end > token.to) inside(token, end, depth);
      const next = nextToken(skeleton, end);
      // The head of a block, and each line of an indented one.
      if (isStatement && (next.text === '{' || next.from >= to || (next.broken && endsAtLine(skeleton, end))))
        add('statement', { from: lineStart, to: end });
      if (next.broken && endsAtLine(skeleton, end)) lineStart = next.from;
      token = next;
    }
  }

  /** Where indentation makes blocks, a statement holds others, and no expression runs from one into the next. */
  function endOfLine(first: Token, to: number): number {
    if (!language.spec.indentation || skeleton.enclosing(first.from) >= 0) return to;
    let token = first;
    while (token.from < to && (token === first || !token.broken))
      token = nextToken(skeleton, Math.max(token.to, pastPair(skeleton, token)));
    return Math.min(to, token.from);
  }

  /** With no expressions, the words after a command or a key are its arguments. */
  function words({ from, to }: Span): void {
    for (let token = nextToken(skeleton, from), start = from; token.from < to; ) {
      const end = Math.max(token.to, pastPair(skeleton, token));
      token = nextToken(skeleton, end);
      if (token.from === end && end < to && token.text !== ';') continue;
      if (start > from && text.charAt(start) !== '-') add('operand', { from: start, to: end });
      start = token.from;
    }
  }

  function expression({ from, to, parts }: Expression, depth: number, isCallee = false): void {
    const [next, isSuffixed] = [nextToken(skeleton, to), parts.length === 1 && parts[0].from === from];
    const leadsWord =
      !parts.length && /^(?:word|string)$/.test(next.kind) && !next.broken && !language.keywords.has(next.text);
    const start = language.isText && text.charAt(from - 1) === '\\' ? from - 1 : from;
    const isAssignment = parts.length === 2 && /(?<![=!<>])=$/.test(nextToken(skeleton, parts[0].to).text);
    if (!isCallee && !(parts.length === 0 && isSyntax(from)))
      add(isAssignment ? 'statement' : leadsWord || !language.expressions ? 'name' : 'operand', { from: start, to });
    if (depth > MOST_DEPTH) return;
    if (!isSuffixed && parts.length) for (const part of parts) expression(part, depth + 1);
    else {
      const suffix = nextToken(skeleton, isSuffixed ? parts[0].to : from);
      if (isSuffixed) expression(parts[0], depth + 1, /^(?:[({<!]|::|\\)$/.test(suffix.text));
      for (
        let token = suffix;
        token.from < to;
        token = nextToken(skeleton, Math.max(token.to, pastPair(skeleton, token)))
      )
        if (pastPair(skeleton, token) > token.to) inside(token, pastPair(skeleton, token), depth);
    }
  }

  /** Brackets that are no value: a head or parameters after their keyword, and a block. */
  function isSyntax(opener: number): boolean {
    const [before, bracket] = [previousToken(skeleton, opener), text.charAt(opener)];
    if (bracket !== '(' && bracket !== '{') return false;
    if (bracket === '{') return language.expressions !== undefined && seemsBlock(skeleton, opener);
    const isParameters =
      bracket === '(' &&
      (nextToken(skeleton, skeleton.partner(opener) + 1).text === '=>' ||
        declares(previousToken(skeleton, before.from)));
    return (
      isParameters ||
      (bracket === '(' && isReserved(language, before.text) && !leadsToExpression(language, before.text))
    );
  }

  function declares(word: Token): boolean {
    return DECLARES.test(word.text) && language.keywords.has(word.text) && !word.broken;
  }

  function inside(opener: Token, end: number, depth: number): void {
    const mark = markAt(skeleton, opener);
    const body = trimmed(skeleton, {
      from: mark?.to ?? opener.to,
      to: mark ? (partnerOf(skeleton, mark)?.from ?? end) : end - 1,
    });
    const list = mark || language.isText ? undefined : listAt(skeleton, opener.from);
    if (!list || seemsBlock(skeleton, opener.from)) {
      if (!mark || language.isText) add('body', body);
      statements(body, depth + 1);
      return;
    }
    for (const item of list.items) {
      const value = namedValue(item);
      add(value ? 'named' : 'argument', item);
      if (value) add('argument', value);
      code(value ?? item, depth + 1);
    }
  }

  /** The `1` of `key=1` or `key: 1`. */
  function namedValue({ from, to }: Span): Span | undefined {
    const sign = nextToken(skeleton, nextToken(skeleton, from).to);
    return /^(?:[=:]|=>)$/.test(sign.text) &&
      sign.to < to &&
      (sign.text !== '=>' || nextToken(skeleton, from).kind === 'string')
      ? { from: nextToken(skeleton, sign.to).from, to }
      : undefined;
  }

  statements({ from: 0, to: text.length }, 0);
  return pieces;
}

// When a block goes, its statements meet those around it.
import type { Skeleton } from '../../../skeleton/skeleton';
import { ask } from '../../../structure/dialect';
import { statementsAround } from '../../../structure/extents';
import { endsOperand, headOf } from '../../../structure/operands';
import { endsEnclosure, markEndingWith } from '../../../structure/pairs/pairs';
import { statementBefore } from '../../../structure/statements';
import { nextToken, previousToken, type Token } from '../../../structure/tokens';
import type { Span } from '../../../text/span';

const BLOCK_STATEMENT = /^(?:if|unless|for|foreach|while|until|loop|match|switch|try|unsafe|function|fn|class|\{)$/;

/** Where semicolons are optional, whether a line that starts with `next` would go on with the one that ends with `last`. */
export function runsInto(skeleton: Skeleton, last: Token, next: Token): boolean {
  const { language, text } = skeleton;
  const mayGoOn = /^(?:[([`*/<]|\+(?!\+)|-(?!-))/.test(text.slice(next.from, next.from + 2)) && next.kind !== 'edge';
  if (!language.has('optional-semicolons') || !mayGoOn || !endsOperand(skeleton, last)) return false;
  return !(last.text === '}' || markEndingWith(skeleton, last)) || !endsBlockStatement(skeleton, last);
}

/** Where the last statement of a body needs a `;`, if the end of its block, at `end`, is what ended it. */
export function placeForSemicolon(skeleton: Skeleton, body: Span, end: number): number | undefined {
  const { language, text } = skeleton;
  const [last, next] = [previousToken(skeleton, body.to), nextToken(skeleton, end)];
  if (!language.expressions || last.from < body.from || last.text === ';' || next.text === ';') return undefined;
  if (endsEnclosure(skeleton, next) || skeleton.directiveAround(last.from) >= 0) return undefined;
  if (language.has('optional-semicolons'))
    return runsInto(skeleton, last, next) || (!next.broken && !endsBlockStatement(skeleton, last))
      ? last.to
      : undefined;
  if (text.charAt(end - 1) !== '}' || (next.broken && language.hasLineStatements)) return undefined;
  if (last.text !== '}' || language.hasLineStatements) return last.to;
  // Braces that end a statement are its block, unless they are a value, or the block of Perl's `do` or `eval`.
  const isValue = statementBefore(skeleton, skeleton.partner(last.from)).tokens.some((token) => token.text === '=');
  const mayBeValue = (isValue || ask(language, 'hasListOperators')) && !language.has('typed-declarations');
  return mayBeValue && !endsBlockStatement(skeleton, last) ? last.to : undefined;
}

export function mustEndBlock(skeleton: Skeleton, body: Span): boolean {
  const last = previousToken(skeleton, body.to);
  const [statement] = last.from < body.from ? [] : statementsAround(skeleton, last.from);
  const first = statement && nextToken(skeleton, Math.max(body.from, statement.from));
  return first !== undefined && ask(skeleton.language, 'mustEndBlock', first, last) === true;
}

function endsBlockStatement(skeleton: Skeleton, last: Token): boolean {
  if (last.text !== '}') return markEndingWith(skeleton, last)?.role === 'close' && startsAsBlock(skeleton, last);
  const head = previousToken(skeleton, Math.max(0, skeleton.partner(last.from)));
  return headOf(skeleton, head) !== undefined || startsAsBlock(skeleton, last);
}

function startsAsBlock(skeleton: Skeleton, last: Token): boolean {
  const opener = skeleton.partner(last.from);
  const statement = statementsAround(skeleton, opener < 0 ? last.from : opener).at(-1);
  return statement !== undefined && BLOCK_STATEMENT.test(nextToken(skeleton, statement.from).text);
}

import type { Skeleton } from '../../skeleton/skeleton';
import { ask } from '../../structure/dialect';
import { statementFrom, statementsAround } from '../../structure/extents';
import { endsOperand, headOf } from '../../structure/operands';
import { indentAt } from '../../structure/pairs/indentation';
import { endsEnclosure, markEndingWith } from '../../structure/pairs/pairs';
import { isAmongAttributes } from '../../structure/tags';
import { nextToken, previousToken, type Token } from '../../structure/tokens';
import type { Span } from '../../text/span';
import { endsWholeStatement, startsWholeStatement } from '../bounds';

import { type Outcome, withSpace } from './outcome';

const GUARDED =
  'it is the body or the condition of something else, which would be left without one; put that in the pattern too';
const VALUE = 'it gives its block its value';
const FOR_NEXT_LINE =
  /^\W*(?:[\w:-]+-next-line|@ts-(?:ignore|expect-error)|NOLINTNEXTLINE|biome-ignore |shellcheck disable|nestlight-ignore)/;
const FOR_THIS_LINE =
  /^\W*(?:noqa|nolint|nosec|[\w-]+-disable-line|(?:pylint|rubocop): ?disable|type: ignore|pragma: no cover|nestlight-ignore)/i;
const JOINS = /^(?:&&|\|\||[|!]|=>|->|if|elif|while|until)$/;

export function statementDeletion(skeleton: Skeleton, site: Span, deleted: ReadonlyMap<number, number>): Outcome {
  const { language, text } = skeleton;
  if (isAmongAttributes(skeleton, site.from)) return undefined;
  const [before, after] = [previousToken(skeleton, site.from), nextToken(skeleton, site.to)];
  const endsWhole = endsWholeStatement(skeleton, site.to);
  if (isGuarded(skeleton, site, before, endsWhole)) return GUARDED;
  if (!endsWhole || !startsWholeStatement(skeleton, site.from)) return undefined;
  const takesSemicolon =
    after.text === ';' && text.charAt(site.to - 1) !== ';' && text.charAt(after.to) !== ';' && !after.broken;
  const span = { from: site.from, to: takesSemicolon ? after.to : site.to };
  const [hasSemicolon, next] = [text.charAt(span.to - 1) === ';', nextToken(skeleton, span.to)];
  const needsSemicolons = language.expressions !== undefined && !language.hasLineStatements;
  if (language.spec.emptyBlock && emptiesBlock(skeleton, site, deleted))
    return {
      from: site.from,
      to: site.to,
      parts: [language.spec.emptyBlock + (text.charAt(site.to - 1) === ';' ? ';' : '')],
    };
  const emptyCase =
    before.text === ':' && /^(?:case|default|\}|@)$/.test(next.text) ? ask(language, 'emptyCase') : undefined;
  if (emptyCase)
    return { from: site.from, to: site.to, parts: [emptyCase + (text.charAt(site.to - 1) === ';' ? ';' : '')] };
  if (needsSemicolons && next.text === '}' && !/[;}]/.test(text.charAt(span.to - 1))) return VALUE;
  // A label needs a statement, and the lines around a statement must not be joined.
  const staysEmpty =
    before.text === ':'
      ? needsSemicolons && next.text === '}'
      : language.has('optional-semicolons') &&
        endsOperand(skeleton, before) &&
        /^[([`+\-/<]/.test(text.charAt(next.from));
  return hasSemicolon && staysEmpty ? { ...span, parts: [';'] } : withSpace(skeleton, withDirectives(skeleton, span));
}

/** With no operator table, `&&` is two tokens. */
export const joins = ({ text }: Skeleton, token: Token): boolean =>
  JOINS.test(token.text) || (token.text === '&' && text.slice(token.from - 1, token.to + 1).includes('&&'));

/** As the `b` in `if (a) b`, `a && b` and `() => b`, or a statement that has a number as its label. */
function isGuarded(skeleton: Skeleton, { from }: Span, before: Token, endsWhole: boolean): boolean {
  const { language } = skeleton;
  const around = statementsAround(skeleton, from);
  if (headOf(skeleton, before)) return true;
  const followsParameters = /^(?:[-=]>|\|)$/.test(before.text) && language.expressions && around[0]?.from === from;
  if (joins(skeleton, before) && !followsParameters && markEndingWith(skeleton, before)?.role !== 'close')
    return language.expressions ? endsWhole : true;
  if (!endsWhole) return false;
  if (before.kind === 'number')
    return !before.broken && around[0]?.from === before.from && nextToken(skeleton, from).kind === 'word';
  if (before.text === 'else') return !markEndingWith(skeleton, before) && !language.spec.indentation;
  return before.text !== ':' && around.some(({ bodies }) => bodies.some((body) => body.from === from));
}

/** Whether a statement is the first of a block all of whose statements are deleted. */
function emptiesBlock(skeleton: Skeleton, { from }: Span, deleted: ReadonlyMap<number, number>): boolean {
  const before = previousToken(skeleton, from);
  const isIndented = skeleton.language.spec.indentation;
  if (!(isIndented ? before.text === ':' : /^(?:then|do|else|[{(])$/.test(before.text))) return false;
  for (let at = from; deleted.has(at); ) {
    const next = nextToken(skeleton, Math.max(deleted.get(at) as number, statementFrom(skeleton, at).to));
    if (
      endsEnclosure(skeleton, next) ||
      (isIndented && next.broken && (!before.broken || indentAt(skeleton, next.from) < indentAt(skeleton, from)))
    )
      return true;
    at = next.from;
  }
  return false;
}

/** A comment that silences a linter for just this statement goes with it, or it would silence the next. */
function withDirectives(skeleton: Skeleton, span: Span): Span {
  const { text } = skeleton;
  const [first, last] = [text.lineAround(span.from), text.lineAround(span.to)];
  const [after] = skeleton.commentsIn({ from: span.to, to: last.to });
  const above = first.from > 0 ? text.lineAround(first.from - 1) : first;
  const [before] = skeleton.commentsIn(above);
  if (text.slice(first.from, span.from).trim() || text.slice(span.to, after?.from ?? last.to).trim()) return span;
  const takesAbove =
    before &&
    before.to < first.from &&
    FOR_NEXT_LINE.test(text.of(before)) &&
    text.of(above).trim() === text.of(before).trim();
  const takesAfter = after && FOR_THIS_LINE.test(text.of(after));
  return { from: takesAbove && (takesAfter || !after) ? before.from : span.from, to: takesAfter ? after.to : span.to };
}

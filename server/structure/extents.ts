// Where whole statements start and end.
import type { Skeleton } from '../skeleton/skeleton';
import { ask } from './dialect';
import { endsAtLine, endsOperand, isHead, isOperatorWord, isReserved, leadsToExpression } from './operands';
import { indentAt } from './pairs/indentation';
import { beforePair, endsEnclosure, markEndingWith, pastPair } from './pairs/pairs';
import { nextToken, previousToken, type Token } from './tokens';
import type { Answer, Statement } from './types';

/** How deep unbraced bodies are followed. */
const MOST_BODIES = 200;

/** The statement that starts at or after `offset`. It is empty if the block or the code ends there. */
export function statementFrom(skeleton: Skeleton, offset: number, depth = 0): Statement {
  const first = nextToken(skeleton, offset);
  if (endsEnclosure(skeleton, first)) return { from: first.from, to: first.from, sure: true, bodies: [] };
  if (depth > MOST_BODIES) return { ...plainFrom(skeleton, first), sure: false };
  return (
    ask(skeleton.language, 'statementFrom', skeleton, first, depth) ??
    headedFrom(skeleton, first, depth) ??
    plainFrom(skeleton, first)
  );
}

/** The statements that hold `offset` in its innermost pair or indented block, outer before inner. */
export function statementsAround(skeleton: Skeleton, offset: number): Statement[] {
  let statement = statementFrom(skeleton, sureStart(skeleton, offset));
  while (statement.from < statement.to && statement.to <= offset) statement = statementFrom(skeleton, statement.to);
  const around: Statement[] = [];
  const holds = ({ from, to }: Statement): boolean => from <= offset && offset < to;
  for (let inner = [statement].find(holds); inner; inner = inner.bodies.find(holds)) around.push(inner);
  return around;
}

/** Whether a statement ends between two neighbours in one pair. Without `first`, only a "yes" can be relied on. */
export function endsBetween(skeleton: Skeleton, before: Token, after: Token, first?: Token): Answer {
  const { language } = skeleton;
  const table = language.expressions;
  const own = ask(language, 'endsBetween', skeleton, before, after, first);
  if (own) return own;
  const goesOn = table?.continues.has(after.text) ?? false;
  if (before.text === ';') return first || !(goesOn || after.text === 'while') ? 'yes' : 'unsure';
  if (after.text === ';') return 'no';
  if (before.text === '}' && !language.has('line-ends') && !language.has('line-ends-outside-brackets') && table) {
    if (!first)
      return after.broken &&
        after.kind === 'word' &&
        !goesOn &&
        after.text !== 'while' &&
        !isOperatorWord(language, after.text)
        ? 'yes'
        : 'unsure';
    if (goesOn) return 'no';
    if (!isExpressionUpTo(skeleton, first, before)) return 'yes';
  }
  if (!after.broken || !(language.has('optional-semicolons') || endsAtLine(skeleton, before.to))) return 'no';
  if (!table || language.has('strict-lines')) return 'yes';
  const wantsMore =
    before.kind === 'operator'
      ? !endsOperand(skeleton, before)
      : table.binary.has(before.text) && isReserved(language, before.text);
  if (wantsMore || goesOn || (language.has('leading-access') && table.access.has(after.text))) return 'no';
  if (!language.has('optional-semicolons')) return 'yes';
  // With no rule that a line ends it, a statement goes on wherever it can.
  const canGoOn =
    after.kind === 'open' ||
    table.binary.has(after.text) ||
    (after.kind === 'operator' && !table.prefix.has(after.text));
  return canGoOn ? 'no' : 'yes';
}

/** Reads on from `offset`, pair by pair, until `endsBetween` says that the statement which began with `first` ends. */
export function plainFrom(skeleton: Skeleton, first: Token, offset = first.from): Statement {
  const indent = skeleton.language.spec.indentation ? indentAt(skeleton, first.from) : Infinity;
  let sure = true;
  for (let token = nextToken(skeleton, offset); ; ) {
    const to = pastPair(skeleton, token);
    if (to < 0) return { from: first.from, to: token.to, sure: false, bodies: [] };
    const after = nextToken(skeleton, to);
    const answer = endsEnclosure(skeleton, after)
      ? 'yes'
      : endsBetween(skeleton, to === token.to ? token : previousToken(skeleton, to), after, first);
    if (answer === 'unsure') sure = false;
    const isInBlock = answer === 'yes' && indent < Infinity && goesOnIndented(skeleton, first, after, indent);
    if (answer === 'yes' && !isInBlock) return { from: first.from, to, sure, bodies: [] };
    token = after;
  }
}

/** `if (a) b; else c;`, a loop, or `do a; while (b);`. */
function headedFrom(skeleton: Skeleton, first: Token, depth: number): Statement | undefined {
  const { language } = skeleton;
  if (!language.expressions || language.blocks.length || first.kind !== 'word') return undefined;
  const bodies: Statement[] = [];
  const ending = (to: number): Statement => ({ from: first.from, to, sure: bodies.every(({ sure }) => sure), bodies });
  if (first.text === 'do' && isHead(language, { ...first, text: 'while' })) {
    const loop = nextToken(skeleton, bodies[bodies.push(statementFrom(skeleton, first.to, depth + 1)) - 1].to);
    const end = loop.text === 'while' ? pastPair(skeleton, nextToken(skeleton, loop.to)) : -1;
    return end < 0 ? undefined : ending(nextToken(skeleton, end).text === ';' ? nextToken(skeleton, end).to : end);
  }
  let opener = nextToken(skeleton, first.to);
  // As in `if constexpr (` and `for await (`.
  if (opener.kind === 'word' && isReserved(language, opener.text)) opener = nextToken(skeleton, opener.to);
  const headEnd = isHead(language, first) && opener.text === '(' ? pastPair(skeleton, opener) : -1;
  if (headEnd < 0) return undefined;
  bodies.push(statementFrom(skeleton, headEnd, depth + 1));
  const next = nextToken(skeleton, bodies[0].to);
  if (first.text === 'if' || first.text === 'elseif') {
    if (next.text === 'else') bodies.push(statementFrom(skeleton, next.to, depth + 1));
    else if (next.text === 'elseif' && isHead(language, next))
      bodies.push(statementFrom(skeleton, next.from, depth + 1));
  }
  return ending(Math.max(headEnd, ...bodies.filter(({ from, to }) => from < to).map(({ to }) => to)));
}

/** Whether braces that end with `closer` are part of an expression, and not the body of a declaration or a block. */
function isExpressionUpTo(skeleton: Skeleton, first: Token, closer: Token): boolean {
  const { language } = skeleton;
  for (let token = first; token.from < closer.from; token = nextToken(skeleton, pastPair(skeleton, token))) {
    const isLead =
      token.kind === 'word'
        ? token === first && !/^(?:case|default|do|else)$/.test(token.text)
        : /^=>?$|^[.]$/.test(token.text) && token.text !== '.';
    if (isLead && (token.kind !== 'word' || leadsToExpression(language, token.text))) return true;
  }
  const after = nextToken(skeleton, closer.to);
  return first.text !== '{' && !after.broken && after.kind === 'operator' && after.text !== '@';
}

function goesOnIndented(skeleton: Skeleton, first: Token, after: Token, indent: number): boolean {
  const { text, language } = skeleton;
  if (after.kind === 'edge' || after.kind === 'close') return false;
  const own = indentAt(skeleton, after.from);
  if (!after.broken) return own > indent && text.lineAt(after.from) > text.lineAt(first.from);
  return own > indent || (own === indent && (language.expressions?.continues.has(after.text) ?? false));
}

/** A place at or before `offset`, in the same pair, where a statement surely starts. */
function sureStart(skeleton: Skeleton, offset: number): number {
  let after = nextToken(skeleton, offset);
  const whole = previousToken(skeleton, after.to);
  if (whole.from < after.from) after = nextToken(skeleton, whole.from);
  const own = beforePair(skeleton, after);
  if (own >= 0 && own < after.from) after = nextToken(skeleton, own);
  for (;;) {
    const before = previousToken(skeleton, after.from);
    const from = beforePair(skeleton, before);
    const role = markEndingWith(skeleton, before)?.role;
    if (before.kind === 'open' || before.kind === 'edge' || from < 0 || role === 'open' || role === 'middle')
      return after.from;
    const isClause = skeleton.language.spec.indentation && skeleton.language.expressions?.continues.has(after.text);
    if (!isClause && endsBetween(skeleton, before, { ...after, broken: before.broken }) === 'yes') return after.from;
    after = nextToken(skeleton, from);
  }
}

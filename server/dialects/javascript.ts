import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { endsOperand, isOperatorWord } from '../structure/operands';
import { inTypeBody, startsStatement, tokenAfter, tokenBefore } from '../structure/statements';
import { INTERPOLATION_END, nextToken, previousToken } from '../structure/tokens';
import type { Span } from '../text/span';

/** `f(x) {}` defines a method. */
export const methodDefinitions: Dialect = {
  judgeCall(skeleton, { from, opener, before, after }) {
    if (before.text === 'extends') return 'call';
    if (after.text === '{') return after.broken ? 'unlikely' : 'no';
    if (holdsTypedParameters(skeleton, opener)) return 'unlikely';
    return after.text === ':' || inTypeBody(skeleton, from) ? 'likely' : 'call';
  },
  attaches: (_skeleton, _offset, { text }) => (text === '{' ? false : undefined),
  /** TypeScript's `<T>x` is a cast. */
  leftSide: (skeleton, token, offset) =>
    token.text === '>' && token.to === offset && tokenBefore(skeleton, token.from).to === token.from
      ? { kind: 'unknown', token }
      : undefined,
  /** Past a brace or a tag, the line may end in JSX text. */
  mayLeaveCode: (rest) => /[}>]\s*$/.test(rest),
};

/** A statement that starts with `{`, `function` or a string is no expression statement. */
export const declarationStarts: Dialect = {
  isHazardous({ skeleton, span, shape, left, right }) {
    const first = shape.tokens[0];
    const inLoopHead =
      shape.tokens.some(({ text }) => text === 'in') &&
      previousToken(skeleton, Math.max(0, skeleton.enclosing(span.from))).text === 'for';
    if (inLoopHead || left.token.text === '=>') return inLoopHead || first.text === '{' || undefined;
    const starts =
      (startsStatement(skeleton, left.token) && left.token.text !== INTERPOLATION_END) || left.token.text === 'default';
    const isPrologue =
      first.kind === 'string' && shape.tokens.length === 1 && right.kind === 'free' && !isInJsx(skeleton, left.token);
    return (starts && (/^(?:\{|function|class|let|async)$/.test(first.text) || isPrologue)) || undefined;
  },
};

/** A call depends on what its callee is a member of. */
export const bindsThis: Dialect = {
  refuseForCall({ skeleton, span }, { kind, tokens }) {
    const last = tokens.at(-1);
    const isMember =
      kind === 'operand' && tokens.length > 1 && (last?.text === '[' || last?.kind === 'word' || last?.text === '!');
    const { before, after } = pastParentheses(skeleton, span);
    if (/^(?:\(|`|\?\.\s*\(|!\()/.test(after) && (isMember || last?.text === 'eval'))
      return 'calling the result directly would change its "this"';
    return before === 'delete' ? '"delete" would act on something else' : undefined;
  },
};

export const javascript: readonly Dialect[] = [methodDefinitions, declarationStarts, bindsThis];

/** Only the brace of a function's body can start a prologue, and that follows `)` or `=>`, or a return type. */
function isInJsx(skeleton: Skeleton, token: { from: number; text: string }): boolean {
  if (token.text !== '{') return false;
  const before = previousToken(skeleton, token.from);
  return (
    before.kind === 'string' ||
    before.text === '=' ||
    before.text === '}' ||
    (before.text === '>' && before.to === token.from)
  );
}

function holdsTypedParameters(skeleton: Skeleton, opener: number): boolean {
  const first = nextToken(skeleton, opener + 1);
  if (first.kind !== 'word' || isOperatorWord(skeleton.language, first.text)) return false;
  const second = nextToken(skeleton, first.to);
  return second.text === ':' || (second.text === '?' && nextToken(skeleton, second.to).text === ':');
}

/** The token before and the text after a span, looking through parentheses that only group it. */
function pastParentheses(skeleton: Skeleton, span: Span): { before: string; after: string } {
  let [before, after] = [tokenBefore(skeleton, span.from), tokenAfter(skeleton, span.to)];
  while (before.text === '(' && after.text === ')' && !endsOperand(skeleton, tokenBefore(skeleton, before.from))) {
    [before, after] = [tokenBefore(skeleton, before.from), tokenAfter(skeleton, after.to)];
  }
  return { before: before.text, after: skeleton.text.slice(after.from, after.from + 8) };
}

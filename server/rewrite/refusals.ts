import type { Skeleton } from '../skeleton/skeleton';
import { ask } from '../structure/dialect';
import { headOf } from '../structure/operands';
import { shapeOf } from '../structure/shape';
import { startsStatement, statementBefore, tokenAfter, tokenBefore } from '../structure/statements';
import type { Placement, Shape } from '../structure/types';
import type { Span } from '../text/span';
import { startsWholeStatement } from './bounds';
import { isSlot, type Site } from './site';

/** Why a call cannot give way to this expression, parentheses or not. */
export function refusalInPlaceOfCall(placement: Placement): string | undefined {
  const { skeleton, right } = placement;
  const { language } = skeleton;
  const shape = withoutParentheses(placement);
  const last = shape.tokens.at(-1);
  const own = ask(language, 'refuseForCall', placement, shape);
  if (own) return own;
  if (
    language.has('names-only-access') &&
    right.kind === 'suffix' &&
    !language.expressions?.postfix.has(right.token.text) &&
    (shape.kind !== 'operand' || shape.tokens[0].kind !== 'word')
  ) {
    return 'this language selects only from a name';
  }
  if (!language.has('no-expression-statements') || !standsAlone(placement)) return undefined;
  const isCall =
    placement.shape.kind === 'operand' && last?.text === '(' && shape === placement.shape && shape.tokens.length > 1;
  const acts =
    /^(?:\+\+|--|new|await)$/.test(shape.tokens[0].text) ||
    /^(?:\+\+|--)$/.test(last?.text ?? '') ||
    shape.operators.some(({ text }) => /^(?:[-+*/%&|^:]|<<|>>>?)?=$|^<-$/.test(text));
  return isCall || (acts && shape.kind !== 'other' && shape === placement.shape)
    ? undefined
    : 'what is left would be no statement';
}

/** Why captures cannot come out of a match that is itself only a part of something. */
export function refusalForSlots(site: Site, before: Shape, { skeleton, shape, left }: Placement): string | undefined {
  const [first] = site.parts;
  if (!skeleton.language.expressions || first === undefined || !isSlot(first) || first.from === site.from)
    return undefined;
  if (left.kind === 'member' && before.tokens.length > 1)
    return 'it is a member of something, and the capture would become one';
  const isStatements =
    shape.statements > Math.max(1, before.statements) || (shape.kind === 'statements' && before.kind !== 'statements');
  const holdsBody = site.parts.length === 1 && (shape.kind === 'statements' || shape.broken);
  return isStatements && holdsBody && !startsWholeStatement(skeleton, site.from)
    ? 'the capture is statements, and the match stands where a value belongs'
    : undefined;
}

/** Why `code` cannot replace `span` as the unbraced body of an `if` or a loop. */
export function refusalAsBody(skeleton: Skeleton, span: Span, before: Shape, after: Shape): string | undefined {
  const { language } = skeleton;
  const first = after.tokens[0]?.text;
  const grows = after.statements > Math.max(1, before.statements) || (first === '#' && before.tokens[0]?.text !== '#');
  const vanishes = after.kind === 'empty' && /^[;{]$/.test(before.tokens.at(-1)?.text ?? '');
  const declares =
    /^(?:let|const|class)$/.test(first) && before.tokens[0]?.text !== first && language.has('optional-semicolons');
  if (first === 'if' && before.tokens[0]?.text !== 'if' && takesElse(skeleton, span, after)) {
    return 'the new "if" would take the "else" that follows';
  }
  if (!grows && !vanishes && !declares) return undefined;
  const { boundary, tokens } = statementBefore(skeleton, span.from);
  const isBody =
    ask(language, 'isBareBody', skeleton, span, after) ??
    (headOf(skeleton, boundary) !== undefined ||
      (/^(?:else|do)$/.test(boundary.text) && !language.blocks.length) ||
      tokens.some(({ text }) => text === '=>'));
  if (!isBody) return undefined;
  if (declares) return tokens.length ? undefined : `a "${first}" cannot be the unbraced body of an "if" or a loop`;
  return vanishes
    ? 'the next statement would become the body of this "if" or loop'
    : 'the unbraced body of this "if" or loop would become several statements';
}

function takesElse(skeleton: Skeleton, span: Span, after: Shape): boolean {
  if (!headOf(skeleton, tokenBefore(skeleton, span.from)) || after.tokens.some(({ text }) => text === 'else'))
    return false;
  const next = tokenAfter(skeleton, span.to);
  return (next.text === ';' ? tokenAfter(skeleton, next.to) : next).text === 'else';
}

function standsAlone({ skeleton, span, left, right }: Placement): boolean {
  const { language, text } = skeleton;
  if (right.kind !== 'free') return false;
  const opener = skeleton.enclosing(span.from);
  if (text.charAt(opener) === '(') {
    const inLoopHead = tokenBefore(skeleton, opener).text === 'for';
    return (
      inLoopHead &&
      left.kind === 'free' &&
      (left.token.text === '(' || left.token.text === ',' || (left.token.text === ';' && right.token.text !== ';'))
    );
  }
  const labelled =
    left.token.text === ':' && /^(?:case|default)$/.test(statementBefore(skeleton, span.from).tokens[0]?.text ?? '');
  if (!labelled && !startsStatement(skeleton, left.token)) return false;
  if (!language.has('line-ends'))
    return (
      right.token.text === ';' ||
      (language.has('optional-semicolons') && right.token.text !== ',' && right.token.text !== '}')
    );
  const inLiteral = opener >= 0 && ask(language, 'holdsStatements', skeleton, opener) === false;
  return !inLiteral && right.token.text !== ',' && (right.token.text !== '{' || right.token.broken);
}

function withoutParentheses({ skeleton, code, shape }: Placement): Shape {
  let [text, inner] = [code, shape];
  while (inner.tokens.length === 1 && inner.tokens[0].text === '(' && text.endsWith(')')) {
    text = text.slice(inner.tokens[0].to, -1).trim();
    const next = shapeOf(skeleton.language, text);
    if (!next.tokens.length) break;
    inner = next;
  }
  return inner;
}

import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { APPLICATION, shapeOf } from '../structure/shape';
import { statementBefore } from '../structure/statements';
import { nextToken, pastGroup, previousToken } from '../structure/tokens';
import type { Placement, Shape } from '../structure/types';

const NAME = /^[\w'-]+$/;

/** A space applies a function, but in a list it parts the items: `[ f(a) ]` has two. */
export const nix: Dialect = {
  application: (skeleton, { from }) => (isInList(skeleton, from) ? undefined : APPLICATION),
  pastPrimary(skeleton, token) {
    const set = token.text === 'rec' ? nextToken(skeleton, token.to) : undefined;
    return set?.text === '{' ? pastGroup(skeleton, set) : undefined;
  },
  judgeCall: (skeleton, { from }) => (isInList(skeleton, from) ? 'no' : undefined),

  /** `a/b` is a path, `a:b` a URL, and `<a>` a name to look up. */
  isHazardous({ skeleton, span, shape }) {
    const touches = /[/:<>.]/.test(skeleton.text.charAt(span.from - 1)) || /[/:<>]/.test(skeleton.text.charAt(span.to));
    const isName = /^[\w'.-]+$/.test(skeleton.text.of(span));
    return (touches && !isName) || (isInList(skeleton, span.from) && shape.kind !== 'operand') || undefined;
  },

  /** The table knows no application, so it does not judge code that has one, or stands in one. */
  fit(placement) {
    const { skeleton, span, code, shape, left, right } = placement;
    const before = shapeOf(skeleton.language, skeleton.text.of(span));
    if (!isCompound(shape) || !(before.kind === 'operand' || isCompound(before))) return undefined;
    if (before.kind !== 'operand' && outlineOf(skeleton, before) === outlineOf(skeleton, shape)) return undefined;
    const isBesideOperator = shape.kind === 'other' && (left.kind !== 'free' || right.kind !== 'free');
    const isLoose = outlineOf(skeleton, shape) !== '' && (isBesideOperator || right.kind === 'operand');
    return isArgument(placement) || right.kind === 'suffix' || isLoose ? `(${code})` : undefined;
  },

  refuse(placement) {
    const { skeleton, span, code } = placement;
    const original = skeleton.text.of(span);
    if (NAME.test(original) && !/^[\w'.-]+$|^"/.test(code) && isBinding(placement)) return 'only a name can stand here';
    const before = shapeOf(skeleton.language, original);
    const hasHead = placement.right.kind === 'operand' && outlineOf(skeleton, before) !== '';
    return isCompound(before) && (isArgument(placement) || hasHead)
      ? 'it is not a whole expression here: a space beside it binds tighter'
      : undefined;
  },
};

const isInList = (skeleton: Skeleton, offset: number): boolean =>
  skeleton.text.charAt(skeleton.enclosing(offset)) === '[';

const isArgument = ({ skeleton, span, left }: Placement): boolean =>
  left.kind === 'operand' || isInList(skeleton, span.from);

/** An expression of several operands, and no binding or piece of one. */
const isCompound = ({ kind, tokens }: Shape): boolean =>
  (kind === 'formula' || kind === 'other') &&
  !tokens.some(({ text }) => text === '=' || text === 'inherit') &&
  !/^(?:then|else|in|or|\.)$/.test(tokens[0].text) &&
  tokens.some(({ kind }) => kind !== 'operator');

/** Its operators and keywords. It is empty for a plain application. */
const outlineOf = ({ language }: Skeleton, { tokens }: Shape): string =>
  tokens
    .filter(({ kind, text }) => (kind === 'operator' && text !== '.') || language.keywords.has(text))
    .map(({ text }) => text)
    .join(' ');

/** An attribute that is set or inherited, or a parameter. */
function isBinding({ skeleton, span }: Placement): boolean {
  const [before, after] = [previousToken(skeleton, span.from).text, nextToken(skeleton, span.to).text];
  if (/^[=:@]$/.test(after) || before === '@' || (/^[{,]$/.test(before) && /^[,?}]$/.test(after))) return true;
  return (
    skeleton.text.charAt(skeleton.enclosing(span.from)) !== '(' &&
    statementBefore(skeleton, span.from).tokens[0]?.text === 'inherit'
  );
}

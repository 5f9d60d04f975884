import type { Dialect } from '../structure/dialect';
import { operandEnd } from '../structure/operands';
import { APPLICATION, isApplication, shapeOf } from '../structure/shape';
import { nextToken } from '../structure/tokens';
import type { Placement, Shape } from '../structure/types';

/** How much of a line is looked at, and how many parameters. */
const REACH = 200;
const MOST_PARAMETERS = 20;
/** The words of these lines are no function and its arguments. */
const DECLARATION = /^\s*(?:import|module|open|foreign|infix[lr]?|data|newtype|class|instance|deriving)\s[^=]*$/;

/** Haskell, ML and their kin: a space applies a function to one operand, and binds tighter than any operator. */
export const curried: Dialect = {
  application: (skeleton, { to }) => (DECLARATION.test(skeleton.text.lineBefore(to, REACH)) ? undefined : APPLICATION),

  /** `f . g` composes, and in `map .name` the dot starts an argument. */
  isLooseAccess: ({ text }, { from }) =>
    (/[ \t]/.test(text.charAt(from - 1)) && text.charAt(from) === '.') || undefined,

  standsBare: ({ skeleton, shape, left, right }) =>
    (isApplication(skeleton.language, shape) && left.kind !== 'operand' && right.kind !== 'suffix') || undefined,

  /** An application that takes the place of an argument. */
  fit({ skeleton, span, code, shape, left }) {
    const { language, text } = skeleton;
    const isArgument = left.operator === APPLICATION && shapeOf(language, text.of(span)).kind === 'operand';
    return isArgument && isApplication(language, shape) ? `(${code})` : undefined;
  },

  refuse(placement) {
    const { skeleton, span, shape, left } = placement;
    const { language } = skeleton;
    const before = shapeOf(language, skeleton.text.of(span));
    if (isTorn(placement, before))
      return 'it may not be a whole expression here: what stands beside it may bind tighter';
    if (!isApplication(language, before)) return undefined;
    if (left.operator === APPLICATION) return 'it is not a whole expression here: a space beside it binds tighter';
    const isHead = shape.kind === 'operand' || isApplication(language, shape);
    return !isHead && isDefined(placement) ? 'it is being defined here' : undefined;
  },
};

/** F# goes on with a chain of members on a line that starts with a dot. */
export const fsharp: Dialect = {
  isLooseAccess: () => false,
};

/** In Haskell and PureScript, `f r { a = 1 }` gives `f` one argument. */
export const recordUpdates: Dialect = {
  attaches: ({ text }, _, { from }) => /^\{\s*[\w']+\s*=(?!=)/.test(text.slice(from, from + REACH)) || undefined,
};

/** For code with both an application and an operator between its operands, which the table alone does not judge. */
function isTorn({ skeleton, left, right }: Placement, { kind, tokens }: Shape): boolean {
  if (kind !== 'other' || [tokens[0], tokens.at(-1)].some((token) => token?.kind === 'operator')) return false;
  const [before, after] = [left, right].map(({ operator }) =>
    operator ? (operator.level?.rank ?? Infinity) : -Infinity,
  );
  return tokens.some(({ text }) => {
    const own = skeleton.language.expressions?.binary.get(text);
    if (!own) return false;
    const [isLeftTorn, isRightTorn] = [own.groups !== 'right', own.groups !== 'left'];
    return (
      before > own.rank ||
      after > own.rank ||
      (before === own.rank && isLeftTorn) ||
      (after === own.rank && isRightTorn)
    );
  });
}

/** As `f x` is in `f x y = 1` at the margin, and after `let`. */
function isDefined({ skeleton, span, left }: Placement): boolean {
  const isFirst = skeleton.text.lineBefore(span.from, REACH) === '';
  if (!isFirst && !/^(?:let|rec|and|fun|where|inline)$/.test(left.token.text)) return false;
  for (let [end, count] = [span.to, 0]; end >= 0 && count < MOST_PARAMETERS; count++) {
    const token = nextToken(skeleton, end);
    if (/^[=|]$/.test(token.text)) return true;
    end = token.broken ? -1 : operandEnd(skeleton, end);
  }
  return false;
}

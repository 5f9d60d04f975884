import type { Language } from '../language/language';
import { ask } from '../structure/dialect';
import type { Operator, Shape, Side } from '../structure/types';

/** Whether the operator table says that an expression of this shape stays whole between these neighbours. */
export function holdsTogether(language: Language, shape: Shape, left: Side, right: Side): boolean {
  const table = language.expressions;
  if (!table || shape.kind === 'operand') return true;
  const inParentheses = left.token.text === '(' && right.token.text === ')';
  if (shape.tokens.some(({ text }) => table.ownBrackets.has(text))) return inParentheses;
  if (shape.list) return [left, right].every(({ kind }) => kind === 'free');
  return [left, right].every((side) => {
    if (side.kind === 'free') return true;
    if (shape.kind !== 'formula' || !side.operator) return false;
    return shape.operators.every((inner) =>
      bindsTighter(language, inner, side.operator as Operator, side === left ? 'left' : 'right'),
    );
  });
}

/** Whether a neighbour surely takes an operand away from this shape, so that the text is no expression of its own. */
export function isTornApart(language: Language, shape: Shape, left: Side, right: Side): boolean {
  // `new A().b` selects from the new object.
  if (shape.kind !== 'formula' || shape.operators.every(({ text }) => language.expressions?.constructs.has(text)))
    return false;
  const takes = (outer: Operator | undefined, inner: Operator, groups: string): boolean => {
    if (!outer?.level || !inner.level) return false;
    return (
      outer.level.rank > inner.level.rank ||
      (outer.level.rank === inner.level.rank &&
        (outer.level.groups === groups || (outer.level.groups === 'none' && !inner.prefix && !outer.prefix)))
    );
  };
  if (right.kind === 'suffix' || left.kind === 'member') return true;
  return shape.operators.some(
    (inner) => (!inner.prefix && takes(left.operator, inner, 'left')) || takes(right.operator, inner, 'right'),
  );
}

/** Such as `unsigned long` or `const char *`: what parentheses would break. */
export const isType = (language: Language, shape: Shape): boolean => ask(language, 'isType', language, shape) ?? false;

function bindsTighter(language: Language, inner: Operator, outer: Operator, side: 'left' | 'right'): boolean {
  if (!inner.level || !outer.level) return false;
  if (
    language.expressions?.unmixed.some(
      (pair) => inner.text !== outer.text && pair.includes(inner.text) && pair.includes(outer.text),
    )
  )
    return false;
  const power = [inner, outer].some(({ text, prefix }) => text === '**' && !prefix);
  if (power && language.has('sign-before-power') && (side === 'left' ? outer.prefix : inner.prefix)) return false;
  if (inner.level.rank !== outer.level.rank) return inner.level.rank > outer.level.rank;
  return outer.level.groups === (side === 'left' ? 'right' : 'left');
}

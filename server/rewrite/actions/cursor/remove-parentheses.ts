import type { Skeleton } from '../../../skeleton/skeleton';
import { ask } from '../../../structure/dialect';
import { trimmed } from '../../../structure/lists';
import { isApplied, isCast, isHead, leadsToExpression } from '../../../structure/operands';
import { shapeOf } from '../../../structure/shape';
import { leftSide, rightSide } from '../../../structure/sides';
import { previousToken } from '../../../structure/tokens';
import type { Placement } from '../../../structure/types';
import { holdsTogether, isType } from '../../grouping';
import { isHazardous, joinsLineAbove } from '../../hazards';
import { indentationAt } from '../../layout/indent';
import type { CursorAction } from './cursor-action';
import { openerPlaces } from './list-places';

/** `a + (b * c)` becomes `a + b * c`. */
export const removeParentheses: CursorAction = {
  places: openerPlaces,
  plan(skeleton, opener) {
    const { language, text } = skeleton;
    const closer = text.charAt(opener) === '(' ? skeleton.partner(opener) : -1;
    if (closer < 0 || !language.expressions?.binary.size || !onlyGroups(skeleton, opener)) return undefined;
    const span = { from: opener, to: closer + 1 };
    const inside = trimmed(skeleton, { from: opener + 1, to: closer });
    // As in `return(a)`.
    const [lead, trail] = [opener - 1, span.to].map((at) => (language.isWordChar(text.charAt(at)) ? ' ' : ''));
    const code = lead + text.of(inside) + trail;
    const [left, right] = [leftSide(skeleton, span.from), rightSide(skeleton, span.to)];
    if (!needsNone({ skeleton, span, left, right, code, shape: shapeOf(language, code) })) return undefined;
    const shift = { from: indentationAt(skeleton, inside.from), to: indentationAt(skeleton, opener) };
    return {
      title: 'Remove the parentheses',
      site: () => ({ ...span, parts: [lead, { ...inside, shift }, trail], structural: false, keepsTree: true }),
    };
  },
};

/** They belong to no callee, keyword or declaration. */
function onlyGroups(skeleton: Skeleton, opener: number): boolean {
  const { language } = skeleton;
  const before = previousToken(skeleton, opener);
  if (isApplied(skeleton, opener) || isHead(language, before) || language.expressions?.constructs.has(before.text))
    return false;
  const startsLine = before.broken && language.hasLineStatements;
  return before.kind !== 'word' || startsLine || (leadsToExpression(language, before.text) && before.text !== 'sizeof');
}

function needsNone(placement: Placement): boolean {
  const { skeleton, span, left, right, code, shape } = placement;
  const { language } = skeleton;
  const isExpression =
    (shape.kind === 'operand' || shape.kind === 'formula') && !shape.list && !isType(language, shape);
  if (!isExpression || shape.endsInLineComment || shape.operators.some(({ level }) => !level)) return false;
  if ([left, right].some(({ kind }) => /^(?:operand|member|unknown)$/.test(kind))) return false;
  // They may hold a function's parameters, or the targets of an assignment.
  if (/^(?:[=-]>|=|<-)$/.test(right.token.text)) return false;
  // In Groovy's `[(key): 1]`, they make the key a value.
  if (right.token.text === ':' && /^[[{,]$/.test(left.token.text) && !language.spec.grammar) return false;
  if (/^[-+*&(]/.test(right.token.text) && isCast(skeleton, previousToken(skeleton, span.to))) return false;
  return (
    holdsTogether(language, shape, left, right) &&
    !isHazardous(placement) &&
    !joinsLineAbove(placement, code) &&
    !ask(language, 'refuse', placement, false) &&
    !ask(language, 'needsOwnParentheses', placement)
  );
}

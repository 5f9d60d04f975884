import type { Skeleton } from '../../skeleton/skeleton';
import { endsOperand, isReserved, startsOperand } from '../../structure/operands';
import { shapeOf } from '../../structure/shape';
import { leftSide, rightSide } from '../../structure/sides';
import { isAmongAttributes } from '../../structure/tags';
import { nextToken, previousToken } from '../../structure/tokens';
import type { Span } from '../../text/span';
import { endsWholeStatement, startsWholeStatement } from '../bounds';

import { joins } from './statements';

/** Whether it is an operand, as against a fragment such as `.trim()`, `await` or `std::`. */
export function isNeeded(skeleton: Skeleton, site: Span): boolean {
  const { language, text } = skeleton;
  const [left, right] = [leftSide(skeleton, site.from), rightSide(skeleton, site.to)];
  const { kind, tokens } = shapeOf(language, text.of(site));
  const [starts, ends] = [startsWholeStatement(skeleton, site.from), endsWholeStatement(skeleton, site.to)];
  if (isAmongAttributes(skeleton, site.from) && left.token.text !== '=') return false;
  if (!language.expressions) {
    const isCommand = language.spec.emptyBlock !== undefined && tokens[0].kind === 'word' && /\s/.test(text.of(site));
    return (starts && joins(skeleton, right.token)) || (isCommand && starts !== ends);
  }
  const isKeywords = tokens.every((token) => isReserved(language, token.text));
  const wantsValue =
    !starts &&
    left.token.kind === 'operator' &&
    (left.kind === 'operator' || language.expressions.opens.has(left.token.text));
  // The body of `function(x) f(x)`, or the start of `print *, a, b`.
  if (
    !isKeywords &&
    !continuesOperand(skeleton, site) &&
    (right.kind === 'free' || ends) &&
    (wantsValue ||
      (ends &&
        left.token.text === ')' &&
        language.has('line-ends') &&
        tokens[0].kind === 'word' &&
        !isReserved(language, tokens[0].text)) ||
      (starts && right.token.text === ','))
  )
    return true;
  // As `@deprecated` is in `@deprecated("why")`.
  if (starts && right.kind === 'suffix' && right.token.from === site.to && tokens.at(-1)?.kind === 'word') return true;
  const leadsDeclaration =
    right.kind === 'unknown' &&
    right.token.kind === 'word' &&
    starts &&
    !/^(?:if|unless|for|foreach|while|until)$/.test(right.token.text);
  const standsBesideWord =
    leadsDeclaration || [left, right].some((side) => side.kind === 'operand' && !side.token.broken);
  const isValue =
    kind === 'operand' ||
    kind === 'formula' ||
    (tokens.length > 1 && startsOperand(language, tokens[0]) && (right.kind === 'free' || tokens.at(-1)?.text === ';'));
  return isValue && !standsBesideWord && !continuesOperand(skeleton, site);
}

/** As `+ 1` does in `a + 1`, or `[0]` in `a[0]`. */
function continuesOperand(skeleton: Skeleton, { from }: Span): boolean {
  const before = previousToken(skeleton, from);
  return nextToken(skeleton, from).kind !== 'word' && endsOperand(skeleton, before) && !before.broken;
}

import type { Skeleton } from '../../skeleton/skeleton';
import { positionalArgument } from '../../structure/lists';
import { endsOperand, leadsToExpression, operandEnd, operandStart } from '../../structure/operands';
import { tokenBefore } from '../../structure/statements';
import { nextToken, previousToken } from '../../structure/tokens';
import type { Span } from '../../text/span';
import type { Site } from '../site';
import type { Action } from './action';
import { Inference } from './containers/inference';
import type { Type } from './containers/types';
import { chainFrom, openersAround, quoted, tokensReading } from './places';

const CAVEAT = '(throws on a bad index or a missing key)';
const BY_HAND = "if it has a sequence's .at(), use the action at the cursor";

interface Subscript {
  readonly site: Site;
  readonly receiver: Span;
  readonly index: Span;
}

/** `v[i]` becomes `v.at(i)`, and `(*p)[i]` becomes `p->at(i)`. */
export const indexToAt: Action = {
  at(skeleton, { from }) {
    const name = [...chainFrom(skeleton, from)].at(-1);
    let types: Inference | undefined;
    for (const opener of [...(name ? [nextToken(skeleton, name.to).from] : []), ...openersAround(skeleton, from)]) {
      const subscript = subscriptAt(skeleton, opener);
      if (!subscript) continue;
      types ??= new Inference(skeleton, 'likely');
      if (!lacksAt(types, types.typeAt(subscript.receiver)))
        return { title: `Replace [] with .at() ${CAVEAT}`, sites: [subscript.site] };
    }
    return undefined;
  },

  *all(skeleton) {
    let types: Inference | undefined;
    for (const { from } of tokensReading(skeleton, '[')) {
      const subscript = subscriptAt(skeleton, from);
      if (!subscript) continue;
      types ??= new Inference(skeleton, 'certain');
      yield { ...subscript.site, refusal: refusalInBulk(skeleton, types, subscript) };
    }
  },

  bulkTitle: () => 'Replace every [] of a sequence with .at() (throws on a bad index)',
};

const lacksAt = (types: Inference, type: Type): boolean =>
  type.kind === 'raw' ||
  type.kind === 'handle' ||
  (type.kind === 'foreign' && type.lacksAt === true) ||
  types.lacks(type, 'at');

function refusalInBulk(skeleton: Skeleton, types: Inference, { site, receiver, index }: Subscript): string | undefined {
  const type = types.typeAt(receiver);
  const name = quoted(skeleton, receiver);
  if (type.kind === 'raw') return `${name} is a pointer or a built-in array, which has no .at()`;
  if (lacksAt(types, type)) return `the type of ${name} has no .at()`;
  if (type.kind === 'map') return `${name} is a map, where .at() would not insert a missing key`;
  if (type.kind === 'mixed') return `${name} depends on a name that is declared with different types; ${BY_HAND}`;
  if ('name' in type) return `${name} has the type ${type.name}, which is no standard sequence; ${BY_HAND}`;
  if (type.kind !== 'sequence') return `this file does not show the type of ${name}; ${BY_HAND}`;
  if (/^[\w.>-]+(?:size|length)\(\)$/.test(skeleton.text.of(index).trim()))
    return 'the index is a size, and .at() throws at the end';
  return takesAddress(skeleton, site)
    ? 'its address is taken, perhaps at the end or of an empty sequence, where .at() throws; consider .data()'
    : undefined;
}

function takesAddress(skeleton: Skeleton, { from, to }: Span): boolean {
  let node = skeleton.tree()?.rootNode.descendantForIndex(from, to)?.parent;
  while (node?.type === 'parenthesized_expression') node = node.parent;
  // The grammar reads `(Byte)&v[0]` as a bitwise and.
  const isAfterCast = node?.type === 'binary_expression' && node.firstChild?.type === 'parenthesized_expression';
  return (
    (node?.type === 'pointer_expression' || isAfterCast) &&
    previousToken(skeleton, node?.lastChild?.startIndex ?? 0).text === '&'
  );
}

function subscriptAt(skeleton: Skeleton, opener: number): Subscript | undefined {
  const { text } = skeleton;
  const closer = text.charAt(opener) === '[' ? skeleton.partner(opener) : -1;
  const last = previousToken(skeleton, opener);
  const from =
    closer < 0 || last.kind === 'string' || !endsOperand(skeleton, last) ? -1 : operandStart(skeleton, opener);
  const argument = from < 0 ? undefined : positionalArgument(skeleton, opener, closer);
  if (!argument || text.charAt(opener + 1) === '[' || !isSubscript(skeleton, from, opener)) return undefined;
  const starred =
    text.slice(from, from + 2) === '(*' &&
    skeleton.partner(from) === last.from &&
    operandEnd(skeleton, from + 2) === last.from &&
    /\w/.test(text.charAt(from + 2));
  const owner = starred ? [{ from: from + 2, to: last.from }, '->at('] : [{ from, to: last.to }, '.at('];
  const site = { from, to: closer + 1, parts: [...owner, argument, ')'], structural: true };
  return { site, receiver: { from, to: last.to }, index: argument };
}

/** As against a declaration, `new T[n]` or a type. */
function isSubscript(skeleton: Skeleton, from: number, opener: number): boolean {
  const before = tokenBefore(skeleton, from);
  if (before.text === 'new' || (before.kind === 'word' && !leadsToExpression(skeleton.language, before.text)))
    return false;
  const list = skeleton.tree()?.rootNode.descendantForIndex(opener, opener + 1)?.parent;
  if (list && !list.parent?.hasError && list.type !== 'preproc_def' && list.type !== 'preproc_function_def')
    return list.type.startsWith('subscript');
  return !/^[*&,>]/.test(before.text);
}

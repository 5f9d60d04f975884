import type { Skeleton } from '../../skeleton/skeleton';
import { positionalArgument } from '../../structure/lists';
import { endsOperand, leadsToExpression, operandEnd, operandStart } from '../../structure/operands';
import { tokenBefore } from '../../structure/statements';
import { nextToken, previousToken } from '../../structure/tokens';
import type { Site } from '../site';
import type { Action } from './action';
import { isRawArray, lastNameBefore, mapNames } from './declarations';
import { chainFrom, openersAround, tokensReading } from './places';

const CAVEAT = '(throws on a bad index or a missing key)';

/** `v[i]` becomes `v.at(i)`, and `(*p)[i]` becomes `p->at(i)`. */
export const indexToAt: Action = {
  at(skeleton, { from }) {
    const name = [...chainFrom(skeleton, from)].at(-1);
    for (const opener of [...(name ? [nextToken(skeleton, name.to).from] : []), ...openersAround(skeleton, from)]) {
      const site = siteFor(skeleton, opener, (receiver) => isRawArray(skeleton, receiver));
      if (site && !site.refusal) return { title: `Replace [] with .at() ${CAVEAT}`, sites: [site] };
    }
    return undefined;
  },

  *all(skeleton) {
    const maps = mapNames(skeleton);
    const raw = new Map<string, boolean>();
    for (const { from } of tokensReading(skeleton, '[')) {
      const site = siteFor(
        skeleton,
        from,
        (name) => raw.get(name) ?? (raw.set(name, isRawArray(skeleton, name)).get(name) as boolean),
      );
      const receiver = lastNameBefore(skeleton, from);
      if (site)
        yield maps.has(receiver)
          ? { ...site, refusal: `"${receiver}" is a map, where .at() would not insert a missing key` }
          : site;
    }
  },

  bulkTitle: () => `Replace every [] with .at() ${CAVEAT}`,
};

function siteFor(skeleton: Skeleton, opener: number, isRaw: (name: string) => boolean): Site | undefined {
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
  let base = last;
  while (base.text === ']') base = previousToken(skeleton, skeleton.partner(base.from));
  return !starred && base.kind === 'word' && isRaw(base.text)
    ? { ...site, refusal: `"${base.text}" is a pointer or a built-in array, which has no .at()` }
    : site;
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

import type { Skeleton } from '../../skeleton/skeleton';
import { codeIn, positionalArgument } from '../../structure/lists';
import { operandStart } from '../../structure/operands';
import { nextToken, previousToken, type Token } from '../../structure/tokens';
import type { Span } from '../../text/span';
import type { Site } from '../site';
import type { Action } from './action';
import { Inference } from './containers/inference';
import { lastNameBefore, mapNames } from './containers/map-names';
import { pointeeOf, type Type } from './containers/types';
import { chainFrom, openersAround, quoted, tokensReading } from './places';

const INTEGER = /^(?:\d[\d_]*|0[xob][\da-f_]+)$/i;
/** An index that `at` and `[]` surely read differently: negative, fractional, or no number. */
const DIFFERS = /^[(\s]*(?:[-~'"`]|\d*\.\d|0\s*-|(?:NaN|undefined|null|true|false)\b)/;
const BY_HAND = 'if its [] does what its .at() does, use the action at the cursor';

interface Access {
  readonly site: Site;
  readonly index: string;
  /** The last name in `owner`. */
  readonly receiver: string;
  readonly owner: Span;
  readonly argument: Span;
  readonly isThroughPointer: boolean;
}

/** What `at` does that `[]` does not. */
interface Difference {
  /** It is sure to matter here, so there is nothing to offer. */
  excludes(access: Access): boolean;
  /** The receiver is sure to have no `[]`. */
  lacksIndex?(skeleton: Skeleton, access: Access): boolean;
  caveat(index: string): string;
  /** Gives the reason, if any, why an access must not be rewritten unseen. */
  inBulk(skeleton: Skeleton): (access: Access) => string | undefined;
}

/** Where `at` checks its index or key. */
export const checkedAtToIndex = atToIndex({
  excludes: () => false,
  caveat: () => ' (drops the bounds check; a map would insert a missing key)',
  lacksIndex(skeleton, access) {
    const types = new Inference(skeleton, 'likely');
    const type = types.typeAt(access.owner);
    return types.lacks(access.isThroughPointer ? pointeeOf(type) : type, 'operator[]');
  },
  inBulk(skeleton) {
    let types: Inference | undefined;
    let maps: Set<string> | undefined;
    return (access) => {
      types ??= new Inference(skeleton, 'likely');
      const type = receiverType(types, access);
      const name = quoted(skeleton, access.owner);
      if (type.kind === 'sequence') return undefined;
      if (type.kind === 'map') return `${name} is a map, where [] would insert a missing key`;
      if (type.kind === 'mixed') return `${name} depends on a name that is declared with different types; ${BY_HAND}`;
      if ('name' in type) return `${name} has the type ${type.name}, which is no standard sequence; ${BY_HAND}`;
      maps ??= mapNames(skeleton);
      const key = types.typeAt(access.argument);
      const hasKey = /^\s*\w*"/.test(access.index) || (key.kind === 'sequence' && key.isText);
      return hasKey || maps.has(access.receiver)
        ? `${name} is used like a map, where [] would insert a missing key; ${BY_HAND}`
        : undefined;
    };
  },
});

function receiverType(types: Inference, { owner, isThroughPointer }: Access): Type {
  const type = types.typeAt(owner);
  // An alias from a header may stand for a pointer to anything.
  return isThroughPointer && !('name' in type) ? pointeeOf(type) : type;
}

/** Where `at` counts a negative index from the end. */
export const relativeAtToIndex = atToIndex({
  excludes: ({ index, receiver }) => DIFFERS.test(index) || receiver === 'super',
  caveat: (index) => (INTEGER.test(index) ? '' : ' (a negative index would no longer count from the end)'),
  inBulk:
    () =>
    ({ index }) =>
      INTEGER.test(index) ? undefined : 'the index may be negative, and then .at() counts from the end',
});

/** `v.at(i)` becomes `v[i]`, and `p->at(i)` becomes `(*p)[i]`. */
function atToIndex({ excludes, lacksIndex, caveat, inBulk }: Difference): Action {
  return {
    at(skeleton, { from }) {
      const names = [
        ...chainFrom(skeleton, from),
        ...[...openersAround(skeleton, from)].map((opener) => previousToken(skeleton, opener)),
      ];
      for (const name of names) {
        const access = name.text === 'at' ? accessAt(skeleton, name) : undefined;
        if (access && !excludes(access) && !lacksIndex?.(skeleton, access))
          return { title: `Replace .at() with []${caveat(access.index)}`, sites: [access.site] };
      }
      return undefined;
    },

    *all(skeleton) {
      const refusalOf = inBulk(skeleton);
      for (const name of tokensReading(skeleton, 'at')) {
        const access = accessAt(skeleton, name);
        if (access && !excludes(access)) yield { ...access.site, refusal: refusalOf(access) };
      }
    },

    bulkTitle: () => `Replace every .at() with []${caveat('0')}`,
  };
}

function accessAt(skeleton: Skeleton, name: Token): Access | undefined {
  const access = previousToken(skeleton, name.from);
  const opener = nextToken(skeleton, name.to);
  if (!/^(?:\.|->|\?\.)$/.test(access.text) || opener.text !== '(') return undefined;
  const closer = skeleton.partner(opener.from);
  const argument = closer < 0 ? undefined : positionalArgument(skeleton, opener.from, closer);
  const from = operandStart(skeleton, access.from);
  if (!argument || from < 0) return undefined;
  const owner = { from, to: previousToken(skeleton, access.from).to };
  const index = codeIn(skeleton, argument);
  const receiver = lastNameBefore(skeleton, owner.to);
  const head = access.text === '->' ? ['(*', owner, ')['] : [owner, access.text === '?.' ? '?.[' : '['];
  const site = { from, to: closer + 1, parts: [...head, argument, ']'], structural: true };
  return { site, index, receiver, owner, argument, isThroughPointer: access.text === '->' };
}

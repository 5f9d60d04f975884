import type { Skeleton } from '../../skeleton/skeleton';
import { codeIn, positionalArgument } from '../../structure/lists';
import { operandStart } from '../../structure/operands';
import { nextToken, previousToken, type Token } from '../../structure/tokens';
import type { Site } from '../site';
import type { Action } from './action';
import { lastNameBefore, mapNames } from './declarations';
import { chainFrom, openersAround, tokensReading } from './places';

const INTEGER = /^(?:\d[\d_]*|0[xob][\da-f_]+)$/i;
/** An index that `at` and `[]` surely read differently: negative, fractional, or no number. */
const DIFFERS = /^[(\s]*(?:[-~'"`]|\d*\.\d|0\s*-|(?:NaN|undefined|null|true|false)\b)/;

interface Access {
  readonly site: Site;
  readonly index: string;
  readonly receiver: string;
}

/** What `at` does that `[]` does not. */
interface Difference {
  /** It is sure to matter here, so there is nothing to offer. */
  excludes(access: Access): boolean;
  caveat(index: string): string;
  /** Gives the reason, if any, why an access must not be rewritten unseen. */
  inBulk(skeleton: Skeleton): (access: Access) => string | undefined;
}

/** Where `at` checks its index or key. */
export const checkedAtToIndex = atToIndex({
  excludes: () => false,
  caveat: () => ' (drops the bounds check; a map would insert a missing key)',
  inBulk(skeleton) {
    let maps: Set<string> | undefined;
    return ({ receiver }) => {
      maps ??= mapNames(skeleton);
      return maps.has(receiver) ? `"${receiver}" is a map, where [] would insert a missing key` : undefined;
    };
  },
});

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
function atToIndex({ excludes, caveat, inBulk }: Difference): Action {
  return {
    at(skeleton, { from }) {
      const names = [
        ...chainFrom(skeleton, from),
        ...[...openersAround(skeleton, from)].map((opener) => previousToken(skeleton, opener)),
      ];
      for (const name of names) {
        const access = name.text === 'at' ? accessAt(skeleton, name) : undefined;
        if (access && !excludes(access))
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
  return { site: { from, to: closer + 1, parts: [...head, argument, ']'], structural: true }, index, receiver };
}

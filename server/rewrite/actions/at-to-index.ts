import type { Skeleton } from '../../skeleton/skeleton';
import { codeIn, positionalArgument } from '../../structure/arguments';
import { operandStart } from '../../structure/operands';
import { nextToken, previousToken, type Token } from '../../structure/tokens';
import type { Site } from '../site';
import type { Action } from './action';
import { lastNameBefore, mapNames } from './declarations';
import { chainFrom, openersAround, tokensReading } from './places';

const INTEGER = /^(?:\d[\d_]*|0[xob][\da-f_]+)$/i;
/** A JavaScript index that `at` and `[]` surely read differently: negative, fractional, or no number. */
const DIFFERS = /^[(\s]*(?:[-~'"`]|\d*\.\d|0\s*-|(?:NaN|undefined|null|true|false)\b)/;

/** `v.at(i)` becomes `v[i]`, and `p->at(i)` becomes `(*p)[i]`. */
export const atToIndex: Action = {
  at(skeleton, { from }) {
    const names = [
      ...chainFrom(skeleton, from),
      ...[...openersAround(skeleton, from)].map((opener) => previousToken(skeleton, opener)),
    ];
    for (const name of names) {
      const found = name.text === 'at' ? siteFor(skeleton, name) : undefined;
      if (found) return { title: `Replace .at() with []${caveat(skeleton, found.index)}`, sites: [found.site] };
    }
    return undefined;
  },

  *all(skeleton) {
    let maps: Set<string> | undefined;
    for (const name of tokensReading(skeleton, 'at')) {
      const found = siteFor(skeleton, name);
      if (!found) continue;
      if (isScript(skeleton)) {
        yield INTEGER.test(found.index)
          ? found.site
          : { ...found.site, refusal: 'the index may be negative, and then .at() counts from the end' };
      } else {
        maps ??= mapNames(skeleton);
        yield maps.has(found.receiver)
          ? { ...found.site, refusal: `"${found.receiver}" is a map, where [] would insert a missing key` }
          : found.site;
      }
    }
  },

  bulkTitle: (skeleton) => `Replace every .at() with []${caveat(skeleton, '0')}`,
};

const isScript = ({ language }: Skeleton): boolean => language.has('binds-this');

function caveat(skeleton: Skeleton, index: string): string {
  if (!isScript(skeleton)) return ' (drops the bounds check; a map would insert a missing key)';
  return INTEGER.test(index) ? '' : ' (a negative index would no longer count from the end)';
}

function siteFor(skeleton: Skeleton, name: Token): { site: Site; index: string; receiver: string } | undefined {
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
  if (isScript(skeleton) && (DIFFERS.test(index) || receiver === 'super')) return undefined;
  const head = access.text === '->' ? ['(*', owner, ')['] : [owner, access.text === '?.' ? '?.[' : '['];
  return { site: { from, to: closer + 1, parts: [...head, argument, ']'], structural: true }, index, receiver };
}

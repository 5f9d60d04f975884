import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import type { Token } from '../structure/tokens';
import { answer } from './lines';

export const css: Dialect = {
  endsBetween: (skeleton, before, after) =>
    answer(before.text === ';' || (closesBlock(skeleton, before) && !goesOn(skeleton, after))),
};

/** The braces of `#{$a}` and `@{a}` are part of a name or a value. */
const closesBlock = (skeleton: Skeleton, { text, from }: Token): boolean =>
  text === '}' && !/[#@]/.test(skeleton.text.charAt(skeleton.partner(from) - 1));

const goesOn = (skeleton: Skeleton, { text, from }: Token): boolean =>
  text === ';' || skeleton.text.slice(from, from + 5) === '@else';

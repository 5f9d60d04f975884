import type { Dialect } from '../structure/dialect';
import { previousToken } from '../structure/tokens';

export const cpp: Dialect = {
  /** `Foo x(Bar());` declares a function. */
  isHazardous({ skeleton, code, left }) {
    if (left.token.text !== '(' || !/^(?:[\w:]+::)?[A-Z][\w:<>, ]*\(\w*\)$/.test(code)) return undefined;
    const name = previousToken(skeleton, left.token.from);
    const type = previousToken(skeleton, name.from);
    const followsType =
      type.text === '>' || (type.kind === 'word' && !skeleton.language.expressions?.opens.has(type.text));
    return (name.kind === 'word' && followsType) || undefined;
  },
};

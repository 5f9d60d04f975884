import { groupSource, translateRegex, withoutGroups } from '../base/regex';
import type { BlockSpec } from './schema';

export type BlockRole = 'open' | 'middle' | 'close';

/** One kind of block, such as `if`…`else`…`end`. Each of its regexes finds its words by itself. */
export interface Block {
  readonly spec: BlockSpec;
  readonly regexes: readonly (readonly [BlockRole, RegExp])[];
  /** The group whose text an opener and its closer share. */
  readonly shared?: string;
}

export function compileBlock(spec: BlockSpec, ignoreCase = false): Block {
  const open = translateRegex(spec.open);
  const shared = open.names.find((name) => spec.close.includes(`\\k<${name}>`));
  // A closer is found before its opener is known, so a reference becomes the group that it refers to.
  const standalone = (regex: string): string => {
    const { source, names } = translateRegex(regex, open.names);
    let isNamed = names.includes(shared ?? '');
    return source.replace(/\\(?:k<([^>]*)>|.)/gs, (whole, name?: string) => {
      if (name === undefined || names.includes(name)) return whole;
      const group = withoutGroups(groupSource(open.source, name));
      if (name !== shared || isNamed) return group;
      isNamed = true;
      return `(?<${name}>${group})`;
    });
  };
  const flags = `gmu${ignoreCase ? 'i' : ''}${spec.tag ? 'd' : ''}`;
  const regexes: [BlockRole, RegExp][] = [['close', new RegExp(standalone(spec.close), flags)]];
  if (spec.middle) regexes.push(['middle', new RegExp(standalone(spec.middle), flags)]);
  return { spec, shared, regexes: [...regexes, ['open', new RegExp(open.source, flags)]] };
}

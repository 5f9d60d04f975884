import { translateRegex } from '../base/regex';
import type { ExpressionsSpec } from './schema';
import type { Trait } from './traits';

/** A higher `rank` binds tighter. */
export interface Level {
  readonly rank: number;
  readonly groups: 'left' | 'right' | 'none';
}

export interface Expressions {
  readonly binary: ReadonlyMap<string, Level>;
  readonly prefix: ReadonlyMap<string, Level>;
  readonly access: ReadonlySet<string>;
  readonly postfix: ReadonlySet<string>;
  readonly opens: ReadonlySet<string>;
  readonly closes: ReadonlySet<string>;
  readonly declares: ReadonlySet<string>;
  readonly values: ReadonlySet<string>;
  readonly ownBrackets: ReadonlySet<string>;
  readonly continues: ReadonlySet<string>;
  readonly bareLists: ReadonlySet<string>;
  readonly looser: ReadonlySet<string>;
  readonly callees: ReadonlySet<string>;
  readonly sigils: ReadonlySet<string>;
  readonly constructs: ReadonlySet<string>;
  readonly notCallees: ReadonlySet<string>;
  readonly needsCall: ReadonlySet<string>;
  readonly misparsed: ReadonlySet<string>;
  readonly unmixed: readonly (readonly string[])[];
  readonly notPositional?: RegExp;
  readonly lastItem?: RegExp;
  readonly traits: ReadonlySet<Trait>;
}

export function compileExpressions(spec: ExpressionsSpec): Expressions {
  const binary = new Map<string, Level>();
  const prefix = new Map<string, Level>();
  (spec.operators ?? []).forEach((line, rank) => {
    let level: Level = { rank, groups: 'right' };
    let table = binary;
    for (const word of wordsOf(line)) {
      if (word === 'left' || word === 'right' || word === 'none') level = { rank, groups: word };
      else if (word === 'prefix') table = prefix;
      // In a table, ~ joins the two words of one operator: is~not.
      else table.set(word.replace(/(?<=\w)~(?=\w)/, ' '), level);
    }
  });
  return {
    binary,
    prefix,
    access: new Set(wordsOf(spec.access ?? '.')),
    postfix: new Set(wordsOf(spec.postfix)),
    opens: new Set(wordsOf(spec.opens ?? '= return')),
    closes: new Set(wordsOf(spec.closes)),
    declares: new Set(wordsOf(spec.declares)),
    values: new Set(wordsOf(spec.values)),
    ownBrackets: new Set(wordsOf(spec.ownBrackets)),
    continues: new Set(wordsOf(spec.continues ?? 'else catch finally')),
    bareLists: new Set(wordsOf(spec.bareLists)),
    looser: new Set(wordsOf(spec.looser)),
    callees: new Set(wordsOf(spec.callees)),
    sigils: new Set(wordsOf(spec.sigils ?? '::')),
    constructs: new Set(wordsOf(spec.constructs ?? 'new')),
    notCallees: new Set(wordsOf(spec.notCallees ?? 'this super')),
    needsCall: new Set(wordsOf(spec.needsCall)),
    misparsed: new Set(wordsOf(spec.misparsed)),
    unmixed: (spec.unmixed ?? []).map(wordsOf),
    notPositional: regexOf(spec.notPositional),
    lastItem: regexOf(spec.lastItem),
    traits: new Set(spec.traits ?? (spec.operators ? [] : ['line-ends'])),
  };
}

const regexOf = (source?: string): RegExp | undefined =>
  source ? new RegExp(translateRegex(source).source, 'u') : undefined;

export function wordsOf(list: string | readonly string[] = ''): string[] {
  return typeof list === 'string' ? list.split(/\s+/).filter(Boolean) : [...list];
}

// What a rule's conditions hold, as written.
import type { Condition, ConditionKeys, VariantSpec } from './schema';
import type { KeyPath } from './source';

export const PATTERN_KEYS = ['is', 'has', 'inside', 'followedBy', 'precededBy'] as const;
export const KIND_KEYS = ['kind', 'insideKind', 'parentKind'] as const;

export interface Written {
  readonly keys: ConditionKeys;
  readonly path: KeyPath;
  /** It is a regex that stands alone, so `path` leads to that and not to its `match`. */
  readonly isBare: boolean;
}

export const keysOf = (condition: Condition): ConditionKeys =>
  typeof condition === 'string' ? { match: condition } : condition;

/** Each condition of a variant, and each that lies in those. */
export function conditionsOf({ where = {}, ifFile, let: computed = {} }: VariantSpec): Written[] {
  return [
    ...Object.entries(where).flatMap(([name, condition]) => within(condition, ['where', name])),
    ...within(ifFile, ['ifFile']),
    ...Object.entries(computed).flatMap(([name, own]) => within(own.where, ['let', name, 'where'])),
  ];
}

export function within(condition: Condition | undefined, path: KeyPath = []): Written[] {
  if (condition === undefined) return [];
  const keys = keysOf(condition);
  const listed = (key: 'any' | 'all'): Written[] =>
    (keys[key] ?? []).flatMap((each, at) => within(each, [...path, key, at]));
  return [
    { keys, path, isBare: typeof condition === 'string' },
    ...within(keys.not, [...path, 'not']),
    ...listed('any'),
    ...listed('all'),
  ];
}

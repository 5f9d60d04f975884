import type { Node } from 'web-tree-sitter';

/** As much of a type as decides between `[]` and `at`. */
export type Type =
  /** `raw` is a pointer or a built-in array. `handle` is a smart pointer, an iterator or an optional. */
  | { readonly kind: 'sequence' | 'map' | 'raw' | 'handle'; readonly element: Type; readonly isText?: boolean }
  | { readonly kind: 'class'; readonly name: string; readonly body: Node }
  /** A type that the file names, but does not define. */
  | { readonly kind: 'foreign'; readonly name: string; readonly lacksAt?: boolean }
  /** `mixed` is what declarations that disagree come to. */
  | { readonly kind: 'unknown' | 'mixed' };

export const UNKNOWN: Type = { kind: 'unknown' };
export const RAW: Type = { kind: 'raw', element: UNKNOWN };
const TEXT: Type = { kind: 'sequence', element: UNKNOWN, isText: true };

/** The type that a name of the standard library stands for. */
export function libraryType(name: string, argument: (index: number) => Type): Type | undefined {
  if (/^(?:vector|array|deque|inplace_vector)$/.test(name)) return { kind: 'sequence', element: argument(0) };
  if (/^(?:w|u8|u16|u32|basic_)?string(?:_view)?$/.test(name)) return TEXT;
  if (/^(?:unordered_|flat_)?map$/.test(name)) return { kind: 'map', element: argument(1) };
  if (/^(?:(?:make_)(?:unique|shared)|(?:unique|shared)_ptr|optional)$/.test(name))
    return { kind: 'handle', element: argument(0) };
  if (/^(?:bitset|valarray|initializer_list|w?[cs]match|match_results)$/.test(name))
    return { kind: 'foreign', name, lacksAt: true };
  return undefined;
}

/** What a member function of a standard container or smart pointer returns. */
export function resultOf(owner: Type, method: string): Type {
  if (/^(?:c_str|data)$/.test(method) && owner.kind !== 'map' && owner.kind !== 'handle')
    return owner.kind === 'sequence' ? { kind: 'raw', element: owner.element } : method === 'c_str' ? RAW : UNKNOWN;
  if (owner.kind === 'map') return method === 'at' ? owner.element : UNKNOWN;
  if (owner.kind === 'handle')
    return method === 'get' ? { kind: 'raw', element: owner.element } : method === 'value' ? owner.element : UNKNOWN;
  if (owner.kind !== 'sequence') return UNKNOWN;
  if (/^(?:at|front|back)$/.test(method)) return owner.element;
  if (/^c?r?(?:begin|end)$/.test(method)) return { kind: 'handle', element: owner.element };
  return method === 'substr' ? owner : UNKNOWN;
}

/** The type of `value[i]`. */
export const elementOf = (type: Type): Type =>
  type.kind === 'mixed' ? type : 'element' in type && type.kind !== 'handle' ? type.element : UNKNOWN;

/** The type of `*value`. */
export const pointeeOf = (type: Type): Type =>
  type.kind === 'mixed' ? type : type.kind === 'raw' || type.kind === 'handle' ? type.element : UNKNOWN;

/** What several declarations of one name have in common. */
export const commonType = (types: readonly Type[]): Type => (types.length ? types.reduce(inCommon) : UNKNOWN);

function inCommon(one: Type, other: Type): Type {
  if ('element' in one && 'element' in other && one.kind === other.kind)
    return { ...one, element: inCommon(one.element, other.element), isText: one.isText && other.isText };
  if (one.kind === 'class' && other.kind === 'class') return one.body.id === other.body.id ? one : { kind: 'mixed' };
  if (one.kind === 'foreign' && other.kind === 'foreign') return one.name === other.name ? one : { kind: 'mixed' };
  return one.kind === other.kind ? one : { kind: 'mixed' };
}

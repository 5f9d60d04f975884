// What a schema allows at a place.
import type * as z from 'zod/mini';
import type { KeyPath } from './source';

type Schema = z.ZodMiniType;

interface Definition {
  readonly type: string;
  readonly shape?: Record<string, Schema>;
  readonly innerType?: Schema;
  readonly element?: Schema;
  readonly valueType?: Schema;
  readonly options?: Schema[];
  readonly entries?: Record<string, string>;
  readonly getter?: () => Schema;
}

export function keysAt(schema: Schema, path: KeyPath): Record<string, Schema> {
  return Object.assign({}, ...definitionsAt(schema, path).map(({ shape }) => shape));
}

/** The values, where they are few. */
export function choicesAt(schema: Schema, path: KeyPath): string[] {
  return definitionsAt(schema, path).flatMap(({ type, entries }) =>
    type === 'boolean' ? ['true', 'false'] : Object.values(entries ?? {}),
  );
}

function definitionsAt(schema: Schema | undefined, path: KeyPath): Definition[] {
  if (!schema) return [];
  const definition = schema.def as Definition;
  const { shape, innerType, element, valueType, options, getter } = definition;
  if (innerType || getter) return definitionsAt(innerType ?? getter?.(), path);
  if (options) return options.flatMap((option) => definitionsAt(option, path));
  if (!path.length) return [definition];
  const inner =
    typeof path[0] === 'number' ? element : shape && Object.hasOwn(shape, path[0]) ? shape[path[0]] : valueType;
  return definitionsAt(inner, path.slice(1));
}

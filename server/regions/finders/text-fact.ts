import type { Text } from '../../text/text';
import type { Finder } from '../finder';

/** Something that the whole text decides, with the hooks for a finder whose regions depend on it. */
export interface TextFact<T> extends Required<Pick<Finder, 'prepare' | 'watch'>> {
  get(): T;
}

/**
 * `read` must be cheap after an edit, and give data that survives JSON. It is not called until a region needs the
 * fact, and the regions are found again only when the fact has changed.
 */
export function textFact<T>(text: Text, read: () => T): TextFact<T> {
  let known: { readonly value: T; readonly key: string } | undefined;
  let onChange: ((index: number) => void) | undefined;
  const look = (): NonNullable<typeof known> => {
    const value = read();
    return { value, key: JSON.stringify(value) };
  };
  return {
    get() {
      known ??= look();
      return known.value;
    },
    prepare() {
      const now = known && look();
      if (now?.key === known?.key) return;
      known = now;
      for (let index = 0; index < text.chunks.length; index++) onChange?.(index);
    },
    watch(listener) {
      onChange = listener;
      return () => {
        onChange = undefined;
      };
    },
  };
}

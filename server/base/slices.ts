// Long work is done in slices: it stops where a cache has just stored an entry, and is then run again from its start.

export const PAUSED = Symbol('paused');

/** The slice's length, and its end once the first new entry has started its clock. */
let slice: { readonly ms: number; end?: number } | undefined;

/**
 * Runs `work` until it has spent `ms` on new entries. What it only reads again does not count, so each slice gets on.
 * Whatever `work` did before a pause is done again, so it must have no effects but on caches.
 */
export function inSlice<T>(ms: number, work: () => T): T | typeof PAUSED {
  try {
    return under({ ms }, work);
  } catch (error) {
    if (error === PAUSED) return PAUSED;
    throw error;
  }
}

/** For work whose entries are thrown away, and which so would never finish in slices. */
export const unsliced = <T>(work: () => T): T => under(undefined, work);

export function isSliceOver(): boolean {
  if (!slice) return false;
  const now = performance.now();
  slice.end ??= now + slice.ms;
  return now >= slice.end;
}

/** Call only right after storing something that the next slice will find. */
export function pauseIfDue(): void {
  if (isSliceOver()) throw PAUSED;
}

function under<T>(own: typeof slice, work: () => T): T {
  const outer = slice;
  slice = own;
  try {
    return work();
  } finally {
    slice = outer;
  }
}

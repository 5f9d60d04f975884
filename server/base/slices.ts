// Long work is done in slices: it stops where a cache has just stored an entry, and is then run again from its start.

export const PAUSED = Symbol('paused');

/** What one piece of work keeps from slice to slice, where no cache does. Its owner disposes of the values. */
export type Notes = Map<string, { dispose(): void }>;

/** The slice's length, and its end once the first new entry has started its clock. */
let slice: { readonly ms: number; readonly began: number; readonly notes: Notes; end?: number } | undefined;

/**
 * Runs `work` for about `ms`, and always until it has made a new entry, so that each slice gets on.
 * Whatever `work` did before a pause is done again, so it must have no effects but on caches.
 */
export function inSlice<T>(ms: number, notes: Notes, work: () => T): T | typeof PAUSED {
  try {
    return under({ ms, began: performance.now(), notes }, work);
  } catch (error) {
    if (error === PAUSED) return PAUSED;
    throw error;
  }
}

/** For work whose entries are thrown away, and which so would never finish in slices. */
export const unsliced = <T>(work: () => T): T => under(undefined, work);

/** Undefined outside a slice. */
export const sliceNotes = (): Notes | undefined => slice?.notes;

export function isSliceOver(): boolean {
  if (!slice) return false;
  const now = performance.now();
  // If reading again takes long, so must the new work, or the whole would take many times as long.
  slice.end ??= now + Math.max(slice.ms - (now - slice.began), (now - slice.began) / 2);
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

import type { Tree } from 'web-tree-sitter';
import type { Colour } from '../rules/colours';
import type { Variant } from '../rules/variant';
import type { Brackets } from '../skeleton/brackets';
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import type { Region } from './region';

/** The part of a scope that lies in one chunk: the whole chunk, or part of one comment, string or region. */
export interface Window extends Span {
  readonly chunk: number;
  /** The scope begins here, and not in an earlier chunk. */
  readonly opens: boolean;
  readonly closes: boolean;
}

export interface FinderContext {
  readonly variant: Variant;
  readonly skeleton: Skeleton;
  readonly brackets: Brackets;
  /** `offset` if a match may start there; else a later offset to search on from. */
  startsAt(offset: number): number;
  /** Whether an `end` may start there. */
  endsAt(offset: number): boolean;
  /** The same scope's window in the next or the previous chunk. */
  beside(window: Window, step: 1 | -1): Window | undefined;
  /** Whether a region passes the rule's conditions. */
  passes(region: Region): boolean;
  /** The variant is another's `inside` condition, for which every match counts, even one that crosses another. */
  readonly isCondition: boolean;
  /** For `words` from another rule: what that has captured. */
  readonly words: readonly string[];
  /** Call for the places that were tried, where a try costs much. */
  tried(places: number): void;
}

/** What a finder hands from one window to the next. It must survive JSON, with offsets from the next window's start. */
export type FinderState = unknown;

export interface RawRegion extends Region {
  /** The text of captures that lie in earlier chunks. */
  readonly texts?: Readonly<Record<string, string | undefined>>;
  /** What `:[name]` in a style means, where the capture's text alone does not say. */
  readonly colour?: Colour;
}

/** One kind of matcher. It speaks in document offsets; the layer above it owns all caching. */
export interface Finder {
  /** Its regions may run past their window, or it has a state to pass on. Then chunks are done in order. */
  readonly ordered: boolean;
  /** It asks `passes` itself, so that a match which fails hides no other. */
  readonly filters?: boolean;
  /** Any edit may change what it finds anywhere. */
  readonly global?: boolean;
  /** Calls `onChange` for each chunk whose regions change though all that it read is the same. Returns how to stop. */
  watch?(onChange: (index: number) => void): () => void;
  /** Work that may parse, and so must not be stopped halfway. Called before each batch of `find`. */
  prepare?(): void;
  /** Adds the regions that start in the window to `found`. An unordered finder adds all that overlap it. */
  find(window: Window, found: RawRegion[], state: FinderState): FinderState;
  /** The spans in which it may find something else, now that the tree has changed in these. */
  affectedBy?(tree: Tree | undefined, changes: readonly Span[]): readonly Span[];
}

/** How far the scope of `window` reaches towards `limit`. */
export function scopeReach(context: FinderContext, window: Window, limit: number): number {
  const step = limit < window.from ? -1 : 1;
  let reached = window;
  for (;;) {
    const next = (step > 0 ? reached.to < limit : reached.from > limit) && context.beside(reached, step);
    if (!next) return step > 0 ? Math.min(limit, reached.to) : Math.max(limit, reached.from);
    reached = next;
  }
}

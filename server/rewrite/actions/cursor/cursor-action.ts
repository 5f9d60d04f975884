import type { Skeleton } from '../../../skeleton/skeleton';
import type { Site } from '../../site';

/** A rewrite of the one thing at the cursor. Listing it is cheap, as its site is made only when it is chosen. */
export interface CursorAction {
  /** Where it may apply, innermost first: the place that the cursor is on, or with `around` all that hold it. */
  places(skeleton: Skeleton, cursor: number, around: boolean): Iterable<number>;
  /** Undefined unless it applies at that place. */
  plan(skeleton: Skeleton, place: number): Plan | undefined;
}

export interface Plan {
  readonly title: string;
  site(): Site;
}

import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import type { Site } from '../site';

export interface Offer {
  readonly title: string;
  readonly sites: readonly Site[];
  /** What the same action in bulk is narrowed to, such as a callee. */
  readonly subject?: string;
}

/** A rewrite that is written in code. */
export interface Action {
  /** The innermost match at the cursor or selection. */
  at(skeleton: Skeleton, range: Span): Offer | undefined;
  /** Every match, in order. One that is unsafe in bulk carries its refusal. */
  all(skeleton: Skeleton, subject?: string): Iterable<Site>;
  bulkTitle(skeleton: Skeleton, subject?: string): string;
}

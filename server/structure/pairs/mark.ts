import type { BlockRole } from '../../language/blocks';
import { type Span, shifted } from '../../text/span';

/** Each family nests by itself: a tag does not count towards the depth of a block word, nor an `#if` towards either. */
export type Family = 'words' | 'tags' | 'conditionals';

/** The kind that tags have: a bit above those of a language's `blocks`. */
export const ELEMENT = 1 << 29;

/** A block word or a whole tag. */
export interface Mark extends Span {
  /** `single` is an element with no content, where that matters: `<hr>` ends a `<p>`, and `<a />` is an operand. */
  readonly role: BlockRole | 'single';
  /** A bit for each kind of block that it can belong to. */
  readonly kinds: number;
  /** Where both have one, an opener's and its closer's are equal. */
  readonly name?: string;
  /** What is painted: the word, or the tag's name. */
  readonly label: Span;
  /** It is no fault for it to stand alone. Such a closer with a name ends every block of that name on top. */
  readonly optional?: boolean;
  /** Its end tag is optional: these start tags end it, and so does the end of what holds it. */
  readonly endedBy?: ReadonlySet<string>;
  /** It is in some `endedBy`. */
  readonly interrupts?: boolean;
}

/** A mark with its place in its line, which tells the lone opener from its neighbours when a text is half typed. */
export interface LaidMark extends Mark {
  readonly indent: number;
  readonly startsLine: boolean;
}

export interface Pair extends Span {
  readonly opener: LaidMark;
  readonly middles: readonly LaidMark[];
  /** Undefined where the end tag is left out. */
  readonly closer?: LaidMark;
}

export const fits = (opener: Mark, other: Mark): boolean =>
  (opener.kinds & other.kinds) !== 0 &&
  (opener.name === other.name || opener.name === undefined || other.name === undefined);

export const movedMark = <T extends Mark>(mark: T, by: number): T => ({
  ...mark,
  from: mark.from + by,
  to: mark.to + by,
  label: shifted(mark.label, by),
});

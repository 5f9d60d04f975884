import type { Skeleton } from '../../skeleton/skeleton';
import { bisect, type Span } from '../../text/span';

/** How to delete a comment where the general rule would do harm. */
export type Removal =
  /** A tool reads it, or it is no comment after all. */
  | 'stays'
  | { readonly refusal: string }
  /** This span goes, with its lines if it fills them and `withLines` is set. No other space is added or taken. */
  | (Span & { readonly withLines: boolean });

/** Made once for each pass over a text. An answer of undefined leaves a comment to the general rule. */
export type RemovalJudge = (skeleton: Skeleton) => (comment: Span) => Removal | undefined;

/** How much of its line a judge looks at, on each side of a comment. */
const REACH = 500;

/** What stands before a span on its first line, and after it on its last. */
export const sidesOf = ({ text }: Skeleton, { from, to }: Span): [before: string, after: string] => [
  text.lineBefore(from, REACH),
  text.slice(to, Math.min(text.lineAround(to).to, to + REACH)),
];

/** The end of the line above, if only space stands before `offset` on its own. */
export function endOfLineAbove({ text }: Skeleton, offset: number): string {
  const line = text.lineAt(offset);
  return line > 0 && text.leadsLine(offset, REACH) ? text.lineBefore(text.line(line - 1).to, REACH) : '';
}

export const unsure = (reason: string): Removal => ({ refusal: `${reason}; delete it by hand if it is a comment` });

/** Says that a comment stays if it starts in a match of `regex`, which is global. */
export const staysIn =
  (regex: RegExp): RemovalJudge =>
  ({ text }) => {
    const isInside = insideMatches(text.toString(), regex);
    return ({ from }) => (isInside(from) ? 'stays' : undefined);
  };

/** Tells whether an offset lies in a match of `regex`, which is global. */
export function insideMatches(source: string, regex: RegExp): (offset: number) => boolean {
  const spans = [...source.matchAll(regex)].map((found) => ({ from: found.index, to: found.index + found[0].length }));
  return (offset) => spans[bisect(spans.length, (at) => spans[at].to <= offset)]?.from <= offset;
}

export const UNCLOSED = { refusal: 'it is never closed' };
export const FUSES = { refusal: 'what stands around it would be read as one; delete it by hand' };

/** Whether a match of `regex`, which is global, would lie across the place between two texts. */
export const liesAcross = (regex: RegExp, before: string, after: string): boolean =>
  [...(before + after).matchAll(regex)].some(
    ({ index, 0: found }) => index < before.length && before.length < index + found.length,
  );

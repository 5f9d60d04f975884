import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import type { Site } from '../site';

/** What goes, and what takes its place; or why nothing can go. Undefined if it is not of the kind that was asked about. */
export type Outcome = (Span & Partial<Pick<Site, 'parts'>>) | string | undefined;

export const NEEDED =
  'it is an operand or a guarded statement, which the code beside it needs; put that code in the pattern too';

/** With its line if it is alone there, and else with the space on one side. */
export function withSpace({ text, language }: Skeleton, span: Span): Span {
  let { from, to } = span;
  while (/[ \t]/.test(text.charAt(from - 1))) from--;
  while (/[ \t]/.test(text.charAt(to))) to++;
  const [startsLine, endsLine] = [from === text.lineAround(from).from, to === text.lineAround(to).to];
  // After a backslash, this line is what ends the macro or the command.
  const isContinued = startsLine && from > 0 && text.charAt(text.lineAround(from - 1).to - 1) === '\\';
  if (startsLine && endsLine && !isContinued) return { from, to: text.line(text.lineAt(to) + 1).from };
  if (startsLine && text.slice(to, text.lineAround(to).to) === '\\')
    return { from, to: text.line(text.lineAt(to) + 1).from };
  if (endsLine) return { from, to };
  const opens = from < span.from || startsLine || (!language.isText && /[([{]/.test(text.charAt(from - 1)));
  if (to > span.to) return opens ? { from: span.from, to } : span;
  return !startsLine && /[,;)\]>]/.test(text.charAt(to)) ? { from, to } : span;
}

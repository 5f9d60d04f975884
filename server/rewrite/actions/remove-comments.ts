import { translateRegex } from '../../base/regex';
import { removalsIn } from '../../dialects/comments/judges';
import type { Lexeme } from '../../skeleton/scan';
import type { Skeleton } from '../../skeleton/skeleton';
import { ask } from '../../structure/dialect';
import type { Span } from '../../text/span';
import { IGNORE_MARK } from '../../views/silence';
import { fuses } from '../hazards';
import type { Site } from '../site';
import type { Action } from './action';

/** Deletes comments, and the lines that this leaves empty. */
export const removeComments: Action = {
  at(skeleton, { from, to }) {
    const sites = sitesIn(skeleton, { from, to: Math.max(to, from + 1) }).filter(({ refusal }) => !refusal);
    return sites.length
      ? { title: sites.length > 1 ? 'Remove the selected comments' : 'Remove comment', sites }
      : undefined;
  },
  all: (skeleton) => sitesIn(skeleton, { from: 0, to: skeleton.text.length }),
  bulkTitle: () => 'Remove every comment',
};

/** Comments with no more than this many spaces between them go as one. */
const MOST_GAP = 200;

/** What goes as one: a comment, or several on a line. */
interface Run extends Span {
  readonly delimiter?: Lexeme['delimiter'];
  /** Set where the language has said exactly what goes. */
  readonly withLines?: boolean;
  readonly refusal?: string;
}

function sitesIn(skeleton: Skeleton, span: Span): Site[] {
  const { text } = skeleton;
  const runs: Run[] = [];
  for (const run of removableIn(skeleton, span)) {
    const last = runs.at(-1);
    const isAlike = last && !last.refusal && !run.refusal && last.withLines === run.withLines;
    // Where space is text, that between two comments stays.
    const gap = run.withLines === undefined ? /^[ \t]*$/ : /^$/;
    if (isAlike && run.from - last.to <= MOST_GAP && gap.test(text.slice(Math.min(last.to, run.from), run.from)))
      runs[runs.length - 1] = { ...run, from: last.from };
    else runs.push(run);
  }
  const sites: Site[] = [];
  for (const run of runs) {
    const site = run.refusal || run.withLines !== undefined ? exactSiteFor(skeleton, run) : siteFor(skeleton, run);
    sites.push({ ...site, from: Math.max(site.from, sites.at(-1)?.to ?? 0) });
  }
  return sites.filter((site) => site.parts.join('') !== text.of(site));
}

function removableIn(skeleton: Skeleton, span: Span): Run[] {
  const isDirective = directiveTest(skeleton);
  const comments = skeleton.commentsIn(span).filter((comment) => !isDirective(comment));
  if (!comments.length) return [];
  const removalOf = removalsIn(skeleton);
  const going = new Set(comments.map(({ from }) => from));
  return comments.flatMap((comment): Run | [] => {
    const removal = removalOf(comment);
    if (removal === 'stays') return [];
    if (!removal || 'refusal' in removal) return { ...comment, ...removal };
    // Braces go only if every comment in them does.
    return skeleton.commentsIn(removal).every(({ from }) => going.has(from)) ? removal : comment;
  });
}

function directiveTest(skeleton: Skeleton): (comment: Span) => boolean {
  const { text, language } = skeleton;
  const { directives, ignoreCase } = language.spec;
  const directive = directives ? new RegExp(translateRegex(directives).source, ignoreCase ? 'iu' : 'u') : undefined;
  return (comment) => {
    const content = text.of(comment);
    return (
      (comment.from === 0 && content.startsWith('#!')) ||
      content.includes(IGNORE_MARK) ||
      (directive?.test(content) ?? false) ||
      (ask(language, 'isDirective', skeleton, comment) ?? false)
    );
  };
}

function exactSiteFor({ text }: Skeleton, { from, to, withLines, refusal }: Run): Site {
  const [first, last] = [text.lineAround(from), text.lineAround(to)];
  const isBlank = (start: number, end: number): boolean => end - start <= MOST_GAP && !text.slice(start, end).trim();
  const span =
    withLines && isBlank(first.from, from) && isBlank(to, last.to)
      ? { from: first.from, to: text.line(text.lineAt(to) + 1).from }
      : { from, to };
  return { ...span, parts: [''], structural: false, refusal };
}

function siteFor(skeleton: Skeleton, comment: Run): Site {
  const { text, language } = skeleton;
  const replace = (from: number, to: number, part = ''): Site => ({ from, to, parts: [part], structural: false });
  let { from, to } = comment;
  while (/[ \t]/.test(text.charAt(from - 1))) from--;
  // A space may be the end of a literal, as in Erlang's `$ `.
  if (from < comment.from && skeleton.kindAt(from) === 'string') from++;
  while (/[ \t]/.test(text.charAt(to))) to++;
  const [first, last] = [text.lineAt(from), text.lineAt(to)];
  const [startsLine, endsLine] = [from === text.line(first).from, to === text.line(last).to];
  if (startsLine && endsLine) {
    // After a backslash, this line is what ends the macro or the command.
    if (first > 0 && text.charAt(text.line(first - 1).to - 1) === '\\') return replace(from, to);
    return replace(from, text.line(last + 1).from);
  }
  if (endsLine) {
    if (comment.delimiter?.spec.joinsLines && from === comment.from)
      return replace(from, to, comment.delimiter.spec.open);
    return replace(text.charAt(from - 1) === '\\' && from < comment.from ? from + 1 : from, to);
  }
  if (startsLine) return replace(comment.from, to);
  // A comment that holds a line ending ends a statement as that line ending would.
  if (last > first && (language.has('optional-semicolons') || language.has('line-ends')))
    return replace(from, to, '\n');
  const [before, after] = [text.slice(Math.max(0, from - 20), from), text.slice(to, to + 4)];
  const spaced = (from < comment.from || to > comment.to) && !/[([]$/.test(before) && !/^[)\],;]/.test(after);
  const startsParameters = after[0] === '(' && skeleton.directiveAround(from) >= 0;
  return replace(from, to, spaced || startsParameters || fuses(language, before, after) ? ' ' : '');
}

import { translateRegex } from '../../base/regex';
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
    const sites = sitesIn(skeleton, { from, to: Math.max(to, from + 1) });
    return sites.length
      ? { title: sites.length > 1 ? 'Remove the selected comments' : 'Remove comment', sites }
      : undefined;
  },
  all: (skeleton) => sitesIn(skeleton, { from: 0, to: skeleton.text.length }),
  bulkTitle: () => 'Remove every comment',
};

function sitesIn(skeleton: Skeleton, span: Span): Site[] {
  const { text, language } = skeleton;
  const { directives } = language.spec;
  const directive = directives
    ? new RegExp(translateRegex(directives).source, language.spec.ignoreCase ? 'iu' : 'u')
    : undefined;
  const stays = (comment: Lexeme): boolean => {
    const content = text.of(comment);
    return (
      (comment.from === 0 && content.startsWith('#!')) ||
      content.includes(IGNORE_MARK) ||
      (directive?.test(content) ?? false) ||
      (ask(language, 'isDirective', skeleton, comment) ?? false)
    );
  };
  /** Comments with only spaces between them go as one. */
  const runs: Lexeme[] = [];
  for (const comment of skeleton.commentsIn(span).filter((each) => !stays(each))) {
    const last = runs.at(-1);
    if (
      last &&
      /^[ \t]*$/.test(text.slice(last.to, Math.min(comment.from, last.to + 200))) &&
      comment.from - last.to <= 200
    )
      runs[runs.length - 1] = { ...comment, from: last.from };
    else runs.push(comment);
  }
  const sites: Site[] = [];
  for (const run of runs) {
    const site = siteFor(skeleton, run);
    sites.push({ ...site, from: Math.max(site.from, sites.at(-1)?.to ?? 0) });
  }
  return sites.filter((site) => site.parts.join('') !== text.of(site));
}

function siteFor(skeleton: Skeleton, comment: Lexeme): Site {
  const { text, language } = skeleton;
  const replace = (from: number, to: number, part = ''): Site => ({ from, to, parts: [part], structural: false });
  let { from, to } = comment;
  while (/[ \t]/.test(text.charAt(from - 1))) from--;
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

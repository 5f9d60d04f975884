import { remembering } from '../base/remember';
import type { Language } from '../language/language';
import { PLACEHOLDER, skeletonOfCode } from '../pattern/pieces';
import { codeOf, INTERPOLATION, offsetOf } from '../skeleton/scan';
import type { Skeleton } from '../skeleton/skeleton';
import { nestingsOf } from '../structure/pairs/pairs';
import { nextToken } from '../structure/tokens';
import { outerFirst, type Span } from '../text/span';
import { isSlot, type Site } from './site';

/** Stands for a capture, which is whole, and so changes nothing that is open around it. */
const CAPTURE = PLACEHOLDER;
const MOST_REMEMBERED = 500;

const remembered = remembering((_: Language) => new Map<string, readonly string[]>());

/** Why a site's new text would open or close what its old text did not. This needs no grammar. */
export function imbalanceOf(skeleton: Skeleton, site: Site, captures: readonly Span[]): string | undefined {
  const { language } = skeleton;
  const old = masked(skeleton, site, captures);
  // Prose need not pair its brackets, so there only a match that has some is held to it.
  const countsBrackets = language.pairing !== 'none' || [...language.brackets].some((bracket) => old.includes(bracket));
  const open = [
    leftOpen(language, old),
    leftOpen(language, site.parts.map((part) => (isSlot(part) ? CAPTURE : part)).join('')),
  ];
  if (!open[0].length && !open[1].length) return undefined;
  const [before, after] = open.map((list) => list.filter((what) => countsBrackets || !what.includes('"')));
  const surplus = (more: readonly string[], less: readonly string[]): string | undefined =>
    more.find((what) => more.filter((each) => each === what).length > less.filter((each) => each === what).length);
  const [added, lost] = [surplus(after, before), surplus(before, after)];
  if (added) return `the template leaves ${added}`;
  return lost && `the match leaves ${lost}, and the template does not`;
}

/** A heredoc's body follows the line of its opener, and so lies outside a match that holds the opener. */
export function strandedHeredoc(skeleton: Skeleton, site: Site): string | undefined {
  const { text, language } = skeleton;
  if (!language.delimiters.some(({ spec }) => spec.heredoc)) return undefined;
  const line = text.lineAround(site.to);
  const body = [line.to, text.line(text.lineAt(site.to) + 1).from]
    .map((at) => skeleton.lexemeAt(at))
    .find((each) => each?.kind === 'string');
  if (!body || body.from < line.to || !(body.delimiter?.spec.heredoc || text.of(line).includes('<<'))) return undefined;
  // From its first opener on, each opener and line break in order.
  const outline = (code: string): string =>
    (code.match(/<<[~-]?[ \t]*["'`\\]?\w+|\n/g) ?? []).join(' ').replace(/^(?:\n ?)*/, '');
  const after = site.parts.map((part) => (isSlot(part) ? text.of(part) : part)).join('');
  if (!text.of(line).includes('<<')) {
    // Its opener is the last word of the line, as YAML's `|` is.
    const opener = nextToken(skeleton, site.to).from >= line.to ? /(?:^|\s)\S*$/.exec(text.of(site))?.[0] : undefined;
    return opener === undefined || (after.endsWith(opener) && !after.includes('\n'))
      ? undefined
      : 'a block of text would be parted from its opener';
  }
  const isOpenedBefore = text.slice(line.from, Math.max(line.from, site.from)).includes('<<');
  const addsLine = isOpenedBefore && after.includes('\n');
  return addsLine || outline(text.of(site)) !== outline(after) ? 'a heredoc would be parted from its body' : undefined;
}

function masked(skeleton: Skeleton, span: Span, captures: readonly Span[]): string {
  const { text } = skeleton;
  // A line comment at a capture's start stands for the line's end.
  const breakAt = (offset: number): string =>
    skeleton.lexemeAt(offset)?.from === offset && skeleton.kindAt(offset) === 'comment' ? '\n' : '';
  let [result, done] = ['', span.from];
  for (const { from, to } of captures.toSorted(outerFirst)) {
    if (from < done || from === to || to > span.to || to - from === span.to - span.from) continue;
    result += text.slice(done, from) + breakAt(from) + CAPTURE;
    done = to;
  }
  return result + text.slice(done, span.to);
}

/** What a piece of code leaves unfinished, in words. */
function leftOpen(language: Language, code: string): readonly string[] {
  const known = remembered(language);
  if (known.size > MOST_REMEMBERED) known.clear();
  let open = known.get(code);
  if (!open) {
    const lines = `${code}\n`;
    const skeleton = skeletonOfCode(language, lines);
    const { marks, unpaired, lexemes } = skeleton.scanOf(0);
    const brackets = unpaired.map((at) => marks[at]).filter((mark) => codeOf(mark) <= INTERPOLATION);
    open = [
      ...lexemes.filter(({ to, cut }) => cut || to > lines.length).map(({ kind }) => `a ${kind} open`),
      ...brackets.map((mark) => `a "${lines[offsetOf(mark)]}" ${codeOf(mark) % 2 ? 'that closes nothing' : 'open'}`),
      ...lonePairs(skeleton),
      ...loneQuotes(skeleton),
    ];
    known.set(code, open);
  }
  return open;
}

/** Names do not count: `<b>` may become `<strong>`, though its closer is not in the match. */
function lonePairs(skeleton: Skeleton): string[] {
  const { tags } = skeleton.scanOf(0);
  const isUnfinished =
    tags.length > 0 && !skeleton.text.slice(tags[tags.length - 1], skeleton.text.length).includes('>');
  return [...nestingsOf(skeleton)].flatMap(([family, nesting]) => {
    const what = { words: 'block', tags: 'element', conditionals: '#if' }[family];
    const lone = nesting
      .lone()
      .flatMap(({ role }) =>
        role === 'middle' ? [] : role === 'open' ? `one ${what} open` : `the end of one ${what} too many`,
      );
    return family === 'tags' && isUnfinished ? [...lone, 'a tag unfinished'] : lone;
  });
}

/** Where a string is only known by both its quotes, one alone is read as code. */
function loneQuotes(skeleton: Skeleton): string[] {
  const { language } = skeleton;
  const quotes = ['"', "'"].filter(
    (quote) =>
      !language.isText &&
      language.spec.strings?.some(({ match }) => match?.startsWith(`${quote}(?:[^${quote}`) && match.includes('*')),
  );
  const found: string[] = [];
  for (
    let token = nextToken(skeleton, 0);
    quotes.length && token.kind !== 'edge';
    token = nextToken(skeleton, token.to)
  )
    if (quotes.includes(token.text)) found.push('a string open');
  return found;
}

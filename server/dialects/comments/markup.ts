import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import { FUSES, insideMatches, type RemovalJudge } from './removal';

const REACH = 200;
export const TEMPLATE = { refusal: 'it holds or lies in template code, which runs even there; delete it by hand' };
/** Template code, and the rarer places where `<!--` is text. */
const NOT_MARKUP =
  /\{\{(?:(?!\{\{).){0,2000}?\}\}|\{%(?:(?!\{%).)*?%\}|<%(?:(?!<%).)*?%>|<\?(?:(?!<\?).)*?\?>|\{[^{}<>]{0,200}["'`]<!--|<!\[CDATA\[.*?(?:\]\]>|$)|<xmp\b.*?(?:<\/xmp|$)|<!ENTITY[^"'>]{0,200}(?:"[^"]*"|'[^']*')/gis;
const KEEPS_SPACE = /<(pre|listing)(?=[\s>]).*?(?:<\/\1\s*>|$)/gis;

/** Space in a page is text, so none is added, and none is taken where it shows. */
export const markupComments: RemovalJudge = (skeleton) => {
  const { text, language } = skeleton;
  const source = text.toString();
  const [isForeign, keepsSpace] = [insideMatches(source, NOT_MARKUP), insideMatches(source, KEEPS_SPACE)];
  const preservesAll = /xml:space\s*=\s*["']preserve/.test(source);
  // A browser collapses the space in text, and a reader of XML does not.
  const inText = language.spec.tags?.void === undefined ? commentsInText(skeleton, source) : new Set<number>();
  return (comment) => {
    const { from, to } = comment;
    const content = text.of(comment);
    if (isForeign(from) || language.spec.templateMarks?.some((mark) => content.includes(mark))) return TEMPLATE;
    if (/^<!---?>|--!>/.test(content) || !content.endsWith('-->'))
      return { refusal: 'it is not clear where it ends; close it with a plain -->' };
    const [before, after] = [text.slice(Math.max(0, from - REACH), from), text.slice(to, to + REACH)];
    // A line ending right after `<pre>` is dropped.
    if (
      (/(?:&#?\w*|<)$/.test(before) && /^\S/.test(after)) ||
      (/<pre\b[^<>]*>$/i.test(before) && /^[\r\n]/.test(after))
    )
      return FUSES;
    if (preservesAll || keepsSpace(from) || inText.has(from)) return { from, to, withLines: false };
    return { ...withSpareSpace(skeleton, comment), withLines: true };
  };
};

/** The starts of the comments that have text beside them, perhaps past other comments. */
function commentsInText(skeleton: Skeleton, source: string): Set<number> {
  const comments = skeleton.commentsIn({ from: 0, to: source.length });
  const found = new Set<number>();
  for (let first = 0, end = 1; first < comments.length; first = end++) {
    while (end < comments.length && !source.slice(comments[end - 1].to, comments[end].from).trim()) end++;
    const before = source.slice(comments[first - 1]?.to ?? 0, comments[first].from).trimEnd();
    const after = source.slice(comments[end - 1].to, comments[end]?.from).trimStart();
    if (!/^$|(?<!\]\])>$/.test(before.slice(-3)) || !/^$|^<(?!!\[)/.test(after))
      for (const { from } of comments.slice(first, end)) found.add(from);
  }
  return found;
}

/** The space before a comment is spare if more follows it. */
export function withSpareSpace({ text }: Skeleton, { from, to }: Span): Span {
  let start = from;
  while (/[ \t]/.test(text.charAt(start - 1))) start--;
  if (start > text.lineAround(from).from) return { from: /\s/.test(text.charAt(to)) ? start : from, to };
  let end = to;
  while (/[ \t]/.test(text.charAt(end))) end++;
  return { from, to: end };
}

/** A page's template engine reads its scripts and styles too, comments and all. */
export const pageCodeComments: RemovalJudge =
  ({ text, options }) =>
  (comment) =>
    options.fragment && /<[%?]|[%?]>|\{[{%#]|[%#]\}/.test(text.of(comment)) ? TEMPLATE : undefined;

// A template engine's own comments, such as `{# … #}` and `<%# … %>`. What the template writes must stay the same.
import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import { insideMatches, type Removal, type RemovalJudge } from './removal';

const REACH = 200;
const OPENER = /^(?:\{#|<%#|\{%-?\s*comment\b)/;
const CLOSER = /(?:..#\}|%[>}])$/s;
/** Where an opener is text: in a raw block, or in another tag. */
const TEXT = new RegExp(
  [
    String.raw`\{%[-+]?\s*(raw|verbatim)\s*-?%\}.*?(?:\{%[-+]?\s*end\1|$)`,
    String.raw`\{\{(?:(?!\{\{).){0,2000}?\}\}`,
    String.raw`\{%(?!-?\s*comment\b)(?:(?!\{%).)*?%\}`,
    '<%(?![%#])(?:(?!<%).)*?%>',
  ].join('|'),
  'gs',
);
const KEEPS_SPACE = /<(pre|listing|textarea)(?=[\s>]).*?(?:<\/\1\s*>|$)/gis;

export const templateComments: RemovalJudge = (skeleton) => {
  const source = skeleton.text.toString();
  const [isText, keepsSpace] = [insideMatches(source, TEXT), insideMatches(source, KEEPS_SPACE)];
  return (comment) => {
    const content = skeleton.text.of(comment);
    if (!OPENER.test(content)) return undefined;
    if (isText(comment.from)) return 'stays';
    if (!CLOSER.test(content)) return { refusal: 'it is never closed' };
    return removalOf(skeleton, source, comment, keepsSpace(comment.from));
  };
};

function removalOf({ text }: Skeleton, source: string, comment: Span, keepsSpace: boolean): Removal {
  const content = text.of(comment);
  const [trimsLeft, trimsRight] = [/^\{[#%]-/.test(content), /-[#%]\}$/.test(content)];
  const [before, after] = [
    source.slice(Math.max(0, comment.from - REACH), comment.from),
    source.slice(comment.to, comment.to + REACH),
  ];
  const [left, right] = [pastSpace(source, comment.from, -1), pastSpace(source, comment.to, 1)];
  // A neighbour's trimming stops at the comment, and would go further without it.
  const followsTrimmer = /-[%}#]\}$/.test(source.slice(Math.max(0, left - 3), left));
  const precedesTrimmer = /^\{[%{#]-/.test(source.slice(right, right + 3));
  const eatsRight = followsTrimmer && !precedesTrimmer && !trimsRight && right > comment.to;
  const eatsLeft = precedesTrimmer && !followsTrimmer && !trimsLeft && left < comment.from;
  if (eatsRight || eatsLeft) return { refusal: 'the tag beside it would trim more white space; delete it by hand' };
  if (/^\{#~|~#\}$/.test(content) || (/^\{#\s*#\}$/.test(content) && /^[\r\n]/.test(after)))
    return { refusal: 'it is there to take white space away; delete it by hand' };
  let [from, to] = [trimsLeft ? left : comment.from, trimsRight ? right : comment.to];
  const startsLine = /(?:^|\n)[ \t]*$/.test(before);
  const lineEnding = /^\r?\n/.exec(after)?.[0] ?? '';
  if (content.endsWith('-%>') && !startsLine) to += lineEnding.length;
  const isExact = keepsSpace || trimsLeft || trimsRight || to > comment.to || /^\{#\+|\+#\}$/.test(content);
  if (!isExact && !startsLine && lineEnding) while (/[ \t]/.test(source.charAt(from - 1))) from--;
  if (/^(?:\{[{%#]|<%|--|\/\*)$/.test(source.charAt(from - 1) + source.charAt(to)))
    return { refusal: 'what stands around it would be read as one; delete it by hand' };
  return { from, to, withLines: !isExact };
}

function pastSpace(source: string, offset: number, step: 1 | -1): number {
  let at = offset;
  while (/\s/.test(source.charAt(step < 0 ? at - 1 : at))) at += step;
  return at;
}

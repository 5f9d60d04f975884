// A template engine's own comments, such as `{# … #}` and `<%# … %>`. What the template writes must stay the same.
import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import { FUSES, insideMatches, type Removal, type RemovalJudge, UNCLOSED } from './removal';

const REACH = 200;
const OPENER = /^(?:\{#|<%#|\{%-?\s*comment\b)/;
const CLOSER = /(?:..#\}|%[>}])$/s;
/** Where an opener is text: in a raw block, or in another tag. The last takes in what a comment hides. */
const TEXT = new RegExp(
  [
    String.raw`\{%[-+]?\s*(raw|verbatim)\s*-?%\}.*?(?:\{%[-+]?\s*end\1|$)`,
    String.raw`\{\{(?:(?!\{\{).){0,2000}?\}\}`,
    String.raw`\{%(?!-?\s*comment\b)(?:(?!\{%).)*?%\}`,
    '<%(?![%#])(?:(?!<%).)*?%>',
    String.raw`(?<=(?<![$#])\{)#.*?(?:#\}|$)`,
  ].join('|'),
  'gs',
);
const KEEPS_SPACE = /<(pre|listing|textarea)(?=[\s>]).*?(?:<\/\1\s*>|$)/gis;

export const templateComments: RemovalJudge = (skeleton) => {
  const source = skeleton.text.toString();
  const [isText, keepsSpace] = [insideMatches(source, TEXT), insideMatches(source, KEEPS_SPACE)];
  const guards = guardsIn(skeleton, source);
  return (comment) => {
    const content = skeleton.text.of(comment);
    if (!OPENER.test(content)) return undefined;
    if (isText(comment.from)) return 'stays';
    if (!CLOSER.test(content)) return UNCLOSED;
    if (guards.has(comment.from))
      return { refusal: 'the tag beside it would trim more white space; delete it by hand' };
    return removalOf(skeleton, source, comment, keepsSpace(comment.from));
  };
};

/** The starts of the comments that keep a neighbour's trimming from some white space. Those in a row count together. */
function guardsIn(skeleton: Skeleton, source: string): Set<number> {
  const comments = skeleton.commentsIn({ from: 0, to: source.length }).filter(({ from }) => source[from] === '{');
  const trimsAfter = (offset: number): boolean => /^-[%}#]\}$/.test(source.slice(Math.max(0, offset - 3), offset));
  const trimsBefore = (offset: number): boolean => /^\{[%{#]-$/.test(source.slice(offset, offset + 3));
  const found = new Set<number>();
  for (let first = 0, end = 1; first < comments.length; first = end++) {
    while (end < comments.length && pastSpace(source, comments[end - 1].to, 1) === comments[end].from) end++;
    const row = comments.slice(first, end);
    const left = pastSpace(source, row[0].from, -1);
    const gaps = [
      { from: left, to: row[0].from },
      ...row.map(({ to }) => ({ from: to, to: pastSpace(source, to, 1) })),
    ];
    const isTrimmed = ({ from, to }: Span): boolean => trimsAfter(from) || trimsBefore(to);
    const hasTrimmer = row.length > 1 ? gaps.some(isTrimmed) : trimsAfter(left) || trimsBefore(gaps[1].to);
    if (hasTrimmer && gaps.some((gap) => gap.from < gap.to && !isTrimmed(gap)))
      for (const { from } of row) found.add(from);
  }
  return found;
}

function removalOf({ text }: Skeleton, source: string, comment: Span, keepsSpace: boolean): Removal {
  const content = text.of(comment);
  const [trimsLeft, trimsRight] = [/^\{[#%]-/.test(content), /-[#%]\}$/.test(content)];
  const [before, after] = [
    source.slice(Math.max(0, comment.from - REACH), comment.from),
    source.slice(comment.to, comment.to + REACH),
  ];
  if (/^\{#~|~#\}$/.test(content) || (/^\{#\s*#\}$/.test(content) && /^[\r\n]/.test(after)))
    return { refusal: 'it is there to take white space away; delete it by hand' };
  let [from, to] = [
    trimsLeft ? pastSpace(source, comment.from, -1) : comment.from,
    trimsRight ? pastSpace(source, comment.to, 1) : comment.to,
  ];
  const startsLine = /(?:^|\n)[ \t]*$/.test(before);
  const lineEnding = /^\r?\n/.exec(after)?.[0] ?? '';
  if (content.endsWith('-%>') && !startsLine) to += lineEnding.length;
  const isExact = keepsSpace || trimsLeft || trimsRight || to > comment.to || /^\{#\+|\+#\}$/.test(content);
  if (!isExact && !startsLine && lineEnding) while (/[ \t]/.test(source.charAt(from - 1))) from--;
  if (/^(?:\{[{%#]|<%|--|\/\*)$/.test(source.charAt(from - 1) + source.charAt(to))) return FUSES;
  return { from, to, withLines: !isExact };
}

function pastSpace(source: string, offset: number, step: 1 | -1): number {
  let at = offset;
  while (/\s/.test(source.charAt(step < 0 ? at - 1 : at))) at += step;
  return at;
}

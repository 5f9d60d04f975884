// The comments of ASP.NET, Mako and Smarty. Each engine has its own rule for the white space around one.
import type { Span } from '../../text/span';
import { FUSES, insideMatches, liesAcross, type Removal, type RemovalJudge, UNCLOSED } from './removal';

const REACH = 200;
const SHIFTS_SPACE = { refusal: '{strip} would trim other white space without it; delete it by hand' };

const sidesOf = (source: string, { from, to }: Span): [string, string] => [
  source.slice(Math.max(0, from - REACH), from),
  source.slice(to, to + REACH),
];

/** Undefined for a comment that is HTML's. */
export const aspxComments: RemovalJudge = ({ text, options }) => {
  const source = text.toString();
  const keepsSpace = insideMatches(source, /<(pre|listing|asp:TextBox)(?=[\s>])[^<>]*(?<!\/)>.*?(?:<\/\1\s*>|$)/gis);
  const isHtml = !options.fragment && !/\bContentType\s*=\s*(?!["'\s]*text\/html)/i.test(source);
  return (comment) => {
    const { from, to } = comment;
    if (!source.startsWith('<%--', from)) return undefined;
    if (!source.endsWith('--%>', to) || to - from < 8) return UNCLOSED;
    if (/<\/?[\w:-]*$/.test(sidesOf(source, comment)[0]) && /[^\s]/.test(source.charAt(to))) return FUSES;
    return { from, to, withLines: isHtml && !keepsSpace(from) };
  };
};

/** A `##` takes its line with it, and a `<%doc>` nothing. */
export const makoComments: RemovalJudge = ({ text }) => {
  const source = text.toString();
  return (comment) => {
    const { from, to } = comment;
    const [before, after] = sidesOf(source, comment);
    if (source[from] === '#') return { from, to, withLines: true };
    if (!text.of(comment).endsWith('</%doc>')) return UNCLOSED;
    const startsLine = /(?:^|\n|<\/%doc>)[ \t]*#?$/.test(before) && /^[ \t]*[%#]/.test(after);
    const fuses =
      liesAcross(/\$\{|<\/?%|\\\r?\n/g, before, after) || (/[$<\\/]$/.test(before) && after.startsWith('<%doc>'));
    return startsLine || fuses ? FUSES : { from, to, withLines: false };
  };
};

/** A comment takes the line ending after it. */
export const smartyComments: RemovalJudge = ({ text }) => {
  const source = text.toString();
  const isStripped = insideMatches(source, /\{strip\}.*?(?:\{\/strip\}|$)/gs);
  return (comment): Removal => {
    const [before, after] = sidesOf(source, comment);
    if (!text.of(comment).endsWith('*}') || comment.to - comment.from < 4) return UNCLOSED;
    const ending = /^(?:\r\n?|\n)?/.exec(after)?.[0] ?? '';
    const rest = after.slice(ending.length);
    if (before.endsWith('{') || liesAcross(/<[?%]/g, before, rest)) return FUSES;
    if (isStripped(comment.from)) return SHIFTS_SPACE;
    return { from: comment.from, to: comment.to + ending.length, withLines: false };
  };
};

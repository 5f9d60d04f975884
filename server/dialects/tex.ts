import type { Dialect } from '../structure/dialect';
import { hasOwnVerbatim } from './tex-verbatim';

/** A command, its last argument, or the sign of a superscript or subscript: each takes one token or group after it. */
const TAKES_GROUP = /(?:\\[A-Za-z@]+\*?|[\]}^_])$/;
const REACH = 40;

export const tex: Dialect = {
  rereadsBrackets: hasOwnVerbatim,
  fit({ skeleton: { text }, span, code }) {
    const before = text.slice(Math.max(0, span.from - REACH), span.from);
    const isGroup = /^(?:\{[\s\S]*\}|.)$/.test(code);
    const wasArgument = text.charAt(span.from) === '{' && text.charAt(span.to - 1) === '}' && TAKES_GROUP.test(before);
    const wasScript =
      /(?<!\\)[\^_]$/.test(before) && text.charAt(span.from) === '\\' && !/^\\[A-Za-z]+(?:\{[\s\S]*\})?$/.test(code);
    if (!isGroup && (wasArgument || wasScript)) return `{${code}}`;
    // A command's name swallows the space after it.
    const swallowsSpace =
      /\\[A-Za-z]+$/.test(code) &&
      text.charAt(span.to - 1) === '}' &&
      /^[ \t]+\w/.test(text.slice(span.to, span.to + REACH));
    return swallowsSpace ? `${code}{}` : undefined;
  },
};

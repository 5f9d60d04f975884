import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { statementFrom } from '../structure/extents';
import { INTERPOLATION_END, nearOpener, nextToken, previousToken, type Token } from '../structure/tokens';

/** How much of a line is looked at, before a token. */
const REACH = 200;
/** What may stand before a command's first word, if it starts a command itself. */
const LEADERS = /^(?:then|do|else|elif|if|while|until|time|fi|done|esac|[{}!])$/;
const MOST_LEADERS = 20;
/** Leaders that follow no separator: `for a do`, `[[ a ]] then`, `function f {`. */
const LEADING_HEAD = /(?:\bfor\s+\w+\s+do|\]\]\s+(?:then|do)|\bfunction\s+\S+\s+\{)$/;
/** `&&`, `||`, `|` or `|&`, unless escaped. */
const JOINS = /(?<!\\)(?:&&|\|&?)$/;
const HEREDOC = /(?<!<)<<-?\s*[\\"']?(\w+)/;
const FUNCTION_HEAD = /^\s*(?:function\s+[^\s(){}]+(?:\s*\(\s*\))?|[^\s(){}=$]+\s*\(\s*\))$/;

export const shell: Dialect = {
  refuse({ skeleton, span }) {
    const { text } = skeleton;
    const line = text.lineAround(span.from);
    const [before, original, after] = [
      text.slice(Math.max(line.from, span.from - REACH), span.from),
      text.of(span),
      text.slice(span.to, span.to + 2),
    ];
    const isInWord =
      /^\w+$/.test(original) &&
      !/\$\{?[#!]?$/.test(before) &&
      !/\$?\(\([^)]*$|\$\{[^}]*$/.test(before) &&
      (/\w-$/.test(before) || /^-\w/.test(after));
    return isInWord ? 'it is only a part of a word with a hyphen' : undefined;
  },

  /** `$$` is a variable of its own. */
  variableStart: ({ text }, _, { from }) =>
    /(?<![$\\])\$\$\{?$/.test(text.slice(Math.max(0, from - 4), from)) ? -1 : undefined,

  judgeMark: (skeleton, { from, to }) =>
    startsCommand(skeleton, from) && !isInPattern(skeleton, to) && !isInArray(skeleton, from) ? undefined : false,

  statementFrom: (skeleton, first, depth) =>
    isContinuation(skeleton, first) ? statementFrom(skeleton, first.to, depth + 1) : undefined,

  endsBetween(skeleton, before, after) {
    if (before.text === ';' || after.text === ';') return endsAtSemicolon(skeleton, before, after) ? 'yes' : 'no';
    if (isContinuation(skeleton, before)) return continuesToBlank(skeleton, before) ? 'yes' : 'no';
    if (isContinuation(skeleton, after) && continuesToBlank(skeleton, after)) return 'yes';
    const line = after.broken ? lineUpTo(skeleton, before) : '';
    const tag = HEREDOC.exec(line)?.[1];
    // After `<<EOF &&`, the grammar takes the first line of the body for a command.
    if (JOINS.test(line)) return tag ? 'unsure' : 'no';
    if (after.text === tag || isHeredocBody(skeleton, after) || endsHeredoc(skeleton, before, after)) return 'no';
    return (after.broken ? !FUNCTION_HEAD.test(line) : endsInLine(skeleton, before)) ? 'yes' : 'no';
  },
};

/** A word is reserved only there: not in `echo done`, nor in `echo then done`. */
function startsCommand(skeleton: Skeleton, offset: number): boolean {
  const { text } = skeleton;
  for (let at = offset, count = 0; count < MOST_LEADERS; count++) {
    const before = previousToken(skeleton, at);
    const isContinued = isContinuation(skeleton, before) && !continuesToBlank(skeleton, before);
    if (!isContinued) {
      if (before.broken || before.kind === 'edge' || before.text === INTERPOLATION_END) return true;
      if (text.charAt(before.from - 1) === '\\') return false;
      if (/^[;&|(`]$/.test(before.text)) return true;
      if (before.text === ')')
        return before.kind !== 'close' || !/[$<>=]/.test(text.charAt(skeleton.partner(before.from) - 1));
      if (!LEADERS.test(before.text) || !/\s/.test(text.charAt(before.to))) return false;
      if (LEADING_HEAD.test(lineUpTo(skeleton, before))) return true;
    }
    at = before.from;
  }
  return true;
}

/** As in `if|done)`. That parenthesis closes nothing. */
function isInPattern(skeleton: Skeleton, end: number): boolean {
  const rest = /^(?:[ \t]*\|[ \t]*[^\s|;()]+)*[ \t]*(?=\))/.exec(skeleton.text.slice(end, end + REACH));
  return rest !== null && nextToken(skeleton, end + rest[0].length).kind === 'operator';
}

function isInArray(skeleton: Skeleton, offset: number): boolean {
  const opener = nearOpener(skeleton, offset);
  return opener > 0 && skeleton.text.slice(opener - 1, opener + 1) === '=(';
}

/** The `;;` or `;&` that ends a case's branch is no part of its last command. */
function endsAtSemicolon(skeleton: Skeleton, before: Token, after: Token): boolean {
  const { text } = skeleton;
  if (before.text === ';' && after.from === before.to && /^[;&]$/.test(after.text)) return false;
  if (after.text === ';') return /[;&]/.test(text.charAt(after.to)) && text.charAt(after.from - 1) !== '\\';
  if (after.broken) return true;
  return text.charAt(before.from - 1) !== '\\' && !isInBackquotes(skeleton, before);
}

/** Backquotes are no pair, so they are counted, from the start of the line or of the brackets. */
function isInBackquotes(skeleton: Skeleton, token: Token): boolean {
  const line = lineUpTo(skeleton, token);
  if (!line.includes('`')) return false;
  const inside = line.slice(nearOpener(skeleton, token.from) + 1 - token.to);
  return inside.split(/(?<!\\)`/).length % 2 === 0;
}

/** A `then` or `do`, the `)` of a case's pattern, or the `&` of a job. */
function endsInLine(skeleton: Skeleton, last: Token): boolean {
  const { text } = skeleton;
  if (last.text === 'then' || last.text === 'do')
    return (
      /\s/.test(text.charAt(last.to)) &&
      (startsCommand(skeleton, last.from) || LEADING_HEAD.test(lineUpTo(skeleton, last)))
    );
  if (last.text === ')' && last.kind === 'operator') return !/\\\)$|[@?*+!]\([^()]*\)$/.test(lineUpTo(skeleton, last));
  return last.text === '&' && /^[^&|<>\\]&[^&>]/.test(text.slice(last.from - 1, last.to + 1));
}

function lineUpTo({ text }: Skeleton, { to }: Token): string {
  const near = text.slice(Math.max(0, to - REACH), to);
  return near.slice(Math.max(near.lastIndexOf('\n'), near.lastIndexOf('\r')) + 1);
}

/** A backslash that ends its line, and is not itself escaped. */
const isContinuation = ({ text }: Skeleton, token: Token): boolean =>
  token.text === '\\' && /[\r\n]/.test(text.charAt(token.to)) && text.charAt(token.from - 1) !== '\\';

const continuesToBlank = ({ text }: Skeleton, { to }: Token): boolean =>
  /^\r?\n[ \t]*[\r\n#]/.test(text.slice(to, to + REACH));

/** Any other string starts with a quote, and a body that does so follows a line with a `<<`. */
function isHeredocBody(skeleton: Skeleton, token: Token): boolean {
  if (token.kind !== 'string') return false;
  if (!/^\$?["']/.test(skeleton.text.slice(token.from, token.from + 2))) return true;
  const before = previousToken(skeleton, token.from);
  return before.broken && HEREDOC.test(lineUpTo(skeleton, before));
}

/** The grammar leaves a heredoc's last word out of its body. */
function endsHeredoc(skeleton: Skeleton, body: Token, after: Token): boolean {
  return isHeredocBody(skeleton, body) && (!after.broken || !skeleton.lexemeAt(body.from)?.delimiter);
}

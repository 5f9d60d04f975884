// Languages whose lines are commands: the first word names a program, and each word after it is only its argument.
import type { Skeleton } from '../skeleton/skeleton';
import { ask, type Dialect } from '../structure/dialect';
import { beforeGroup, previousToken, type Token } from '../structure/tokens';

/** How many tokens of a command are looked at, how many lines that it goes on over, and how much of one. */
const MOST_TOKENS = 200;
const MOST_LINES = 200;
const REACH = 200;

/** Programs that run the command after them, each with its options that take a value. */
const RUNNERS: Readonly<Record<string, string>> = {
  sudo: 'CDghpRrTtUu',
  doas: 'Cu',
  env: 'CSu',
  exec: 'a',
  xargs: 'adEILnPs',
  nice: 'n',
  ionice: 'cn',
  time: 'fo',
  timeout: 'ks',
  watch: 'n',
  stdbuf: 'eio',
  nohup: '',
  setsid: '',
  command: '',
  builtin: '',
  eval: '',
};
const SHELL_LEADER = /^(?:then|do|else|elif|if|while|until|!)$/;
const FISH_LEADER = /^(?:and|or|not|if|else|while|begin|!)$/;
const BATCH_LEAD =
  /^(?:[@\s]|(?:call|else|\d?[<>]+ ?\S+|cmd(?: \/\w)+|start(?: _)?(?: \/\w+)*|for .*? do|if (?:\/i )?(?:not )?(?:(?:exist|defined|errorlevel) \S+|\S+ ?== ?\S+|\S+ (?:equ|neq|lss|leq|gtr|geq) \S+)) )*$/i;

/** The command before `offset`, with `_` for each string and pair, and one space between words; and what it follows. */
function commandBefore(skeleton: Skeleton, offset: number, separator = /^[;&|]+$/): { lead: string; boundary: Token } {
  const { text } = skeleton;
  const joiner = ask(skeleton.language, 'lineJoiner') ?? '\\';
  let lead = '';
  for (let at = offset, count = 0; ; count++) {
    const token = previousToken(skeleton, at);
    const from = token.text === '`' ? backquoteBefore(skeleton, token) : beforeGroup(skeleton, token);
    const isContinuation = token.broken && token.text === joiner;
    const isEscaped = text.charAt(token.from - 1) === joiner;
    const isRedirection = /[<>]&|&>/.test(text.slice(Math.max(0, token.from - 1), token.to + 1));
    const parts = (separator.test(token.text) && !isRedirection) || (token.text === ')' && token.kind === 'operator');
    const isStart = (token.broken && !isContinuation) || /^(?:open|edge)$/.test(token.kind) || (parts && !isEscaped);
    if (isStart || from < 0 || count > MOST_TOKENS)
      return { lead: lead.replace(/ +/g, ' ').trimStart(), boundary: token };
    const word = isContinuation ? '' : token.kind === 'string' || from < token.from ? '_' : token.text;
    lead = word + (token.to < at ? ' ' : '') + lead;
    at = from;
  }
}

/** Backquotes are no pair, so they are counted. It is -1 for one that opens. */
function backquoteBefore({ text }: Skeleton, { from }: Token): number {
  const line = text.lineBefore(from, REACH);
  return line.split('`').length % 2 ? -1 : from - line.length + line.lastIndexOf('`');
}

/** Whether the words before a place leave a command's name still to come. A word that touches it is a path to it. */
function awaitsName(lead: string, leader = SHELL_LEADER): boolean {
  const words = lead.split(' ');
  if (!/^$|^[^=]*[/\\]$/.test(words.pop() as string)) return false;
  let runner: string | undefined;
  for (let at = words.findLastIndex((word) => /^-(?:exec|ok)(?:dir)?$/.test(word)) + 1; at < words.length; at++) {
    const word = words[at];
    const name = word.replace(/^.*\//, '');
    if (Object.hasOwn(RUNNERS, name)) runner = name;
    else if (runner === 'command' && /^-\w*[vVqs]|^--(?:query|search)/.test(word)) return false;
    else if (runner && word[0] === '-') at += Number(word.length === 2 && RUNNERS[runner].includes(word[1]));
    else if (runner === 'timeout' && /^[\d$_]/.test(word)) runner = undefined;
    else if (/^\d*[<>]+$/.test(word)) at++;
    else if (!leader.test(word) && !/^\w+\+?=|^\d*[<>]/.test(word)) return false;
  }
  return true;
}

/** The start of the line that goes on, by backslashes, to `offset`. */
function headOfLine(skeleton: Skeleton, offset: number): string {
  const { text } = skeleton;
  let { from } = text.lineAround(offset);
  for (let count = 0; count < MOST_LINES; count++) {
    const before = previousToken(skeleton, from);
    if (before.text !== '\\') break;
    from = text.lineAround(before.from).from;
  }
  return text.slice(from, from + REACH);
}

export const shellCommands: Dialect = {
  isArgument(skeleton, offset) {
    const { lead, boundary } = commandBefore(skeleton, offset);
    const opening = boundary.kind === 'open' ? skeleton.text.slice(Math.max(0, boundary.from - 1), boundary.to) : '';
    if (opening === '((') return undefined;
    return opening === '=(' || !awaitsName(lead.replace(/^for \w+ do /, ''));
  },
};

export const fish: Dialect = {
  isArgument: (skeleton, offset) => !awaitsName(commandBefore(skeleton, offset).lead, FISH_LEADER),
};

export const dockerfile: Dialect = {
  isArgument(skeleton, offset) {
    if (!/^\s*(?:onbuild\s+)?(?:run|cmd|entrypoint|healthcheck)\s/i.test(headOfLine(skeleton, offset)))
      return undefined;
    const { lead, boundary } = commandBefore(skeleton, offset);
    if (boundary.text === '[' && lead[0] === '_') return undefined;
    return !awaitsName(lead.replace(/^(?:(?:onbuild|run|cmd|entrypoint|healthcheck|--\S+) )+/i, ''));
  },
};

/** Commands stand in recipes, and in `$(shell …)`. A recipe's line may start with `@`, `-`, `+` or `$(Q)`. */
export const makefile: Dialect = {
  isArgument(skeleton, offset) {
    const { lead } = commandBefore(skeleton, offset);
    const opener = skeleton.enclosing(offset);
    const call = opener > 0 ? /^\$[({](\w*)/.exec(skeleton.text.slice(opener - 1, opener + REACH))?.[1] : undefined;
    if (call ? call !== 'shell' : headOfLine(skeleton, offset)[0] !== '\t') return undefined;
    return !awaitsName(lead.replace(/^shell |^(?:[@+-] ?|\$_(?![ /]))+/, ''));
  },
};

/** Its recipes are indented. */
export const just: Dialect = {
  isArgument(skeleton, offset) {
    if (!/^[ \t]/.test(headOfLine(skeleton, offset))) return undefined;
    return !awaitsName(commandBefore(skeleton, offset).lead.replace(/^[@-]+ ?/, ''));
  },
};

export const procfile: Dialect = {
  isArgument(skeleton, offset) {
    const { lead } = commandBefore(skeleton, offset);
    return !awaitsName(lead.replace(/^[\w-]+: ?/, ''));
  },
};

export const batch: Dialect = {
  lineJoiner: () => '^',
  isArgument: (skeleton, offset) =>
    !BATCH_LEAD.test(
      commandBefore(skeleton, offset, /^[&|]+$/)
        .lead.replace(/^.*_ else /, '')
        .replace(/[^\s@]*\\$/, ''),
    ),

  /** As in `%a%`, `%a:~1%` and `!a!`. The marks pair from the start of the line, past `%%` and `%1`. */
  variableStart({ text }, sigil, { from, to }) {
    const mark = text.charAt(from - 1);
    if (sigil !== '%' || !/[%!]/.test(mark) || ![mark, ':'].includes(text.charAt(to))) return -1;
    const line = text.lineBefore(from, 10 * REACH);
    const rest = line.replace(mark === '%' ? /%(?:[%*\d]|~[a-z]*\d|[^%]+%)/gi : /![^!\s]+!/g, ' ');
    return rest.endsWith(mark) ? from - 1 : -1;
  },
};

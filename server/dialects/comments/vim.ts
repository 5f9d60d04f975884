import type { Text } from '../../text/text';
import type { RemovalJudge } from './removal';

/** The character that starts a comment on a line, or none where the line is data. */
type Leader = '"' | '#' | 'none';

const STRING = /@.|"(?:[^"\\]|\\.)*"|'[^']*'/g;
const TAKES_EXPRESSION =
  /^(?:let|const?|unl(?:et)?|if|elseif?|wh(?:ile)?|for|retu(?:rn?)?|call?|throw|(?:un)?lockvar|fu(?:n|nc|nction)?)\b/;
const TAKES_WORDS =
  /^(?:se(?:t|tl|tlocal|tg|tglobal)?|hi(?:ghlight)?|aug(?:roup)?|syn(?:tax)?\s+(?:keyword|cluster|case|clear)|filetype|colorscheme)\b[^"]*$/;
const TAKES_NOTHING =
  /^(?:el(?:se?)?|en(?:d|dif?)?|end(?:for?|w\w*|f\w*|t\w*)|try|catch|finally|break|continue|finish|)\s*$/;
/** A declaration, an assignment or a call with no bar, after which no other command can come. */
const VIM9_STATEMENT =
  /^\s*(?:(?:var|final|export|import|static|def|enddef)\b|[\w.:[\]]+(?:\(| (?:[-+*/%]|\.\.)?= ))(?:[^|]|\|\|)*$/;

/** Many commands take a `"` as part of their argument, so a comment after code goes only where the command is known. */
export const vimComments: RemovalJudge = ({ text }) => {
  const leaders = leadersOf(text);
  const keymap = text.toString().search(/^[ \t]*loadk[a-z]*\b/m);
  const lineText = (line: number): string => (line < text.lineCount ? text.of(text.line(line)) : '');
  return (comment) => {
    const line = text.lineAt(comment.from);
    const content = text.of(comment).trimStart();
    if (content[0] !== leaders[line]) return 'stays';
    let [first, next] = [line, line + 1];
    if (!/^\s*["#]\\ /.test(lineText(line))) {
      while (/^\s*["#]\\ /.test(lineText(next))) next++;
      if (/^\s*\\/.test(lineText(next)))
        return { refusal: 'the continuation line after it is part of the comment; delete them together by hand' };
    }
    if (comment.from === text.line(line).from) return undefined;
    while (first > 0 && /^\s*(?:\\|"\\ )/.test(lineText(first))) first--;
    const code = text.slice(text.line(first).from, comment.from).replace(/\r?\n[ \t]*(?:\\|"\\ .*)/g, '');
    // Each line of a keymap is two keys, either of which may be a quote, and then a remark.
    if (keymap >= 0 && keymap < text.line(line).from) return /\S\s+\S/.test(code) ? undefined : 'stays';
    return (leaders[line] === '#' && VIM9_STATEMENT.test(code)) || allowsComment(code)
      ? undefined
      : {
          refusal: `this command may take the ${content[0]} as part of its argument; delete it by hand if it is a comment`,
        };
  };
};

function allowsComment(code: string): boolean {
  const trimmed = code.replace(/^[\s:]*(?:sil(?:ent)?!?\s+)?/, '');
  if (TAKES_EXPRESSION.test(trimmed)) {
    const bar = /(?<!\|)\|(?!\|)/.exec(trimmed.replace(STRING, (string) => '_'.repeat(string.length)));
    return bar ? allowsComment(trimmed.slice(bar.index + 1)) : !/["']/.test(trimmed.replace(STRING, ''));
  }
  const [command] = trimmed.split(/(?<!\\)\|/, 1);
  if (!TAKES_WORDS.test(command) && !TAKES_NOTHING.test(command)) return false;
  return command === trimmed || allowsComment(trimmed.slice(command.length + 1));
}

/** Vim9 script has `#` for comments, and a `"` that starts a line is a string. A function's kind decides for its body. */
function leadersOf(text: Text): Leader[] {
  const open: Leader[] = ['"'];
  let endOfData: string | undefined;
  return Array.from({ length: text.lineCount }, (_, index) => {
    const line = text.of(text.line(index)).trim();
    if (endOfData !== undefined) {
      if (line === endOfData) endOfData = undefined;
      return 'none';
    }
    const leader = open[open.length - 1];
    const heredoc =
      /^:?(?:(?:py|lua|perl|ruby|tcl|mz)\w*\s*|(?:let|var|const|final)\s[^=]*=)<<\s*(?:(?:trim|eval)\b\s*)*(\S*)/.exec(
        line,
      );
    if (heredoc) endOfData = heredoc[1] || '.';
    else if (leader === '"' && /^:?[\d$.,]*(?:a|append|i|insert|c|change)!?$/.test(line)) endOfData = '.';
    else if (/^vim9s(?:cript)?\b/.test(line)) open[0] = '#';
    else if (/^:?(?:(?:export|static)\s+)?def!?\s+[^\s(]+\(/.test(line)) open.push('#');
    else if (/^:?(?:export\s+)?fu(?:n|nc|nct|ncti|nctio|nction)?(?:!\s*|\s+)[^\s(]+\s*\(/.test(line)) open.push('"');
    else if (/^:?end(?:def|f|fu\w*)\b/.test(line) && open.length > 1) open.pop();
    // An interface's methods have no `enddef`.
    else if (/^end(?:interface|class)\b/.test(line)) open.length = 1;
    return leader;
  });
}

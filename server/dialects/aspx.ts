// Which language the server's code in an ASP.NET page is in.
import type { Text } from '../text/text';

export interface PageLanguage {
  readonly name: string;
  /** Why that is only a guess, as it is where the site's configuration decides. */
  readonly doubt?: string;
}

/** A page says it at its top, so a key costs the same however long that is. */
const SIGHT = 8000;
const COMMENT = /<%--.*?(?:--%>|$)/gs;
const DIRECTIVE =
  /<%\s*@\s*(?:(?:Page|Control|Master|Application|WebHandler|WebService)\b|(?=\w+\s*=))((?:(?!<%|%>).)*)/is;
const SERVER_SCRIPT = /<script\b(?=[^<>]{0,500}\brunat\s*=)[^<>]*/gi;
const LANGUAGE = /\blanguage\s*=\s*["']?\s*([\w#+]+)/i;
const CODE_FILE = /\b(?:CodeBehind|CodeFile|Src)\s*=\s*["']?[^"'=]*\.(cs|vb)\b/i;
const LOOKS_BASIC = /\bThen\s*%>|(?:<%|^)[ \t]*(?:End (?:If|Sub|Function|Class)|Next|Dim|Imports|For Each)\b/m;
const HEAD_SIGHT = 300;
const BARE_HEAD = /<%(?![-=:#@$])(?:(?!%>|<%).)*(?:\)|\belse)\s*%>$/s;
const IS_BODY = 'it is the body of a head in the block before it, which has no braces';

const NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:c#|cs|csharp)$/i, 'csharp'],
  [/^(?:vb|vbs|visualbasic|vbscript)$/i, 'visual-basic'],
];

const UNNAMED = "the page does not name its code's language; give its directive a Language";
/** JScript is one: it is not the browser's JavaScript. */
const LACKING = { name: 'unknown-code', doubt: 'the server code that it is in is neither C# nor Visual Basic' };

function named(word: string | undefined): PageLanguage | undefined {
  if (word === undefined) return undefined;
  const name = NAMES.find(([names]) => names.test(word))?.[1];
  return name ? { name } : LACKING;
}

export const aspxServer = {
  ofPage(text: Text): PageLanguage {
    const head = text.slice(0, Math.min(text.length, SIGHT)).replace(COMMENT, '');
    const directive = DIRECTIVE.exec(head)?.[1] ?? '';
    const scripts = head.match(SERVER_SCRIPT)?.join() ?? '';
    const word = (LANGUAGE.exec(directive) ?? LANGUAGE.exec(scripts) ?? CODE_FILE.exec(directive))?.[1];
    return named(word) ?? { name: LOOKS_BASIC.test(head) ? 'visual-basic' : 'csharp', doubt: UNNAMED };
  },
  ofPiece: (opener: string): PageLanguage | undefined => named(LANGUAGE.exec(opener)?.[1]),
  doubtAt: (text: Text, offset: number, language: string): string | undefined =>
    language === 'csharp' && BARE_HEAD.test(text.slice(Math.max(0, offset - HEAD_SIGHT), offset)) ? IS_BODY : undefined,
};

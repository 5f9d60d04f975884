// What a text says about its own language.
import { MODELINE_SIGHT, SIGN_SIGHT } from '../base/limits';

const MODELINE_LINES = 5;
const VIM_MODELINE = /(?:^|\s)(?:vi|[vV]im[<=>]?\d*|ex):(?:.*?[\s:])??(?:ft|filetype|syn|syntax)=([\w+#-]+)/;
/** A sentence about modelines is none: only a comment's opener may be a word before one. */
const TELLS_OF_MODELINE = /^\s*(?!(?:rem|dnl|c)\s|vim?[<=>]?\d*:|ex:)\p{L}.*[\p{L},:]\s+(?:vim?|ex):/iu;
const EMACS_MODELINE = /-\*-\s*(?:([\w+#-]+?)|(?:.*?;)??\s*mode:\s*([\w+#-]+?)\s*(?:;.*?)?)\s*-\*-/i;
const EMACS_VARIABLES = /^(.*)Local Variables:.*\r?\n(?:.*\r?\n)*?\1[ \t]*mode:[ \t]*([\w+#-]+)/m;
/** A script that a shell starts, and at once hands to the program that it is written for. */
const HANDED_ON = /^\ufeff?#!.*\bsh\b.*\r?\n(?:[ \t]*(?:[#;].*)?\r?\n){0,5}exec[ \t]+(?:\S*\/)?([\w.]+)[ \t].*\$0"?\s/;
const LONGEST_LINE = 300;

const compiled = new Map<string, RegExp>();
/** Several signs are tried on each text. */
let last = { head: '', cut: '' };

/** Whether a regex of grammars/ is found in the start of a text. */
export function showsSign(text: string, source: string): boolean {
  const ignoresCase = source.startsWith('(?i)');
  if (!compiled.has(source))
    compiled.set(source, new RegExp(source.slice(ignoresCase ? 4 : 0), ignoresCase ? 'im' : 'm'));
  return (compiled.get(source) as RegExp).test(headOf(text));
}

/** The start of a text. Its lines are cut short, so that no regex can take long on a minified file. */
export function headOf(text: string): string {
  const head = text.slice(text[0] === '\ufeff' ? 1 : 0, SIGN_SIGHT);
  if (head !== last.head) last = { head, cut: linesOf(head).join('\n') };
  return last.cut;
}

/** The language that a modeline of Vim's or Emacs's names. */
export function modeOf(text: string): string | undefined {
  const [head, tail] = [text.slice(0, MODELINE_SIGHT), text.slice(-MODELINE_SIGHT)];
  if (!/-\*-|(?:ft|filetype|syn|syntax)=|Local Variables:/.test(head + tail)) return undefined;
  const [first, final] = [linesOf(head).slice(0, MODELINE_LINES), linesOf(tail.trimEnd())];
  const emacs = EMACS_MODELINE.exec(first.slice(0, /^\ufeff?#!/.test(head) ? 2 : 1).join('\n'));
  const vim = [...first, ...final.slice(-MODELINE_LINES)]
    .map((line) => (TELLS_OF_MODELINE.test(line) ? undefined : VIM_MODELINE.exec(line)?.[1]))
    .find(Boolean);
  const variables = tail.includes('Local Variables:') ? EMACS_VARIABLES.exec(final.join('\n')) : null;
  return (emacs?.[1] ?? emacs?.[2] ?? vim ?? variables?.[2])?.toLowerCase().replace(/(?:-ts)?(?:-mode)?$/, '');
}

/** The program that a `#!` line runs, with and without its version. One that the script is handed on to comes first. */
export function interpretersOf(text: string): string[] {
  const words = /^\ufeff?#![ \t]*(.*)/.exec(text.slice(0, LONGEST_LINE))?.[1].split(/\s+/) ?? [];
  const program = words
    .map((word) => word.slice(word.lastIndexOf('/') + 1))
    .find((word) => !/^(?:env$|-|\w+=)/.test(word));
  if (!program) return [];
  const programs = [HANDED_ON.exec(text.slice(0, LONGEST_LINE))?.[1] ?? [], program].flat();
  return programs.flatMap((name) => [name, name.replace(/[\d.]+$/, '')]);
}

function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => line.slice(0, LONGEST_LINE));
}

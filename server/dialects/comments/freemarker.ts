// FreeMarker drops some of the white space around tags and comments, by rules that a deleted comment upsets. So each
// deletion is tried on a model of those rules, and made only if the template would write what it did.
import type { Span } from '../../text/span';
import { FUSES, liesAcross, type Removal, type RemovalJudge, UNCLOSED } from './removal';

/** Texts, which may be empty, are at the even indexes of a list of pieces. Between them are tags, values and comments. */
type Pieces = readonly string[];

/** How many pieces on either side of a comment the model sees. It is odd, so the outermost are texts. */
const SIGHT = 13;
const STRING = String.raw`"(?:[^"\\]|\\.){0,2000}"|'(?:[^'\\]|\\.){0,2000}'`;
const NOT_TEXT = new RegExp(
  [
    String.raw`<#--.*?(?:-->|$)|\[#--.*?(?:--\]|$)`,
    String.raw`[<[]#no[pP]arse\s*[>\]].*?(?:[<[]/#no[pP]arse\s*[>\]]|$)`,
    String.raw`[$#]\{(?:[^{}"']|${STRING}|\{[^{}]*\}){0,2000}\}`,
    String.raw`</?[#@](?:[^<>"']|${STRING}|<#--[^>]*>|<(?!/?[#@])|(?<=-)>|>(?=[^()<>]{0,200}(?:\([^()<>]{0,200}\)[^()<>]{0,200})?\)[^<>]{0,200}>)){0,5000}>`,
    String.raw`\[/?[#@](?:[^[\]"']|${STRING}|\[[^[\]]*\]){0,5000}\]`,
  ].join('|'),
  'gs',
);
const COMMENT = /^.#--/;
const HEADER = /^\s*[<[]#ftl\b[^>\]]*[>\]](?:[ \t]*(?:\r\n?|\n))?/;
const WRITES_NOTHING = /^.#(?:--|(?:import|setting)\b|(?:assign|local|global)\b[^=]*(?:=|\+\+|--))/;
const TRIMS = /^.#(?:[lrn]?t)\s*\/?.$/;
const BREAK = /[\r\n]/;
const SHIFTS_SPACE = { refusal: 'FreeMarker would write other white space without it; delete it by hand' };

export const freemarkerComments: RemovalJudge = ({ text }) => {
  const removals = removalsIn(text.toString());
  return ({ from }) => removals.get(from) ?? SHIFTS_SPACE;
};

/** By each comment's start. A deletion holds alone, and also after those before it. */
function removalsIn(source: string): Map<number, Removal> {
  const header = HEADER.exec(source)?.[0] ?? '';
  const strips = !/strip_?whitespace\s*=\s*["']?(?:false|no)/i.test(header);
  const spans = [...source.matchAll(NOT_TEXT)]
    .filter(({ index }) => index >= header.length)
    .map(({ index, 0: found }): Span => ({ from: index, to: index + found.length }));
  const pieces = [source.slice(header.length, spans[0]?.from)];
  for (const [at, { from, to }] of spans.entries())
    pieces.push(source.slice(from, to), source.slice(to, spans[at + 1]?.from));
  const removals = new Map<number, Removal>();
  const done = [pieces[0]];
  let reached = 0;
  for (const [at, { from, to }] of spans.entries()) {
    const index = 2 * at + 1;
    const piece = pieces[index];
    const after = pieces.slice(index + 1, index + 1 + SIGHT);
    const befores = [done.slice(-SIGHT), pieces.slice(Math.max(0, index - SIGHT), index)];
    const holds = (cut: Cut): boolean => befores.every((before) => writesTheSame(before, piece, after, cut));
    const spare = source.slice(Math.max(reached, from - pieces[index - 1].length), from);
    const cut = COMMENT.test(piece)
      ? strips
        ? cutsAround(spare, after[0]).find(holds)
        : ([0, 0] as const)
      : undefined;
    const [left, right] = cut ? textsAfter(befores[0], after, cut) : ['', ''];
    if (COMMENT.test(piece) && !/--[>\]]$/.test(piece)) removals.set(from, UNCLOSED);
    else if (liesAcross(/[$#]\{|[<[]\/?[#@=]/g, left.slice(-2), right.slice(0, 2))) removals.set(from, FUSES);
    else if (cut) {
      reached = to + cut[1];
      removals.set(from, { from: from - cut[0], to: reached, withLines: false });
      done[done.length - 1] = left + right;
      continue;
    }
    done.push(piece, after[0]);
  }
  return removals;
}

/** How many characters go before a comment, and how many after it. */
type Cut = readonly [number, number];

/** The tidiest first. */
function cutsAround(before: string, after: string): Cut[] {
  const tail = before.slice(-200);
  const lefts = [/[ \t]*$/, /$/, /(?:\r\n?|\n)[ \t]*$/, /\s*$/].map((space) => space.exec(tail)?.[0].length ?? 0);
  const rights = [/^[ \t]*(?:\r\n?|\n)/, /^/, /^[ \t]*/, /^\s*[\r\n]/, /^\s*/].map(
    (space) => space.exec(after)?.[0].length ?? 0,
  );
  return [...new Set(lefts)].flatMap((left) => [...new Set(rights)].map((right): Cut => [left, right]));
}

function textsAfter(before: Pieces, after: Pieces, [left, right]: Cut): [string, string] {
  const last = before[before.length - 1];
  return [last.slice(0, last.length - left), after[0].slice(right)];
}

function writesTheSame(before: Pieces, comment: string, after: Pieces, cut: Cut): boolean {
  const was = [...before, comment, ...after];
  const now = [...before.slice(0, -1), textsAfter(before, after, cut).join(''), ...after.slice(1)];
  return !was.some((piece) => TRIMS.test(piece)) && written(was) === written(now);
}

/** The texts as FreeMarker leaves them, with the tags between them. */
function written(pieces: Pieces): string {
  if (pieces.length === 1) return pieces[0];
  const now = [...pieces];
  const isQuiet = (at: number, definition: RegExp): boolean =>
    at < 0 || at >= now.length || WRITES_NOTHING.test(now[at]) || definition.test(now[at]);
  const isIgnored = (at: number): boolean =>
    !now[at] ||
    (!now[at].trim() && isQuiet(at - 1, /^.\/#(?:macro|function)/) && isQuiet(at + 1, /^.#(?:macro|function)\b/));
  /** Whether something on the rest of a text's line, in one direction, keeps its white space. */
  const isHeeded = (from: number, step: 1 | -1): boolean => {
    for (let at = from + step; at >= 0 && at < now.length; at += step) {
      if (at % 2 ? /^(?:[$#]\{|.#no[pP]arse)/.test(now[at]) : !isIgnored(at) && fillsLine(now[at], step)) return true;
      if (
        BREAK.test(pieces[at]) ||
        (at % 2 && (step > 0 ? /^.#/ : /^.\/#/).test(now[at]) && /^.\/?#(?:macro|function)\b/.test(now[at]))
      )
        break;
    }
    return false;
  };
  // The template's first text stays as it is.
  for (let at = 2; at < now.length; at += 2) {
    const text = now[at];
    const opening = /^[^\S\r\n]*(?:\r\n?|\n)/.exec(text)?.[0].length ?? 0;
    const lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    const end = lastLine && !text.slice(lastLine).trim() && !isHeeded(at, 1) ? lastLine : text.length;
    now[at] = text.slice(opening && !isHeeded(at, -1) ? opening : 0, end);
  }
  return now.filter((piece, at) => (at % 2 ? !COMMENT.test(piece) : !isIgnored(at))).join('');
}

/** Whether a text that is read from one end has more than white space before a line ending, or has no line ending. */
function fillsLine(text: string, step: 1 | -1): boolean {
  const space = step > 0 ? text.slice(0, text.length - text.trimStart().length) : text.slice(text.trimEnd().length);
  return !BREAK.test(space);
}

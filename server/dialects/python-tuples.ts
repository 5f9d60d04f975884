import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';

/** How far from an assignment its name is looked for. */
const REACH = 50_000;
const MOST_USES = 200;
const SIGHT = 200;
/** The standard library asks for a tuple in these. */
const HOLDS_TUPLE = /\.(?:args|argtypes)$/;
/** After the name: `= ()`, `= (a, b)`, `= a, b`, `= tuple(a)`, `: tuple[int]`, `+ (a,)` or `== (a,)`. */
const TUPLE_AFTER = /^[ \t]*(?::[ \t]*[tT]uple\b|(?:[+=]?=|\+)[ \t]*(?:\(\s*\)|\([^()]*,|tuple\())/;
const BARE_TUPLE_AFTER = /^[ \t]*\+?=(?!=)[^,#\n]*,/;
/** Before the name: `f(*`, `isinstance(a, `, `s.startswith(`, `type(name, ` or `(a,) + `. */
const TUPLE_BEFORE =
  /(?:[(,=[]\s*\*|\b(?:isinstance|issubclass)\([^()]*,\s*|\.(?:starts|ends)with\(|(?:\btype|Meta(?:class)?)\([^(),]*,\s*|,\s*\)\s*\+\s*)[\w.]*$/;
const LOOP_BEFORE = /\bin[ \t]+[\w.]*$/;

/** Whether the file shows that `name = value,` is meant to make a tuple. */
export function isMeantTuple(skeleton: Skeleton, assignment: Span): boolean {
  const { text, language } = skeleton;
  const [, target, value] = /^([\w.]+)\s*=\s*(.*?)\s*,$/s.exec(text.of(assignment)) ?? [];
  if (!target) return false;
  if (value === target || (HOLDS_TUPLE.test(target) && !/^\*?args$/.test(value))) return true;
  const name = target.slice(target.lastIndexOf('.') + 1);
  const start = Math.max(0, assignment.from - REACH);
  const around = text.slice(start, Math.min(text.length, assignment.to + REACH));
  // A loop over a list with a stray comma is the very mistake, so a loop counts only for a lone word.
  const isLoneWord = /^(?:\w+|"[\w-]*"|'[\w-]*')$/.test(value);
  let at = name ? around.indexOf(name) : -1;
  for (let uses = 0; at >= 0 && uses < MOST_USES; at = around.indexOf(name, at + 1)) {
    const [from, to] = [start + at, at + name.length];
    if (language.isWordChar(around.charAt(at - 1)) || language.isWordChar(around.charAt(to))) continue;
    if ((from >= assignment.from && from < assignment.to) || skeleton.kindAt(from) !== 'code') continue;
    uses++;
    const [before, after] = [around.slice(Math.max(0, at - SIGHT), at), around.slice(to, to + SIGHT)];
    const isWhole = !/^[.([]/.test(after);
    if (isWhole && (TUPLE_BEFORE.test(before) || (isLoneWord && LOOP_BEFORE.test(before)))) return true;
    // In brackets, `name=value,` is an argument.
    if (skeleton.enclosing(from) >= 0) continue;
    if (TUPLE_AFTER.test(after)) return true;
    const comma = BARE_TUPLE_AFTER.test(after) ? bareCommaIn(skeleton, start + to, after) : false;
    if (comma && /(?:^|\n)[ \t]*[\w.]*$/.test(before) && !/=\s*lambda\b/.test(after.split('\n', 1)[0])) return true;
  }
  return false;
}

function bareCommaIn(skeleton: Skeleton, from: number, rest: string): boolean {
  return [...rest.split('\n', 1)[0].matchAll(/,/g)].some(
    ({ index }) => skeleton.kindAt(from + index) === 'code' && skeleton.enclosing(from + index) < 0,
  );
}

// Macros that hold one half of a pair, such as `#define BEGIN {`.
import type { Skeleton } from '../skeleton/skeleton';

const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)((?:\\\r?\n|.)*)/gm;
/** The file is M4's input, whose quotes are square brackets. */
const M4_CALL = /\bm4_(?:define|ifn?def|ifelse|if)\(/;

/** Whether the compiler sees other brackets than the text shows, as the file uses such a macro of its own. */
export function hasBracketMacro(skeleton: Skeleton): boolean {
  if (!skeleton.language.spec.preprocessor) return false;
  const source = skeleton.text.toString();
  if (M4_CALL.test(source)) return true;
  return [...source.matchAll(DEFINITION)].some(({ 0: whole, 1: name, 2: body, index }) => {
    const start = index + whole.length - body.length;
    const brackets = [...body.matchAll(/[()[\]{}]/g)].filter((each) => skeleton.kindAt(start + each.index) === 'code');
    const surplus = brackets.reduce((sum, [bracket]) => sum + ('([{'.includes(bracket) ? 1 : -1), 0);
    return surplus !== 0 && new RegExp(`\\b${name}\\b`).test(source.slice(index + whole.length));
  });
}

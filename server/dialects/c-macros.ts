// Macros that hold one half of a pair, such as `#define BEGIN {`.
import type { Skeleton } from '../skeleton/skeleton';
import { macrosIn } from '../structure/macros';

/** The file is M4's input, whose quotes are square brackets. */
const M4_CALL = /\bm4_(?:define|ifn?def|ifelse|if)\(/;

/** Whether the compiler sees other brackets than the text shows, as the file uses such a macro of its own. */
export function hasBracketMacro(skeleton: Skeleton): boolean {
  if (!skeleton.language.spec.preprocessor) return false;
  const source = skeleton.text.toString();
  if (M4_CALL.test(source)) return true;
  return macrosIn(source).some(({ name, body, from }) => {
    const brackets = [...body.matchAll(/[()[\]{}]/g)].filter((each) => skeleton.kindAt(from + each.index) === 'code');
    const surplus = brackets.reduce((sum, [bracket]) => sum + ('([{'.includes(bracket) ? 1 : -1), 0);
    return surplus !== 0 && new RegExp(`\\b${name}\\b`).test(source.slice(from + body.length));
  });
}

import type { Skeleton } from '../skeleton/skeleton';

const SIGHT = 200;
const OPENER = /^(?:[rRuU]|raw|~[sS])?(?:"{3}|'{3})/;
/** The start of a line that goes on with no expression; Elixir's or Julia's `@doc`; or the head of a definition. */
const LEAD = /(?:[^\s([{,=+%\\]|#.*)\s*[\r\n][ \t]*$|^\s*$|@\w*doc[ \t]+(?:~[sS]|raw)?$|\b(?:def|class) .*:[ \t]*$/;
const VALUE_LEAD = /[:=[][ \t]*$/;

/** Whether `offset` is in a triple-quoted string that stands alone, and so is no value. */
export function isInDocstring(skeleton: Skeleton, offset: number): boolean {
  const { text } = skeleton;
  const { from } = skeleton.lexemeAt(offset) ?? { from: offset };
  if (!OPENER.test(text.slice(from, Math.min(text.length, from + 6)))) return false;
  const before = text.slice(Math.max(0, from - SIGHT), from);
  // In a schema, a description may stand inside any brackets.
  if (skeleton.language.spec.expressions === false) return !VALUE_LEAD.test(before);
  return LEAD.test(before) && skeleton.enclosing(from) < 0;
}

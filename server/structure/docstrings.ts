import type { Skeleton } from '../skeleton/skeleton';

const SIGHT = 200;
const OPENER = /^(?:[rRuU]|raw|~[sS])?(?:"{3}|'{3})/;
/** The start of a line that goes on with no expression; Elixir's or Julia's `@doc`; or the head of a definition. */
const LEAD = /(?:[^\s([{,=+%\\]|#.*)\s*[\r\n][ \t]*$|^\s*$|@\w*doc[ \t]+(?:~[sS]|raw)?$|\b(?:def|class) .*:[ \t]*$/;

/** Whether `offset` is in a triple-quoted string that stands alone, and so is no value. */
export function isInDocstring(skeleton: Skeleton, offset: number): boolean {
  const { text } = skeleton;
  const { from } = skeleton.lexemeAt(offset) ?? { from: offset };
  return (
    OPENER.test(text.slice(from, Math.min(text.length, from + 6))) &&
    LEAD.test(text.slice(Math.max(0, from - SIGHT), from))
  );
}

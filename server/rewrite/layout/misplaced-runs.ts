import type { Language } from '../../language/language';
import type { Skeleton } from '../../skeleton/skeleton';
import { ask, hasHook } from '../../structure/dialect';
import { shapeOf } from '../../structure/shape';
import type { Span } from '../../text/span';
import type { Alignment } from './alignment';
import { type Captures, droppedHoles } from './captures';

/** A capture that is an indented block, or several commands, and that the template takes for one value. */
export function misplacedRuns(skeleton: Skeleton, alignment: Alignment, captures: Captures): string | undefined {
  const { language, text } = skeleton;
  const { root, oldRoot, twins } = alignment;
  const hasCommands = hasHook(language, 'isArgument');
  if (language.isText || (language.expressions && !language.spec.indentation && !hasCommands)) return undefined;
  const last = oldRoot?.children.at(-1);
  if (last?.hole?.kind === 'any' && droppedHoles(alignment).includes(last)) {
    const place = captures.placeOf(last);
    const joint = isInCommand(skeleton, place) && jointIn(language, text.of(place));
    if (joint)
      return `:[${last.hole.name}] takes the rest of the line, so the command after its "${joint}" would be lost`;
  }
  for (const [at, node] of root.children.entries()) {
    const [before, after] = [root.children[at - 1], root.children[at + 1]];
    const isFollowed = after !== undefined && !after.token.broken && after.token.kind !== 'comment';
    for (const [, reference] of node.holes) {
      const slot = captures.slotOf(node, reference);
      const isBlock = language.spec.indentation && captures.isIndentedBlock(captures.holeOf(node, reference.name));
      if (isBlock && (!node.hole || isFollowed || (before && !node.token.broken && before.text !== ':')))
        return `:[${reference.name}] is an indented block, and the template puts more on its line`;
      const isEnclosed =
        isFollowed && twins.has(after) && twins.get(after)?.index === (twins.get(node)?.index ?? -2) + 1;
      const joint = isFollowed && !isEnclosed && isInCommand(skeleton, slot) && jointIn(language, text.of(slot));
      const advice = language.expressions ? '' : `; :[${reference.name}:arg] takes one word`;
      if (joint) return `:[${reference.name}] takes the rest of the line, with its "${joint}"${advice}`;
    }
  }
  return undefined;
}

/** Where there are expressions, a whole pipeline can go in parentheses, and the end of one cannot. */
function isInCommand(skeleton: Skeleton, { from }: Span): boolean {
  const { language } = skeleton;
  const isArgument = ask(language, 'isArgument', skeleton, from);
  return language.expressions
    ? isArgument === true
    : isArgument !== undefined || language.spec.emptyBlock !== undefined;
}

/** The `&` of `2>&1` and `&>` joins nothing. */
const jointIn = (language: Language, code: string): string | undefined =>
  shapeOf(language, code)
    .tokens.map(({ from, kind }) =>
      kind === 'operator' && !/[<>\\^]/.test(code.charAt(from - 1))
        ? /^(?:&&|\|\|?|&(?!>))/.exec(code.slice(from))?.[0]
        : undefined,
    )
    .find(Boolean);

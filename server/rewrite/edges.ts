// A match such as `return f(x)` may end in the middle of an expression, which then goes on after it.
import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { shapeOf } from '../structure/shape';
import type { Token } from '../structure/tokens';
import type { Placement, Shape } from '../structure/types';
import { endsWholeStatement, startsWholeStatement } from './bounds';
import { isTornApart } from './grouping';
import type { Site } from './site';

/** Whether a match such as `x = f(y)` ends inside its value, as it does in `x = f(y).z`. */
export const endsInsideValue = (before: Shape, { skeleton, span, right }: Placement): boolean =>
  (right.kind === 'operator' || right.kind === 'suffix') &&
  leadOf(skeleton.language, before) !== undefined &&
  !endsWholeStatement(skeleton, span.to);

/** Why the code around a match would mean something else beside its replacement. */
export function refusalAtEdges(original: string, before: Shape, placement: Placement): string | undefined {
  const { skeleton, code, shape, left, right } = placement;
  const { language } = skeleton;
  const [oldLead, lead] = [leadOf(language, before), leadOf(language, shape)];
  if (!oldLead) return undefined;
  const isChained = left.token.text === '=' && oldLead.text === '=' && !language.expressions?.binary.has('=');
  if (isChained && lead?.text !== '=') return 'it is only a part of a chain of assignments';
  if (!endsInsideValue(before, placement)) return undefined;
  const [oldTail, tail] = [original.slice(oldLead.to).trim(), code.slice(lead?.to).trim()];
  const [oldValue, value] = [oldTail, tail].map((text) => shapeOf(language, text));
  const outline = ({ kind, operators }: Shape): string => [kind, ...operators.map(({ text }) => text)].join(' ');
  const isAlike =
    lead &&
    outline(oldValue) === outline(value) &&
    !isTornApart(language, oldValue, { ...left, kind: 'free', operator: undefined }, right);
  return oldTail === '' || oldTail === tail || isAlike
    ? undefined
    : `the value after its "${oldLead.text}" goes on past the match; make the pattern take all of it`;
}

/** `f(x);` in `2 * f(x);` is an operand and a semicolon. Without the semicolon it is grouped as any other operand. */
export function withoutSharedSemicolon(skeleton: Skeleton, site: Site): Site {
  const last = site.parts.at(-1);
  const isShared = typeof last === 'string' && last.endsWith(';') && skeleton.text.charAt(site.to - 1) === ';';
  return isShared && site.to - site.from > 1 && !startsWholeStatement(skeleton, site.from)
    ? { ...site, to: site.to - 1, parts: [...site.parts.slice(0, -1), last.slice(0, -1)].filter((part) => part !== '') }
    : site;
}

/** The last token after which a whole value is due, such as `return` or `=`. */
function leadOf({ expressions: table }: Language, { tokens }: Shape): Token | undefined {
  return tokens.findLast(
    ({ text, kind }, at) =>
      table?.opens.has(text) &&
      !table.access.has(tokens[at - 1]?.text) &&
      (at === 0 || !table.binary.has(text) || (kind === 'operator' && text.endsWith('='))),
  );
}

// A match such as `return f(x)` may end in the middle of an expression, which then goes on after it.
import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { shapeOf } from '../structure/shape';
import type { Token } from '../structure/tokens';
import type { Placement, Shape } from '../structure/types';
import { endsWholeStatement, startsWholeStatement } from './bounds';
import type { Site } from './site';

/** Why the code around a match would mean something else beside its replacement. */
export function refusalAtEdges(original: string, before: Shape, placement: Placement): string | undefined {
  const { skeleton, span, code, shape, left, right } = placement;
  const { language } = skeleton;
  const [oldLead, lead] = [leadOf(language, before), leadOf(language, shape)];
  if (!oldLead) return undefined;
  const isChained = left.token.text === '=' && oldLead.text === '=' && !language.expressions?.binary.has('=');
  if (isChained && lead?.text !== '=') return 'it is only a part of a chain of assignments';
  if ((right.kind !== 'operator' && right.kind !== 'suffix') || endsWholeStatement(skeleton, span.to)) return undefined;
  const [oldTail, tail] = [original.slice(oldLead.to).trim(), code.slice(lead?.to).trim()];
  const outline = (text: string): string => {
    const { kind, operators } = shapeOf(language, text);
    return [kind, ...operators.map((operator) => operator.text)].join(' ');
  };
  return oldTail === '' || oldTail === tail || (lead && outline(oldTail) === outline(tail))
    ? undefined
    : `the value after its "${oldLead.text}" goes on past the match; end the pattern with a hole to take it all`;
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

// A match may start or end in the middle of something, which then goes on beside its replacement.
import type { Language } from '../language/language';
import { holdsBareLists } from '../pattern/reach';
import { isReserved } from '../structure/operands';
import { markAt } from '../structure/pairs/pairs';
import { shapeOf } from '../structure/shape';
import type { Token } from '../structure/tokens';
import type { Placement, Shape } from '../structure/types';
import { endsWholeStatement, startsWholeStatement } from './bounds';
import { isTornApart } from './grouping';

/** Whether a match such as `x = f(y)` ends inside its value, as it does in `x = f(y).z`. */
export const endsInsideValue = (before: Shape, { skeleton, span, right }: Placement): boolean => {
  const lead = leadOf(skeleton.language, before);
  if (!lead) return false;
  if (right.token.text === ',')
    return (skeleton.language.expressions?.bareLists.has(lead.text) ?? false) && holdsBareLists(skeleton, span.from);
  return (right.kind === 'operator' || right.kind === 'suffix') && !endsWholeStatement(skeleton, span.to);
};

/** Whether a match such as `p = 0` is the end of a declaration: the star of `T *p = 0` multiplies nothing, and `let` calls nothing. */
export const endsDeclaration = (before: Shape, { skeleton, left }: Placement): boolean =>
  leadOf(skeleton.language, before)?.text === '=' &&
  (left.operator?.prefix === false
    ? /^[*&]+$/.test(left.token.text)
    : /^(?:let|var|const)$/.test(left.token.text) && !left.token.broken);

/** Why the code around a match would mean something else beside its replacement. */
export function refusalAtEdges(original: string, before: Shape, placement: Placement): string | undefined {
  const { skeleton, code, shape, left, right } = placement;
  const { language } = skeleton;
  const [oldLead, lead] = [leadOf(language, before), leadOf(language, shape)];
  if (!oldLead) return refusalInName(original, before, placement);
  if (
    oldLead.text === '=' &&
    (endsDeclaration(before, placement) ? lead?.text !== '=' : !lead && left.kind === 'operand') &&
    !language.has('command-calls')
  )
    return 'it is the end of a declaration, and the template is none';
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

/** The match ends or starts inside something that only reads as several tokens: a type, a key, a version, `else if`. */
function refusalInName(
  original: string,
  before: Shape,
  { skeleton, span, shape, left, right }: Placement,
): string | undefined {
  const { language, text } = skeleton;
  const has = ({ tokens }: Shape, word: string): boolean => tokens.some((token) => token.text === word);
  const cast = before.tokens.slice(1).find((token) => /^(?:as|satisfies)$/.test(token.text) && !has(shape, token.text));
  const typeGoesOn =
    right.kind === 'suffix' || (/^[|&<]$/.test(right.token.text) && !language.expressions?.binary.has('as'));
  if (cast && typeGoesOn) return `the type after its "${cast.text}" goes on past the match`;
  const [first] = before.tokens;
  const isLed = first?.kind === 'word' && isReserved(language, first.text) && shape.tokens[0]?.text !== first.text;
  if (isLed && has(shape, first.text) && /^[,.]$/.test(right.token.text) && startsWholeStatement(skeleton, span.from))
    return `its "${first.text}" goes on past the match; make the pattern take all of it`;
  const mark = markAt(skeleton, left.token);
  if (mark?.role === 'middle' && mark.to > span.from && shape.tokens[0]?.text !== first?.text)
    return `it starts inside "${text.of(mark)}"`;
  const isCut =
    (/^\w/.test(original) && /\w[-.]$/.test(text.slice(Math.max(0, span.from - 2), span.from))) ||
    (/\w$/.test(original) && /^[-.]\w/.test(text.slice(span.to, span.to + 2)));
  return isCut && !language.expressions && !language.isText && /\s/.test(original)
    ? 'it starts or ends in the middle of a name'
    : undefined;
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

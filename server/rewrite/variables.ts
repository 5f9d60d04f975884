// Some places take only a variable. Grammars accept a call in most of them, and compilers do not.
import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { shapeOf } from '../structure/shape';
import { statementBefore, tokenBefore } from '../structure/statements';
import type { Placement, Shape } from '../structure/types';
import { isSlot, type Site } from './site';

const STEP = /^(?:\+\+|--)$/;
const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>)?=$/;
const STEP_OR_ASSIGNMENT = /^[ \t]*(\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?![=>~]))/;

/** Why a variable cannot give way to this expression, or a capture cannot be assigned to. */
export function refusalAsVariable(site: Site, before: Shape, placement: Placement): string | undefined {
  const { skeleton, shape } = placement;
  const loses = before.kind === 'operand' && before.tokens.at(-1)?.text !== '(' && isValue(skeleton.language, shape);
  const operator = (loses ? operatorOn(placement) : undefined) ?? operatorOnCapture(skeleton, site);
  return operator && `"${operator}" needs a variable, and would get a call or another value`;
}

/** Surely no variable. Where there are macros or references, a call may be one. */
function isValue(language: Language, { kind, tokens, operators }: Shape): boolean {
  if (kind === 'formula') return operators.some(({ prefix, text }) => !prefix || /^(?:[-+!~]|not|await)$/.test(text));
  if (kind !== 'operand' || tokens.length < 2 || tokens.at(-1)?.text !== '(') return false;
  // As PHP's `list($a)`.
  if (tokens.length === 2 && language.keywords.has(tokens[0].text)) return false;
  return !language.spec.preprocessor || !(language.has('generics') || /^[A-Z][A-Z\d_]*$/.test(tokens[0].text));
}

const hasSteps = ({ expressions }: Language): boolean => expressions?.postfix.has('++') ?? false;

/** The operator beside a place that changes or deletes what stands there. */
function operatorOn({ skeleton, span, left, right }: Placement): string | undefined {
  const { language } = skeleton;
  const [before, after] = [left.token.text, right.token.text];
  if (hasSteps(language) && !right.token.broken && STEP.test(after)) return after;
  if (right.kind === 'suffix' || left.kind === 'member') return undefined;
  if (hasSteps(language) && STEP.test(before) && left.operator?.prefix) return before;
  if (hasSteps(language) && ASSIGNMENT.test(after) && left.kind === 'free') return after;
  // In C++, `delete` takes a pointer.
  if (before === 'delete' && language.keywords.has(before) && !language.spec.preprocessor) return before;
  if (!/^(?:del|[,(])$/.test(before)) return undefined;
  const opener = skeleton.enclosing(span.from);
  const word = opener < 0 ? statementBefore(skeleton, span.from).tokens.findLast(isDel) : tokenBefore(skeleton, opener);
  return word && /^(?:del|unset|isset)$/.test(word.text) && language.keywords.has(word.text) ? word.text : undefined;
}

const isDel = ({ text }: { text: string }): boolean => text === 'del';

/** As the `=` of `free(:[p]); :[p] = NULL`, where the capture is a call. */
function operatorOnCapture(skeleton: Skeleton, { parts }: Site): string | undefined {
  const { language, text } = skeleton;
  if (!hasSteps(language)) return undefined;
  for (const [at, part] of parts.entries()) {
    const [lead = '', trail] = [parts[at - 1], parts[at + 1]];
    if (!isSlot(part) || typeof lead !== 'string' || typeof trail !== 'string') continue;
    const operator = STEP_OR_ASSIGNMENT.exec(trail)?.[1];
    if (!operator || !/(?:^|[;{\n])\s*$/.test(lead) || STEP_OR_ASSIGNMENT.test(text.slice(part.to, part.to + 40)))
      continue;
    if (isValue(language, shapeOf(language, text.of(part)))) return operator;
  }
  return undefined;
}

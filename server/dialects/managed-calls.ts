// Calls in Java, C# and Dart, which have no macros, and where a comma never comes before a declared method.
import type { Skeleton } from '../skeleton/skeleton';
import { endsOperand, headOf, leadsToExpression, operandStart } from '../structure/operands';
import { beforeTypeArguments, closerLength } from '../structure/pairs/type-arguments';
import { HIDDEN } from '../structure/statements';
import { previousToken, type Token } from '../structure/tokens';
import type { CallSite, Verdict } from '../structure/types';
import { isAmongMembers } from './c-declarations';

/** What starts the body or the initializers of a method, and can follow no call at the start of a statement. */
const AFTER_SIGNATURE = /^(?:\{|=>|throws|async|sync)$/;
const MOST_STEPS = 40;

export function judgeManagedCall(skeleton: Skeleton, site: CallSite): Verdict {
  const { from, before, after } = site;
  if (before.kind === 'word') return leadsToExpression(skeleton.language, before.text) ? 'call' : 'no';
  if (before.text === ']') return 'no';
  if (closerLength(before)) {
    const angle = beforeTypeArguments(skeleton, before);
    if (angle < 0) return isAmongMembers(skeleton, from) ? 'no' : 'call';
    // In `List.<T>of()` the type arguments are the call's, and in `List<T> of()` its result's.
    return previousToken(skeleton, angle).text === '.' ? 'call' : 'no';
  }
  // No conditional ends without its `:`, so in `int? f();` the mark is the type's.
  if (before.text === '?')
    return (AFTER_SIGNATURE.test(after.text) || /^[;,)]$/.test(after.text)) &&
      (closerLength(previousToken(skeleton, before.from)) ||
        endsOperand(skeleton, previousToken(skeleton, before.from)))
      ? 'no'
      : 'call';
  if (before.text === '.') return after.text === '{' ? 'unlikely' : 'call';
  if (headOf(skeleton, before) || (before.kind !== 'edge' && !/^[;{},)*~]$/.test(before.text))) return 'call';
  // A guard may end with a call: `when a * f(x) => 1`.
  if (after.text === '=>' && /^[)*]$/.test(before.text)) return isAmongMembers(skeleton, from) ? 'no' : 'unlikely';
  if (AFTER_SIGNATURE.test(after.text)) return 'no';
  if (after.text === ':' && site.startsStatement && before.text !== HIDDEN) return mayBeKey(skeleton, site);
  return isAmongMembers(skeleton, from) ? 'no' : 'call';
}

/** `A(x) : base(x)` is a constructor, but `{f(x): 1}` a map. */
const mayBeKey = (skeleton: Skeleton, { from, before }: CallSite): Verdict =>
  before.text !== '{' || isAmongMembers(skeleton, from) ? 'no' : 'call';

export interface PatternSyntax {
  /** The words that a pattern follows. */
  readonly leads: RegExp;
  /** What joins two patterns, or negates one. */
  readonly joins?: RegExp;
}

/** Whether the name at `offset` is in a pattern, as both are in `case Line(Point(var x), _)`. */
export function isInPattern(skeleton: Skeleton, offset: number, { leads, joins }: PatternSyntax): boolean {
  for (let at = offset, steps = 0; at > 0 && steps < MOST_STEPS; steps++) {
    const before = previousToken(skeleton, at);
    if (leads.test(before.text)) return true;
    if (joins?.test(before.text)) {
      at = operandStart(skeleton, before.from);
      continue;
    }
    if (before.kind !== 'open' && before.text !== ',' && !endsFieldName(skeleton, before)) return false;
    const opener = before.kind === 'open' ? before.from : skeleton.enclosing(at);
    if (opener < 0) return false;
    const owner = previousToken(skeleton, opener);
    if (skeleton.text.charAt(opener) === '{' && (owner.text === 'switch' || headOf(skeleton, owner) === 'switch'))
      return true;
    const isNamed =
      (owner.kind === 'word' && !leads.test(owner.text) && !joins?.test(owner.text)) || closerLength(owner);
    at = isNamed ? operandStart(skeleton, owner.to) : opener;
  }
  return false;
}

/** The `:` of `(name: …` or `, name: …`, and not that of a conditional or a label. */
function endsFieldName(skeleton: Skeleton, colon: Token): boolean {
  if (colon.text !== ':') return false;
  const name = previousToken(skeleton, colon.from);
  return name.text !== 'default' && /^[({,]$/.test(previousToken(skeleton, name.from).text);
}

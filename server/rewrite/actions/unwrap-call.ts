import type { Skeleton } from '../../skeleton/skeleton';
import { confirmCall } from '../../structure/calls';
import { ask } from '../../structure/dialect';
import { positionalArgument } from '../../structure/lists';
import { hasTrailingBlock, isReserved } from '../../structure/operands';
import { beforeTypeArguments, pastTypeArguments } from '../../structure/pairs/type-arguments';
import { tokenBefore } from '../../structure/statements';
import { nextToken, previousToken, type Token } from '../../structure/tokens';
import type { Span } from '../../text/span';
import { MAY_DECLARE, type Site } from '../site';
import type { Action } from './action';
import { chainFrom, openersAround, tokensReading } from './places';

/** `2 * scale(a + b)` becomes `2 * (a + b)`. */
export const unwrapCall: Action = {
  at(skeleton, { from }) {
    const name = [...chainFrom(skeleton, from)].at(-1);
    const own = name?.kind === 'word' ? openerAfter(skeleton, name) : -1;
    // On a callee, the cursor means that call and no other.
    for (const opener of own >= 0 ? [own] : openersAround(skeleton, from)) {
      const call = callAt(skeleton, opener);
      const site = call && siteFor(skeleton, call);
      if (call && site && !site.refusal)
        return { title: `Unwrap call to ${call.name}`, sites: [site], subject: call.name };
    }
    return undefined;
  },

  *all(skeleton, subject) {
    const wanted = subject && skeleton.language.fold(subject.replace(/\s+|!$/g, ''));
    const last = wanted?.match(/[\p{L}\p{N}_$]+$/u)?.[0];
    for (const token of tokensReading(skeleton, last ?? '(')) {
      const call = callAt(skeleton, last ? openerAfter(skeleton, token) : token.from);
      const site = call && (!wanted || skeleton.language.fold(call.name) === wanted) && siteFor(skeleton, call);
      if (site) yield site;
    }
  },

  bulkTitle: (_, subject) => `Unwrap every call to ${subject}`,
};

interface Call extends Span {
  /** The callee as a qualified name, without type arguments. */
  readonly name: string;
  readonly opener: number;
}

function openerAfter(skeleton: Skeleton, name: Token): number {
  let token = nextToken(skeleton, name.to);
  if (token.text === '::' && nextToken(skeleton, token.to).text === '<') token = nextToken(skeleton, token.to);
  const end =
    token.text === '<'
      ? pastTypeArguments(skeleton, token)
      : token.text === '!' && token.from === name.to && skeleton.language.has('macro-calls')
        ? token.to
        : -1;
  if (end >= 0) token = nextToken(skeleton, end);
  return token.text === '(' ? token.from : -1;
}

/** The call whose parenthesis is at `opener`, if its callee is a name. */
function callAt(skeleton: Skeleton, opener: number): Call | undefined {
  const { language, text } = skeleton;
  const closer = opener >= 0 && text.charAt(opener) === '(' ? skeleton.partner(opener) : -1;
  if (closer < 0 || !language.expressions) return undefined;
  let token = previousToken(skeleton, opener);
  const spaced = language.has('juxtaposition') || language.has('command-calls') || language.has('spaces-separate');
  if (token.to < opener && (spaced || (token.broken && language.hasLineStatements))) return undefined;
  const generics = token.text[0] === '>' ? beforeTypeArguments(skeleton, token) : -1;
  if (generics >= 0) token = previousToken(skeleton, generics);
  if ((generics >= 0 && token.text === '::') || (token.text === '!' && language.has('macro-calls')))
    token = previousToken(skeleton, token.from);
  let name = '';
  for (;;) {
    if (token.kind !== 'word') return undefined;
    name = text.of(token) + name;
    const access = previousToken(skeleton, token.from);
    if (!language.expressions.access.has(access.text)) break;
    name = access.text + name;
    const owner = previousToken(skeleton, access.from);
    if (access.text === '::' && (owner.to < access.from || (owner.kind !== 'word' && owner.text[0] !== '>')))
      return { from: access.from, to: closer + 1, name, opener };
    token = owner;
  }
  return isReserved(language, token.text) || language.expressions.notCallees.has(name)
    ? undefined
    : { from: token.from, to: closer + 1, name, opener };
}

/** Undefined if it is no call after all. */
function siteFor(skeleton: Skeleton, { from, to, opener }: Call): Site | undefined {
  const verdict = confirmCall(skeleton, from, opener);
  if (verdict === 'no') return undefined;
  const refused = (refusal: string): Site => ({ from, to, parts: [], structural: true, refusal });
  const argument = positionalArgument(skeleton, opener, to - 1);
  if (!argument) return refused('it has not exactly one positional argument');
  const refusal = refusalToDrop(skeleton, { from, to });
  if (refusal) return refused(refusal);
  return { from, to, parts: [argument], structural: true, objection: verdict === 'likely' ? MAY_DECLARE : undefined };
}

/** After these on its line, the `=` of SQL and Basic compares. On the line above they may end a statement: `End If`. */
const BEFORE_CONDITION = /^(?:where|having|on|when|if|else?if|elsif|while|until|and|or|not|andalso|orelse)$/i;

/** Why a call cannot give way to one of its arguments, whichever that is. */
export function refusalToDrop(skeleton: Skeleton, { from, to }: Span): string | undefined {
  const { language } = skeleton;
  if (hasTrailingBlock(skeleton, to)) return 'the block after it is one more argument';
  const before = tokenBefore(skeleton, from).text;
  if (language.expressions?.needsCall.has(before)) return `"${before}" needs this call`;
  // `a(i) = 1` assigns to a part of something.
  const isAssigned =
    !(BEFORE_CONDITION.test(before) && !previousToken(skeleton, from).broken) &&
    !ask(language, 'assignsToCalls') &&
    /^(?:=|<<?-)$/.test(nextToken(skeleton, to).text);
  return isAssigned ? 'it is the target of an assignment' : undefined;
}

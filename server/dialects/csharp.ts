import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { startsStatement, tokenBefore } from '../structure/statements';
import { beforeGroup, nextToken } from '../structure/tokens';
import type { CallSite, Verdict } from '../structure/types';
import { holdsParameters, piecesBefore, startsType } from './c-declarations';
import { withBody } from './labels';
import { isInPattern, judgeManagedCall } from './managed-calls';

/** These are keywords only in a query or a guard, and names anywhere else. */
const QUERY_WORDS = new Set(['where', 'select', 'orderby', 'by', 'on', 'equals', 'group', 'when']);
const PATTERNS = { leads: /^(?:case|is|and|or|not)$/ };

const CLASSES = /^(?:Array|Assert|Console|Convert|Debug|Directory|Enumerable|File|Math|Regex|[Ss]tring|Trace)$/;

export const csharp: Dialect = {
  namesModule: (name) => CLASSES.test(name) || undefined,
  /** `[assembly: A]` belongs to no declaration. */
  endsBetween: (skeleton, before, _after, first) =>
    before.text === ']' &&
    first?.text === '[' &&
    /^\[\s*(?:assembly|module)\s*:/.test(skeleton.text.slice(first.from, first.from + 20))
      ? 'yes'
      : undefined,
  /** `fixed (…)`, `await using (…)` and `await foreach (…)` take a body. */
  statementFrom(skeleton, first, depth) {
    const word = first.text === 'await' ? nextToken(skeleton, first.to) : first;
    if (word === first ? word.text !== 'fixed' : word.text !== 'using' && word.text !== 'foreach') return undefined;
    const opener = nextToken(skeleton, word.to);
    const closer = opener.text === '(' ? skeleton.partner(opener.from) : -1;
    return closer < 0 ? undefined : withBody(skeleton, first, closer + 1, depth);
  },
  judgeCall,
};

function judgeCall(skeleton: Skeleton, site: CallSite): Verdict {
  const { from, opener, before, after } = site;
  if (QUERY_WORDS.has(before.text))
    return after.text === '{' || holdsParameters(skeleton, opener) ? 'unlikely' : 'call';
  if (before.text === 'ref' || before.text === 'out') return 'call';
  const name = nextToken(skeleton, from).text;
  if (name === 'nameof') return 'call';
  if (name === 'async' && after.text === '=>') return 'no';
  if (/^[[,:]$/.test(before.text) && holdsAttributes(skeleton, skeleton.enclosing(from))) return 'no';
  // As in `record B(int x) : A(x);`.
  if (before.text === ':' && startsType(piecesBefore(skeleton, before.from))) return 'no';
  return isInPattern(skeleton, from, PATTERNS) ? 'no' : judgeManagedCall(skeleton, site);
}

/** Unlike a subscript, attributes follow no operand. Unlike a collection, they come before a declaration. */
function holdsAttributes(skeleton: Skeleton, opener: number): boolean {
  if (opener < 0 || skeleton.text.charAt(opener) !== '[') return false;
  let before = tokenBefore(skeleton, opener);
  while (before.text === ']' && beforeGroup(skeleton, before) >= 0)
    before = tokenBefore(skeleton, beforeGroup(skeleton, before));
  if (!startsStatement(skeleton, before) && !/^(?:[(,<=]|=>)$/.test(before.text)) return false;
  const after = nextToken(skeleton, Math.max(opener, skeleton.partner(opener)) + 1);
  if (after.kind === 'word') return !/^(?:is|as|switch|with)$/.test(after.text);
  return after.kind === 'edge' ? before.text !== '=' : /^[[(~#]$/.test(after.text);
}

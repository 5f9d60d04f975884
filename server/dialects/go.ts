import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { statementFrom } from '../structure/extents';
import { findAhead } from '../structure/lists';
import { isReserved } from '../structure/operands';
import { nextToken, pastGroup, previousToken, type Token, tokensBefore } from '../structure/tokens';
import type { Answer, CallSite, Verdict } from '../structure/types';
import { addImport, dropImports } from './go-imports';
import { HEADS, holdsStatements, leadsToType, mayEndLine, opensBody, pastPrimary, primaryStart } from './go-types';
import { answer, prefixed } from './lines';

const MOST_NAMES = 50;

const PACKAGES =
  /^(?:bufio|bytes|errors|filepath|fmt|http|io|ioutil|math|os|reflect|regexp|slices|sort|strconv|strings)$/;

export const go: Dialect = {
  namesModule: (name) => PACKAGES.test(name) || undefined,
  judgeCall,
  addImport,
  dropImports,
  endsBetween,

  /** A `case` ends at its colon, and a label goes with its statement. */
  statementFrom(skeleton, first, depth) {
    const isClause = first.text === 'case' || first.text === 'default';
    const colon = isClause ? findAhead(skeleton, first.to, ':') : nextToken(skeleton, first.to);
    if (first.kind !== 'word' || colon?.text !== ':') return undefined;
    if (isClause || /^(?:case|default)$/.test(nextToken(skeleton, colon.to).text))
      return { from: first.from, to: colon.to, sure: true, bodies: [] };
    const body = statementFrom(skeleton, colon.to, depth + 1);
    return prefixed(first, colon.to, body);
  },

  /** In `func f(a, b int)`, the two names are one item with their type. */
  pastParameters(skeleton, token) {
    if (token.kind !== 'word' || !/^[(,]$/.test(previousToken(skeleton, token.from).text)) return undefined;
    let name = token;
    for (let count = 0; name.kind === 'word' && count < MOST_NAMES; count++) {
      const next = nextToken(skeleton, name.to);
      if (next.text !== ',')
        return count && isNamed(skeleton, name, next) && holdsParameters(skeleton, skeleton.enclosing(token.from))
          ? name.to
          : undefined;
      name = nextToken(skeleton, next.to);
    }
    return undefined;
  },

  holdsStatements,
  /** Line ends part the declarations of a group, and the fields of a struct. */
  isItemList: (skeleton, opener) =>
    /^(?:import|var|const|type|struct|interface|\.)$/.test(previousToken(skeleton, opener).text) ? false : undefined,
  pastPrimary,
  primaryStart,
  attaches: (skeleton, _, { text, from, broken }) =>
    text === '{' ? !broken && !holdsStatements(skeleton, from) : undefined,

  /** The comments right above `import "C"` are C code. */
  isDirective({ text }, comment) {
    let line = text.lineAt(comment.to) + 1;
    while (text.of(text.line(line)).trimStart().startsWith('//')) line++;
    return /^\s*import\s+"C"/.test(text.of(text.line(line)));
  },
};

function judgeCall(skeleton: Skeleton, { from, opener, before, startsStatement }: CallSite): Verdict {
  // With a space, it may be a name and its type: `var done (chan int)`.
  const call = /\s/.test(skeleton.text.charAt(opener - 1)) ? 'likely' : 'call';
  if (startsStatement) return isInterface(skeleton, skeleton.enclosing(from)) ? 'no' : call;
  // After a receiver comes the name of a method.
  return before.text === ')' || leadsToType(skeleton, before) ? 'no' : call;
}

const isInterface = (skeleton: Skeleton, opener: number): boolean =>
  opener >= 0 && previousToken(skeleton, opener).text === 'interface';

function endsBetween(skeleton: Skeleton, before: Token, after: Token, first?: Token): Answer {
  if (before.text === ';') {
    if (!first) return 'unsure';
    const last = previousToken(skeleton, before.from);
    return answer(!HEADS.has(first.text) || (last.text === '}' && opensBody(skeleton, skeleton.partner(last.from))));
  }
  return answer(after.broken && mayEndLine(skeleton, before));
}

/** Whether `next` starts the type of the parameter `name`. In `(a, List[int])` and `(a, b.C)`, all are types. */
function isNamed(skeleton: Skeleton, name: Token, next: Token): boolean {
  if (isReserved(skeleton.language, name.text) || next.kind === 'close' || next.text === '.') return false;
  return next.text !== '[' || !/^[,)]$/.test(nextToken(skeleton, pastGroup(skeleton, next)).text);
}

/** Whether the parenthesis at `opener` holds a function's parameters or results. */
function holdsParameters(skeleton: Skeleton, opener: number): boolean {
  if (opener < 0 || skeleton.text.charAt(opener) !== '(') return false;
  // At most `func (receiver) name[T](parameters)` comes before it.
  for (const { text, kind, broken } of tokensBefore(skeleton, opener, 5)) {
    if (text === 'func') return true;
    if (broken || (kind !== 'word' && text !== ')' && text !== ']')) break;
  }
  return isInterface(skeleton, skeleton.enclosing(opener));
}

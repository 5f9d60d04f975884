import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { isReserved } from '../structure/operands';
import { nextToken, pastGroup, previousToken, tokensBefore } from '../structure/tokens';

const MODIFIERS = new Set(['if', 'unless', 'while', 'until', 'rescue']);
/** Keywords that can end a statement. */
const LAST_WORDS = new Set(['end', 'return', 'break', 'next', 'redo', 'retry', 'yield']);

export const ruby: Dialect = {
  judgeMark(skeleton, mark) {
    const word = skeleton.text.of(mark);
    const before = previousToken(skeleton, mark.from);
    if (!before.broken && /^(?:def|alias|undef)$/.test(before.text)) return false;
    if (MODIFIERS.has(word)) return followsStatement(skeleton, mark.from) ? false : undefined;
    if (word === 'do') return endsLoopHead(skeleton, mark.from) ? false : undefined;
    return word === 'def' && isEndless(skeleton, mark.to) ? false : undefined;
  },
};

function followsStatement(skeleton: Skeleton, offset: number): boolean {
  const { language } = skeleton;
  const { kind, text, from, broken } = previousToken(skeleton, offset);
  if (broken || kind === 'edge' || kind === 'open') return false;
  const earlier = skeleton.text.charAt(from - 1);
  // A symbol such as `:+`, or a variable such as `$!`.
  if (kind === 'operator') return /[:$]/.test(earlier) || /^[$:]./.test(text);
  return kind !== 'word' || !isReserved(language, text) || LAST_WORDS.has(text) || /[.:]/.test(earlier);
}

function endsLoopHead(skeleton: Skeleton, offset: number): boolean {
  for (const { text, from, broken } of tokensBefore(skeleton, offset)) {
    if (broken || text === ';' || text === 'do' || text === 'end') break;
    if (/^(?:while|until|for)$/.test(text) && !/[.:]/.test(skeleton.text.charAt(from - 1)))
      return !followsStatement(skeleton, from);
  }
  return false;
}

/** `def area = w * h` has no `end`. A setter's `=` touches its name. */
function isEndless(skeleton: Skeleton, offset: number): boolean {
  let token = nextToken(skeleton, offset);
  let next = nextToken(skeleton, token.to);
  while (next.from === token.to && next.kind !== 'open' && next.kind !== 'edge' && next.text !== ';')
    [token, next] = [next, nextToken(skeleton, next.to)];
  if (next.text === '(' && !next.broken) next = nextToken(skeleton, Math.max(next.to, pastGroup(skeleton, next)));
  return next.text === '=' && !next.broken;
}

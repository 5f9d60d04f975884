import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { beforeGroup, nextToken, pastGroup, previousToken, type Token } from '../structure/tokens';
import { startsType } from './c-declarations';
import { piecesOf } from './c-statements';

/** Keywords of the compilers and of C11 that take parentheses. */
const NOT_FUNCTIONS =
  /^(?:__attribute(?:__)?|__declspec|(?:__)?asm(?:__)?|__volatile__|_Generic|_Align(?:as|of)|__alignof(?:__)?)$/;
const MOST_PARAMETER_TOKENS = 100;

/** What C and C++ share: a preprocessor with macros. */
export const c: Dialect = {
  endsBetween(skeleton, before, after, first) {
    if (before.text === ';' && isAmongOldParameters(skeleton, before))
      return !first ? 'unsure' : hasOldHead(piecesOf(skeleton, first, before.from)) ? 'no' : undefined;
    if (!first || after.text === ';') return undefined;
    // Names may follow the braces of `struct a { … }`.
    if (before.text === '}' && after.text !== ',')
      return startsType(piecesOf(skeleton, first, beforeGroup(skeleton, before))) ? 'no' : undefined;
    return after.broken && after.kind === 'word' && isLoneMacro(skeleton, first, before) ? 'unsure' : undefined;
  },
  judgeCall(skeleton, { from, opener, before }) {
    const name = skeleton.text.slice(from, opener).trim();
    if (NOT_FUNCTIONS.test(name)) return 'no';
    return name === 'defined' && (before.kind === 'edge' || skeleton.directiveAround(from) >= 0) ? 'no' : undefined;
  },
  mayBeMacroCall(skeleton, opener) {
    const { text } = skeleton;
    if (skeleton.directiveAround(opener) >= 0) return true;
    for (let at = opener; at >= 0 && text.charAt(at) === '('; at = skeleton.enclosing(at)) {
      const name = previousToken(skeleton, at);
      if (name.kind !== 'word') continue;
      if (/^_|^[^a-z]+$|[A-Z]{2}_|_[A-Z]{2}/.test(name.text)) return true;
      const definition = new RegExp(`#[ \\t]*define[ \\t]+${name.text.replaceAll('$', '\\$')}\\(`);
      if (text.chunks.some((_, index) => definition.test(text.chunks[text.read(index)].text))) return true;
    }
    return false;
  },
};

/** In `int f(a) int a; { … }`, the parameters' declarations lead straight to a brace, outside any function. */
function isAmongOldParameters(skeleton: Skeleton, semicolon: Token): boolean {
  if (skeleton.enclosing(semicolon.from) >= 0) return false;
  for (let token = semicolon, count = 0; count < MOST_PARAMETER_TOKENS; count++) {
    const next = nextToken(skeleton, token.to);
    if (next.text === '{') return token.text === ';';
    if (next.kind !== 'word' && !/^(?:[;,[\]]|\*+)$/.test(next.text)) break;
    token = next;
  }
  return false;
}

const hasOldHead = (pieces: readonly Token[]): boolean =>
  pieces.some(({ text }, at) => text === '(' && pieces[at + 1]?.kind === 'word');

/** `Q_OBJECT` or `DECLARE(a)` on a line of its own may bring its own `;`, or be the start of what follows. */
function isLoneMacro(skeleton: Skeleton, first: Token, last: Token): boolean {
  if (first.kind !== 'word' || skeleton.language.keywords.has(first.text)) return false;
  if (last.from === first.from) return /^[A-Z_][A-Z\d_]+$/.test(first.text);
  return last.text === ')' && pastGroup(skeleton, nextToken(skeleton, first.to)) === last.to;
}

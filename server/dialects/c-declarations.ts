// What tells a declared name from a called one where types come first, as in C, C++, Java, C# and Dart.
import type { Skeleton } from '../skeleton/skeleton';
import { pastPiece } from '../structure/lists';
import { isOperatorWord, isReserved } from '../structure/operands';
import { statementBefore } from '../structure/statements';
import { nextToken, type Token } from '../structure/tokens';
import { piecesOf, reachesExpression } from './c-statements';

const TYPE_KEYS = new Set(['class', 'struct', 'union', 'interface', 'enum', 'record', 'mixin', 'extension']);
const MOST_PARAMETER_TOKENS = 40;

/** The pieces of the statement that lie before `offset` in its own brackets. */
export function piecesBefore(skeleton: Skeleton, offset: number): Token[] {
  return piecesOf(skeleton, nextToken(skeleton, statementBefore(skeleton, offset).boundary.to), offset);
}

/** Whether these pieces are the head of a class or the like, and not of a function that returns a `struct a`. */
export function startsType(pieces: readonly Token[]): boolean {
  // In `A.class` and `where T : class`, the word declares nothing.
  const key = pieces.findIndex(
    ({ text }, at) =>
      TYPE_KEYS.has(text) &&
      (pieces[at + 1]?.kind === 'word' || /^[:[]?$/.test(pieces[at + 1]?.text ?? '')) &&
      !/^[.,]$/.test(pieces[at - 1]?.text) &&
      pieces[at - 3]?.text !== 'where',
  );
  if (key < 0 || reachesExpression(pieces)) return false;
  // Parentheses may follow the type's own name, as in `record A(int b)`, or stand among its bases.
  for (let at = key + 3; at < pieces.length && pieces[at].text !== ':'; at++) {
    const isOwn =
      pieces[at - 1].text === '<' || /^(?:__attribute__|alignas|new|struct|class)$/.test(pieces[at - 1].text);
    if (pieces[at].text === '(' && !isOwn && !TYPE_KEYS.has(pieces[at - 2].text)) return false;
  }
  return true;
}

/** Whether `offset` is where a member is declared: directly in a type's braces, and in no initializer. */
export function isAmongMembers(skeleton: Skeleton, offset: number): boolean {
  const opener = skeleton.enclosing(offset);
  if (opener < 0 || skeleton.text.charAt(opener) !== '{' || !startsType(piecesBefore(skeleton, opener))) return false;
  return !reachesExpression(piecesBefore(skeleton, offset));
}

/** Whether parentheses start with what only a parameter can be: `int`, `T x`, `A::B<C> x`, `T *`. */
export function holdsParameters(skeleton: Skeleton, opener: number): boolean {
  const { language } = skeleton;
  const isName = ({ kind, text }: Token): boolean => kind === 'word' && !isOperatorWord(language, text);
  const after = (token: Token): Token => nextToken(skeleton, Math.max(token.to, pastPiece(skeleton, token)));
  const first = nextToken(skeleton, opener + 1);
  if (!isName(first) || language.expressions?.opens.has(first.text)) return false;
  if (/^(?:new|ref|out|in|typename|delegate|async|from|stackalloc|static)$/.test(first.text)) return false;
  let second = after(first);
  for (let count = 0; count < MOST_PARAMETER_TOKENS && (second.text === '::' || second.text === '<'); count++) {
    if (second.text === '<' && pastPiece(skeleton, second) === second.to) return false;
    second = after(second.text === '::' ? after(second) : second);
  }
  if (isName(second) && !/^(?:is|as|instanceof|switch|with)$/.test(second.text)) return true;
  if (isReserved(language, first.text)) return /^[,)*&]/.test(second.text);
  return /^[*&]+$/.test(second.text) && /^[,)]$/.test(after(second).text);
}

import type { Language } from '../../language/language';
import { Skeleton } from '../../skeleton/skeleton';
import { nextToken, type Token } from '../../structure/tokens';
import { type Piece, piecesOf } from './pieces';

/** Some tokens in a row, by their indexes; `end` is exclusive. */
export interface Run {
  readonly first: number;
  readonly end: number;
}

/** One side of an example. */
export interface Sample {
  readonly skeleton: Skeleton;
  readonly tokens: readonly Token[];
  /** What is compared of each token. */
  readonly texts: readonly string[];
  readonly pieces: readonly (Run & Pick<Piece, 'role'>)[];
}

export function sampleOf(language: Language, code: string): Sample {
  const skeleton = Skeleton.of(language, code);
  const tokens = tokensOf(skeleton);
  const [starts, ends] = [
    new Map(tokens.map(({ from }, at) => [from, at])),
    new Map(tokens.map(({ to }, at) => [to, at + 1])),
  ];
  const pieces = piecesOf(skeleton).flatMap(({ from, to, role }) => {
    const [first, end] = [starts.get(from), ends.get(to)];
    return first === undefined || end === undefined ? [] : { first, end, role };
  });
  return { skeleton, tokens, texts: tokens.map((token) => textOf(skeleton, token)), pieces };
}

/** Whether two pieces of code differ only in layout and comments. */
export function isSameCode(language: Language, one: string, other: string): boolean {
  const [a, b] = [one, other].map((code) => {
    const skeleton = Skeleton.of(language, code);
    return tokensOf(skeleton)
      .map((token) => textOf(skeleton, token))
      .join('\0');
  });
  return a === b;
}

const textOf = ({ text }: Skeleton, token: Token): string => (token.kind === 'string' ? text.of(token) : token.text);

/** A comma before a closer on another line is layout. */
function tokensOf(skeleton: Skeleton): Token[] {
  const tokens: Token[] = [];
  for (let token = nextToken(skeleton, 0); token.kind !== 'edge'; token = nextToken(skeleton, token.to)) {
    if (token.kind === 'close' && token.broken && tokens.at(-1)?.text === ',') tokens.pop();
    tokens.push(token);
  }
  return tokens;
}

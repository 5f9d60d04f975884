import { unsliced } from '../base/slices';
import type { Language } from '../language/language';
import { Skeleton } from '../skeleton/skeleton';
import { parsesCleanly } from '../skeleton/syntax-tree';
import { pastPair } from '../structure/pairs/pairs';
import { nextToken, type Token } from '../structure/tokens';
import type { Span } from '../text/span';
import { Text } from '../text/text';

/** Stands for a hole or a capture while a pattern or template is read as code. */
export const PLACEHOLDER = 'X';

/** A token of a pattern or template. */
export interface Piece<Hole> {
  readonly token: Token;
  readonly text: string;
  /** The white space before it. */
  readonly gap: string;
  /** The holes in it, by their offset in the code. */
  readonly holes: readonly (readonly [number, Hole])[];
}

/** Reads literal text and holes as a language would. The skeleton's text has a placeholder for each hole. */
export function readPieces<Hole>(
  language: Language,
  parts: readonly (string | Hole)[],
): { skeleton: Skeleton; pieces: Piece<Hole>[] } {
  const holes: [number, Hole][] = [];
  let code = '';
  for (const part of parts) {
    if (typeof part !== 'string') holes.push([code.length, part]);
    code += typeof part === 'string' ? part : PLACEHOLDER;
  }
  const skeleton = skeletonOfCode(language, code);
  const pieces: Piece<Hole>[] = [];
  for (
    let token = patternToken(skeleton, 0, true), done = 0;
    token.kind !== 'edge';
    token = patternToken(skeleton, done, true)
  ) {
    const { from, to } = token;
    pieces.push({
      token,
      text: code.slice(from, to),
      gap: code.slice(done, from),
      holes: holes.filter(([at]) => from <= at && at < to),
    });
    done = to;
  }
  return { skeleton, pieces };
}

/**
 * The pairs of block words and tags in a pattern. Many such words count only at a line's start or end, as in
 * `do :[_] end do`, so it is also read as if its holes ended their lines, and as if they had lines of their own.
 */
export function blocksIn(skeleton: Skeleton, pieces: readonly Piece<unknown>[]): Span[] {
  const { language, text } = skeleton;
  const holes = pieces.filter((piece) => piece.holes.length && piece.text === PLACEHOLDER).map(({ token }) => token);
  const brokenAt = (offsets: readonly number[]): Skeleton =>
    Skeleton.of(
      language,
      text.slice(0, text.length).replace(/ /g, (space, at: number) => (offsets.includes(at) ? '\n' : space)),
    );
  const others =
    language.blocks.length && holes.length
      ? [brokenAt(holes.map(({ to }) => to)), brokenAt(holes.flatMap(({ from, to }) => [from - 1, to]))]
      : [];
  return [skeleton, ...others].flatMap((each) =>
    pieces.flatMap(({ token }) => {
      const to = token.kind === 'open' ? -1 : pastPair(each, token);
      return to > token.to ? { from: token.from, to } : [];
    }),
  );
}

/** By delimiters, unless the code may hold what only a grammar can tell: `<b>don't</b>`, `/[(]/` or `%w[a b]`. */
export function skeletonOfCode(language: Language, code: string): Skeleton {
  const { grammar } = language.spec;
  if (!grammar || !language.grammarGivesSkeleton || !/[/%]|:["']/.test(code) || !parsesCleanly(grammar, code))
    return Skeleton.of(language, code);
  const skeleton = new Skeleton(language, new Text(code, Infinity));
  unsliced(() => skeleton.update());
  skeleton.syntax?.dispose();
  return skeleton;
}

/**
 * A token as patterns see it: `>>` is two where it may close type arguments. Blank text between tags is none, and nor
 * is a backslash that joins two lines.
 */
export function patternToken(skeleton: Skeleton, offset: number, keepComments = false): Token {
  const token = nextToken(skeleton, offset, keepComments);
  if (token.kind === 'string' && skeleton.text.charAt(token.from) === ' ' && !skeleton.text.of(token).trim())
    return patternToken(skeleton, token.to, keepComments);
  const { language, text } = skeleton;
  if (token.text === '\\' && !language.expressions && !language.isText && /[\r\n]/.test(text.charAt(token.to)))
    return patternToken(skeleton, text.line(text.lineAt(token.to) + 1).from, keepComments);
  const splits = (token.text === '>>' || token.text === '>>>') && skeleton.language.has('generics');
  return splits ? { ...token, to: token.from + 1, text: '>' } : token;
}

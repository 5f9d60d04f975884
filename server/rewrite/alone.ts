import type { Language } from '../language/language';
import { Skeleton } from '../skeleton/skeleton';
import { parsesCleanly } from '../skeleton/syntax-tree';
import { nextToken } from '../structure/tokens';

/** Ways to make a program of a piece of code, which takes the place of `…`: of a whole one, and of a fragment. */
const FRAMES = [
  ['…\n', '…\n;', 'f(…\n);'],
  ['a…\n;', '… a;', 'f(a …\n);', '… {}', 'a {…\n}'],
];

/**
 * Judges a replacement apart from its file, for where the grammar cannot read the code around it, as in much C++. If
 * the grammar cannot read the old text either, only a change of names is known to be sound.
 */
export function judgeAlone(language: Language, before: string, after: string): 'sound' | 'broken' | 'unknown' {
  const { grammar = '', nodes } = language.spec;
  const fits = (frame: string, code: string): boolean =>
    parsesCleanly(grammar, (nodes?.preamble ?? '') + frame.replace('…', () => code));
  if (tokenKinds(language, before) === tokenKinds(language, after)) return 'sound';
  for (const frames of FRAMES) {
    const fitting = frames.filter((frame) => fits(frame, before));
    if (fitting.length) return fitting.some((frame) => fits(frame, after)) ? 'sound' : 'broken';
  }
  return FRAMES[0].some((frame) => fits(frame, after)) ? 'sound' : 'unknown';
}

function tokenKinds(language: Language, code: string): string {
  const skeleton = Skeleton.of(language, code);
  let kinds = '';
  for (let token = nextToken(skeleton, 0); token.kind !== 'edge'; token = nextToken(skeleton, token.to)) {
    const isFree = token.kind === 'number' || (token.kind === 'word' && !language.keywords.has(token.text));
    kinds += `${token.broken ? '\n' : ' '}${isFree ? token.kind : token.text}`;
  }
  return kinds;
}

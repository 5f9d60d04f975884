import type { Skeleton } from '../skeleton/skeleton';
import { isReserved } from '../structure/operands';
import { nextToken, previousToken } from '../structure/tokens';
import { type Edit, outerFirst, type Span } from '../text/span';
import { idleSpans } from './idle-spans';

/** The least of a text that a grammar needs in order to judge some edits, and where each of those lies in it. */
export interface Excerpt {
  readonly code: string;
  readonly places: readonly Span[];
}

/** Undefined if some edit could change the reading of what would be left out. */
export function excerptFor(skeleton: Skeleton, edits: readonly Edit[]): Excerpt | undefined {
  const { text } = skeleton;
  if (!edits.every((edit) => keepsItsEnds(skeleton, edit))) return undefined;
  const idle = idleSpans(skeleton, edits);
  const places: Span[] = [];
  let [code, done] = ['', 0];
  for (const span of [...idle, ...edits].sort(outerFirst)) {
    if ('text' in span) {
      const from = code.length + span.from - done;
      places.push({ from, to: from + span.to - span.from });
    } else {
      code += text.slice(done, span.from);
      done = span.to;
    }
  }
  return { code: code + text.slice(done, text.length), places };
}

function keepsItsEnds(skeleton: Skeleton, { from, to, text: code }: Edit): boolean {
  const { language, text } = skeleton;
  if (skeleton.directiveAround(from) >= 0 && !/^#\s*define\b/.test(text.slice(skeleton.directiveAround(from), from)))
    return false;
  // A decorator needs what follows it.
  if (code.includes('@') && /(?:^|\n)\s*@/.test(code)) return false;
  const first = nextToken(skeleton, from);
  const isHead = (): boolean =>
    /^[{:]$/.test(previousToken(skeleton, text.lineAround(to).to).text) || nextToken(skeleton, to).text === '{';
  if (isReserved(language, first.text) && !code.startsWith(first.text) && isHead()) return false;
  const last = /(?:[)\]};"'`]|[\w$]+)$/.exec(code.slice(-40))?.[0];
  const endsWell = last === undefined ? code.slice(-2) === text.slice(to - 2, to) : !isReserved(language, last);
  return endsWell && (/^[\w$]/.test(code) || code[0] === text.charAt(from) || !previousToken(skeleton, from).broken);
}

// How far the block around a place reaches: its braces, its block words, its indentation, or else the text.
import type { Skeleton } from '../skeleton/skeleton';
import { seemsBlock } from './item-lists';
import { indentAt } from './pairs/indentation';
import { beforePair, endsEnclosure, markEndingWith, pastPair } from './pairs/pairs';
import { nextToken, previousToken } from './tokens';

/** About how far one step goes. */
const STRIDE = 2000;

/** Ever further offsets from `offset`, in one direction, up to the end of its block. A reader may stop early. */
export function* reachFrom(skeleton: Skeleton, offset: number, step: 1 | -1): Generator<number> {
  const { language, text } = skeleton;
  let [at, opener] = [offset, skeleton.enclosing(offset)];
  const limitOf = (): number =>
    opener < 0 ? (step > 0 ? text.length : 0) : step > 0 ? skeleton.partner(opener) : opener + 1;
  let statementPlace = offset;
  for (;;) {
    const isBlock = opener < 0 || seemsBlock(skeleton, opener) || skeleton.partner(opener) < 0;
    const limit = limitOf() < 0 ? text.length : limitOf();
    const indent = language.spec.indentation && opener < 0 ? statementIndent(skeleton, statementPlace) : 0;
    if (language.blocks.length || indent > 0) {
      const isEnded = yield* byTokens(skeleton, at, limit, step, indent);
      if (isEnded) return;
    } else for (at += step * STRIDE; step * (limit - at) > 0; at += step * STRIDE) yield at;
    yield limit;
    if (isBlock) return;
    [at, statementPlace] = [step > 0 ? limit + 1 : opener, opener];
    opener = skeleton.enclosing(opener);
  }
}

/** Returns whether the block ended before `limit`. */
function* byTokens(
  skeleton: Skeleton,
  offset: number,
  limit: number,
  step: 1 | -1,
  indent: number,
): Generator<number, boolean> {
  for (let [at, told] = [offset, offset]; ; ) {
    const token = step > 0 ? nextToken(skeleton, at) : previousToken(skeleton, at);
    if (token.kind === 'edge' || (step > 0 ? token.from >= limit : token.to <= limit)) return false;
    const isOutside =
      step > 0
        ? endsEnclosure(skeleton, token) || (token.broken && indentAt(skeleton, token.from) < indent)
        : /^(?:open|middle)$/.test(markEndingWith(skeleton, token)?.role ?? '') ||
          (token.broken && indent > 0 && statementIndent(skeleton, beforePair(skeleton, token)) < indent);
    const further = step > 0 ? pastPair(skeleton, token) : beforePair(skeleton, token);
    if (isOutside || further < 0) {
      yield at;
      return true;
    }
    at = further;
    if (Math.abs(at - told) < STRIDE) continue;
    told = at;
    yield at;
  }
}

/** The indentation of the line on which the logical line at `offset` starts. */
function statementIndent(skeleton: Skeleton, offset: number): number {
  let at = Math.max(0, offset);
  for (
    let token = previousToken(skeleton, at);
    !token.broken && token.kind !== 'edge' && beforePair(skeleton, token) >= 0;
    token = previousToken(skeleton, at)
  )
    at = beforePair(skeleton, token);
  return indentAt(skeleton, at);
}

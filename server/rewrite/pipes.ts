// A pipe gives the call after it a first argument, which no pattern sees. So only its name may change.
import type { Reading } from '../pattern/elements';
import type { Skeleton } from '../skeleton/skeleton';
import { ask, hasHook } from '../structure/dialect';
import { previousToken } from '../structure/tokens';
import type { Placement } from '../structure/types';
import type { Span } from '../text/span';

const LONGEST_PIPE = 4;
const HIDDEN = 'the pipe gives this call one more argument than the pattern saw';

const argumentsOf = (call: string): string | undefined => /^[\w.?!:$]+(\(.*\))?$/s.exec(call)?.[1];

function followsPipe(skeleton: Skeleton, { from }: Span): boolean {
  if (!hasHook(skeleton.language, 'endsWithPipe')) return false;
  const { to } = previousToken(skeleton, from);
  return ask(skeleton.language, 'endsWithPipe', skeleton.text.slice(Math.max(0, to - LONGEST_PIPE), to)) ?? false;
}

/** Why a call after a pipe cannot give way to this code. */
export function refusalAfterPipe({ skeleton, span, code }: Placement): string | undefined {
  const { language, text } = skeleton;
  const written = followsPipe(skeleton, span) && argumentsOf(text.of(span));
  if (!written || written === argumentsOf(code)) return undefined;
  if (!ask(language, 'placesPipedValue', written)) return HIDDEN;
  return ask(language, 'placesPipedValue', argumentsOf(code) ?? '')
    ? undefined
    : 'after the pipe, there must still be a call with its placeholder';
}

/** A pattern that counts a call's arguments is about another function, or another use of it. */
export function miscountedAfterPipe(skeleton: Skeleton, span: Span, { elements, callAt }: Reading): string | undefined {
  const { language, text } = skeleton;
  if (callAt === undefined || !followsPipe(skeleton, span)) return undefined;
  const written = argumentsOf(text.of(span));
  if (!written || skeleton.partner(span.to - written.length) !== span.to - 1) return undefined;
  const inside = elements.slice(callAt + 1, -1);
  const holes = inside.flatMap((element) => (element.type === 'hole' ? element.hole.kind : []));
  const takesAny = !holes.length || holes.includes('items') || (inside.length === 1 && holes[0] === 'any');
  return takesAny || ask(language, 'placesPipedValue', written) ? undefined : HIDDEN;
}

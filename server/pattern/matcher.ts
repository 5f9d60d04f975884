import { escapeRegex } from '../base/regex';
import { remembering } from '../base/remember';
import { charBefore } from '../language/language';
import { codeOf, INTERPOLATION, isOpener, offsetOf } from '../skeleton/scan';
import type { Skeleton } from '../skeleton/skeleton';
import { judgeCall } from '../structure/calls';
import { ask } from '../structure/dialect';
import { endsBetween } from '../structure/extents';
import { endsOperand, pastSuffix } from '../structure/operands';
import { pastPair } from '../structure/pairs/pairs';
import { tokenBefore } from '../structure/statements';
import { previousToken } from '../structure/tokens';
import type { Verdict } from '../structure/types';
import { outerFirst, type Span } from '../text/span';
import { Attempt, goesOn, type Watch } from './attempt';
import type { Element, Reading } from './elements';
import { patternToken } from './pieces';
import { MOST_PIECES, openingStart } from './reach';
import { withSpellings } from './spellings';
import { spelledVariable } from './variables';

export interface Match extends Span {
  readonly captures: Readonly<Record<string, Span>>;
  /** The start and end of each element, from the match's start. A variable inside a string has none. */
  readonly places: readonly number[];
  /** For a pattern that starts `name(`: how far in that parenthesis is, and how sure the tokens are of a call. */
  readonly call?: { readonly opener: number; readonly verdict: Verdict };
}

/** How a reading is looked for: `anchor` finds its element `anchorAt`, and matching starts at element `first`. */
interface Plan {
  readonly first: 0 | 1;
  readonly anchorAt: number;
  readonly anchor: RegExp;
  readonly repeatsNames: boolean;
  /** A hole starts a value that ends with the pattern, as in `return :[a] + :[b]`. */
  readonly hasOpenHole: boolean;
  /** It may match one list in several ways, as `f(:[_:args], :[x:arg], :[_:args])` does. */
  readonly choosesItems: boolean;
}

type Wish = (match: Match) => boolean;

const planOf = remembering(planFor);

/**
 * The matches that start in `span`, outer before inner. Nested and crossing ones are all there. `watch` hears of each
 * place that is tried, and with 0, now and then, of a try that takes long. Of the ways to share out a list's items, the
 * first that `prefers` takes is the match.
 */
export function findMatches(skeleton: Skeleton, reading: Reading, span: Span, watch: Watch, prefers?: Wish): Match[] {
  const { text } = skeleton;
  const plan = planOf(reading);
  const starts = new Set<number>();
  const matches: Match[] = [];
  for (let index = text.indexAt(span.from); index < text.chunks.length && text.starts[index] < span.to; index++) {
    const content = text.chunks[text.read(index)].text;
    const base = text.starts[index];
    plan.anchor.lastIndex = Math.max(0, span.from - base);
    for (let hit = plan.anchor.exec(content); hit && base + hit.index < span.to; hit = plan.anchor.exec(content)) {
      const element = reading.elements[plan.anchorAt];
      const variable = skeleton.language.variables && spelledVariable(skeleton, reading, base + hit.index);
      if (variable && variable.from >= span.from) matches.push({ ...variable, captures: {}, places: [] });
      if (isWordy(element) && skeleton.language.isWordChar(charBefore(content, hit.index))) continue;
      if (!startsToken(skeleton, base + hit.index, element)) watch(1);
      else starts.add(stepBack(skeleton, base + hit.index, plan.anchorAt - plan.first));
    }
  }
  if (span.to < text.length && (plan.first || plan.anchorAt))
    for (const start of startsPast(skeleton, reading, plan, span)) starts.add(start);
  for (const start of starts) {
    watch(1);
    let match = matchAt(skeleton, reading, plan, start, watch);
    if (match && plan.choosesItems && prefers && !prefers(match))
      match = attemptAt(skeleton, reading, plan, start, watch, false, prefers);
    if (match && match.from >= span.from && match.from < span.to) matches.push(match);
  }
  return withSpellings(skeleton, reading, span, matches, (found) => ({ ...found, captures: {}, places: [] })).sort(
    outerFirst,
  );
}

/** Drops each span that starts inside an earlier one and ends past it, or repeats it. */
export function withoutCrossings<T extends Span>(sorted: readonly T[]): T[] {
  const open: T[] = [];
  return sorted.filter((span) => {
    while (open.length && open[open.length - 1].to <= span.from) open.pop();
    const outer = open.at(-1);
    if (outer && (span.to > outer.to || (span.from === outer.from && span.to === outer.to))) return false;
    return open.push(span);
  });
}

function planFor({ elements, ignoreCase }: Reading): Plan {
  const lead = elements[0];
  const first =
    lead.type === 'hole' && !/^(?:identifier|string|number)$/.test(lead.hole.kind) && elements[1]?.type === 'token'
      ? 1
      : 0;
  let anchorAt = first;
  const weight = (element: Element): number =>
    element.type === 'token' ? element.text.length + (element.kind === 'word' ? 2 : 0) : 0;
  for (let at = first, element = elements[at]; element?.type === 'token' && at < first + 6; element = elements[++at]) {
    if (element.kind === 'comment' || element.text === '>') break;
    if (weight(element) >= weight(elements[anchorAt])) anchorAt = at;
  }
  const element = elements[anchorAt];
  const source = element.type === 'token' ? escapeRegex(element.text.split(/[\r\n]/)[0]) : '\\S';
  const names = elements
    .flatMap((each) => (each.type === 'hole' ? [each.hole.name] : each.type === 'shaped' ? each.names : []))
    .filter((name) => name !== '_');
  return {
    first,
    anchorAt,
    anchor: new RegExp(source, ignoreCase ? 'giu' : 'gu'),
    repeatsNames: new Set(names).size < names.length,
    choosesItems: elements.filter((each) => each.type === 'hole' && each.hole.kind === 'items').length > 1,
    hasOpenHole: elements.some(
      (each, at) =>
        at > 0 && at < elements.length - 1 && each.type === 'hole' && !each.enclosed && each.left.kind === 'free',
    ),
  };
}

const isWordy = (element: Element): boolean =>
  element.type === 'token' && (element.kind === 'word' || element.kind === 'number');

function startsToken(skeleton: Skeleton, offset: number, element: Element): boolean {
  const lexeme = skeleton.lexemeAt(offset);
  if (lexeme)
    return (
      lexeme.from === offset && (lexeme.kind === 'string' || (element.type !== 'hole' && element.kind === 'comment'))
    );
  if (element.type === 'token' && (element.kind === 'open' || (element.kind === 'word' && !skeleton.language.wordTail)))
    return true;
  const whole = previousToken(skeleton, patternToken(skeleton, offset).to);
  return whole.from === offset || (whole.text === '>>' && skeleton.language.has('generics'));
}

function stepBack(skeleton: Skeleton, offset: number, tokens: number): number {
  let at = offset;
  for (let left = tokens; left > 0; left--) at = previousToken(skeleton, at).from;
  return at;
}

/** The places past `span` where a match that starts inside it may have its first literal token. */
function startsPast(skeleton: Skeleton, { elements: [lead] }: Reading, plan: Plan, span: Span): number[] {
  const { text } = skeleton;
  const starts = Array.from({ length: plan.anchorAt - plan.first + 1 }, (_, back) => stepBack(skeleton, span.to, back));
  if (!plan.first) return starts;
  const index = text.indexAt(span.to - 1);
  const { marks, unpaired } = skeleton.scanOf(index);
  const ends: number[] = [];
  // Looking at a token means lexing its chunk, so a plain end of a statement is seen in the text.
  const tail = text.slice(Math.max(span.from, span.to - 200), span.to);
  const semicolon = span.to - tail.length + tail.trimEnd().length - 1;
  if (text.charAt(semicolon) !== ';' || skeleton.kindAt(semicolon) !== 'code') {
    const last = previousToken(skeleton, skeleton.lexemeAt(span.to - 1)?.to ?? span.to);
    ends.push(last.to, ...(last.kind === 'operator' ? [patternToken(skeleton, last.to).to] : []));
  }
  for (const mark of unpaired.map((at) => marks[at])) {
    if (!isOpener(codeOf(mark)) || codeOf(mark) > INTERPOLATION) continue;
    const closer = skeleton.partner(text.starts[index] + offsetOf(mark));
    if (closer >= 0 && (codeOf(mark) === INTERPOLATION || text.charAt(closer + 1) !== ';'))
      ends.push(codeOf(mark) === INTERPOLATION ? (skeleton.lexemeAt(closer)?.to ?? closer) : closer + 1);
  }
  for (const end of ends) {
    for (let at = end; at >= 0; at = pastSuffix(skeleton, at)) starts.push(patternToken(skeleton, at).from);
    // Before an operator, the hole takes a whole expression.
    const most = lead.type === 'hole' && lead.right.kind === 'operator' ? 10 * MOST_PIECES : 0;
    for (
      let token = patternToken(skeleton, end), count = 0;
      count < most && !/^(?:close|edge)$/.test(token.kind) && token.text !== ';';
      count++
    ) {
      const next = patternToken(skeleton, Math.max(token.to, pastPair(skeleton, token)));
      starts.push(token.from);
      if (next.broken && endsBetween(skeleton, previousToken(skeleton, next.from), next) === 'yes') break;
      token = next;
    }
  }
  return starts;
}

/** `x = :[a].f()` takes all of `x = a.f().f()`, and not just its shortest start. */
function matchAt(skeleton: Skeleton, reading: Reading, plan: Plan, start: number, watch: Watch): Match | undefined {
  const shortest = attemptAt(skeleton, reading, plan, start, watch, false);
  const isCutShort = shortest && plan.hasOpenHole && goesOn(skeleton, shortest.to);
  return (isCutShort && attemptAt(skeleton, reading, plan, start, watch, true)) || shortest;
}

function attemptAt(
  skeleton: Skeleton,
  reading: Reading,
  plan: Plan,
  start: number,
  watch: Watch,
  wantsWhole: boolean,
  prefers?: Wish,
): Match | undefined {
  let from = start;
  const accepts = prefers && ((end: number): boolean => prefers(matchOf(attempt, from, end)));
  const attempt: Attempt = new Attempt(skeleton, reading, watch, plan.repeatsNames, wantsWhole, accepts);
  const lead = reading.elements[0];
  let to: number;
  if (plan.first && lead.type === 'hole') {
    // The literal part is tried first, as it fails sooner than an operand is read.
    if (!plan.repeatsNames && new Attempt(skeleton, reading, watch, false).run(1, start) < 0) return undefined;
    from = openingStart(skeleton, lead, start);
    if (from < 0) return undefined;
    to = attempt.bind(0, lead, { from, to: previousToken(skeleton, start).to });
  } else to = attempt.run(0, start);
  if (to <= from) return undefined;
  const match = matchOf(attempt, from, to);
  const { callAt, startsWithOwner } = reading;
  if ((callAt !== undefined || startsWithOwner) && isQualified(skeleton, from)) return undefined;
  if (reading.startsWithCast && (isAttached(skeleton, from) || pastSuffix(skeleton, to) >= 0)) return undefined;
  if (callAt === undefined) return match;
  const opener = match.places[2 * callAt];
  const verdict = judgeCall(skeleton, from, from + opener);
  return verdict === 'no'
    ? undefined
    : { from, to, captures: match.captures, places: match.places, call: { opener, verdict } };
}

function matchOf(attempt: Attempt, from: number, to: number): Match {
  const captures: Record<string, Span> = {};
  for (const [name, span] of attempt.captures) captures[name] = span;
  return { from, to, captures, places: attempt.places.map((offset) => offset - from) };
}

/** As the brackets are in `sizeof(int)` and `f<T>`. */
function isAttached(skeleton: Skeleton, offset: number): boolean {
  const before = previousToken(skeleton, offset);
  if (before.kind !== 'word' || before.broken) return false;
  return (
    !skeleton.language.expressions?.opens.has(before.text) &&
    (before.to === offset || /sizeof|alignof/.test(before.text))
  );
}

/** Whether the name at `offset` is a member of something, or in some namespace. */
export function isQualified(skeleton: Skeleton, offset: number): boolean {
  const before = tokenBefore(skeleton, offset);
  const table = skeleton.language.expressions;
  if (ask(skeleton.language, 'selectsMember', before)) return true;
  if (table) return table.access.has(before.text) && !(before.text === ':' && before.to < offset);
  return before.text === '.' && before.to === offset && endsOperand(skeleton, previousToken(skeleton, before.from));
}

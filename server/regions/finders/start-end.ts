import { UserError } from '../../base/errors';
import { MAX_NESTING, NEST_TOO_DEEP } from '../../base/limits';
import { fillReferences, type Translated } from '../../base/regex';
import { needsText } from '../../rules/styles';
import { listOf, type Variant } from '../../rules/variant';
import { bracketTable, codeOf, INTERPOLATION, offsetOf } from '../../skeleton/scan';
import type { Span } from '../../text/span';
import { hasFilters } from '../filters';
import type { Finder, FinderContext, RawRegion, Window } from '../finder';
import { type Needle, needleFor, nextAllowed, type RegexMatch, Search } from '../search';

/** An open region. */
interface Frame {
  /** What the groups of `start` captured. */
  readonly texts: Record<string, string | undefined>;
  /** How many brackets are open in it. */
  brackets: number;
  /** How many groups that are no brackets are open in it, such as LaTeX's environments. */
  groups: number;
}

interface OpenRegions {
  readonly frames: readonly Frame[];
  /** How much of the next window is already read. */
  readonly skip: number;
}

type Draft = { -readonly [Key in keyof RawRegion]: RawRegion[Key] } & { captures: Record<string, Span> };

/**
 * `start` and `end`. A long region is found in pieces, one a chunk, so that an edit inside it redoes one chunk. Only
 * a rule that must see a region's end before it can judge or colour its start reads ahead to that end.
 */
export function startEndFinder(context: FinderContext): Finder {
  const readsAhead = needsWholeRegion(context.variant);
  return {
    ordered: true,
    find(window, found, state) {
      const { frames = [], skip = 0 } = (state ?? {}) as Partial<OpenRegions>;
      const run = new Run(context, found, frames, window.from + skip);
      run.read(window, false);
      for (
        let next = readsAhead ? context.beside(window, 1) : undefined;
        next && run.frames.length;
        next = context.beside(next, 1)
      )
        run.read(next, true);
      const left = Math.max(0, run.at - window.to);
      return window.closes || (!run.frames.length && !left) ? undefined : { frames: run.frames, skip: left };
    },
  };
}

function needsWholeRegion(variant: Variant): boolean {
  const [start, end] = [variant.regex('start'), variant.regex('end')];
  if (hasFilters(variant) || start?.multiline || end?.multiline) return true;
  return variant.styles.some(([name, style]) => needsText(style) && !start?.names.includes(style.named ?? name));
}

/** In a group that `skip` captured as `deeper`, only an `outermost` end counts, and a `shallower` one leaves the group. */
function staysOpen(frame: Frame, { captures }: RegexMatch): boolean {
  if (!frame.groups || captures?.outermost) return false;
  if (captures?.shallower) frame.groups--;
  return true;
}

/** How many brackets are open after what the `skip` of a rule with `skipsBrackets` has matched. */
export const bracketsAfter = (open: number, { opener, closer }: Readonly<Record<string, unknown>> = {}): number =>
  Math.max(0, open + (opener ? 1 : closer ? -1 : 0));

class Run {
  readonly frames: Frame[];
  private readonly drafts: Draft[];
  private readonly variant: Variant;
  /** Where the last region started: an empty `start` must not open another there. */
  private started = -1;

  constructor(
    private readonly context: FinderContext,
    private readonly found: RawRegion[],
    frames: readonly Frame[],
    public at: number,
  ) {
    this.variant = context.variant;
    this.frames = frames.map((frame) => ({ ...frame }));
    const open = { from: -Infinity, to: Infinity };
    this.drafts = frames.map(({ texts }, index) => ({ ...open, depth: index + 1, texts, captures: { body: open } }));
    for (const draft of this.drafts) found.push(draft);
  }

  /** Reads one window; with `untilClosed`, only until no region is open. */
  read(window: Window, untilClosed: boolean): void {
    const { context, variant, frames } = this;
    const starts = new Search(this.needle('start'), context, window);
    const skips = variant.spec.skip ? new Search(this.needle('skip'), context, window) : undefined;
    const ends = new Map<Needle, Search>();
    this.at = Math.max(this.at, window.from);
    for (let endsFrom = this.at; frames.length || !untilClosed; ) {
      const frame = frames.at(-1);
      const start =
        !frame || variant.spec.nested ? nextAllowed(starts, context, Math.max(this.at, this.started + 1)) : undefined;
      const needle = frame && this.endNeedle(frame);
      if (needle && !ends.has(needle)) ends.set(needle, new Search(needle, context, window));
      const end = needle && ends.get(needle)?.next(Math.max(this.at, endsFrom));
      const skip = frame && skips?.next(this.at);
      const first = Math.min(start?.from ?? Infinity, end?.from ?? Infinity, skip?.from ?? Infinity);
      if (first === Infinity) break;
      this.advance(first, window);
      if (variant.spec.skipsBrackets && frame) {
        if (end?.from === first && (!frame.brackets || end.captures?.outermost)) this.close(end);
        else {
          if (skip?.from === first) frame.brackets = bracketsAfter(frame.brackets, skip.captures);
          this.at = Math.max(first + 1, skip?.from === first ? skip.to : 0);
        }
      } else if (skip?.from === first) {
        if (variant.spec.xcolor && skip.captures?.deeper && frame?.brackets === 0 && context.endsAt(first))
          frame.groups++;
        this.advance(Math.max(skip.to, first + 1), window);
      } else if (end?.from === first) {
        if (frame?.brackets === 0 && context.endsAt(first) && end.to > this.started && !staysOpen(frame, end))
          this.close(end);
        else endsFrom = first + 1;
      } else if (start) this.open(start);
    }
    if (!frames.length) return;
    this.advance(window.to, window);
    while (window.closes && frames.length) this.close({ from: window.to, to: window.to }, true);
  }

  private open(start: RegexMatch): void {
    const { text } = this.context.skeleton;
    const names = this.variant.regex('start')?.names ?? [];
    const texts = Object.fromEntries(
      names.map((name) => [name, start.captures?.[name] && text.of(start.captures[name])]),
    );
    const captures = {
      start: { from: start.from, to: start.to },
      body: { from: start.to, to: Infinity },
      ...start.captures,
    };
    const draft = {
      from: start.from,
      to: Infinity,
      depth: this.frames.push({ texts, brackets: 0, groups: 0 }),
      texts,
      captures,
    };
    if (draft.depth > MAX_NESTING) throw new UserError(`its regions ${NEST_TOO_DEEP}`);
    this.drafts.push(draft);
    this.found.push(draft);
    this.started = start.from;
    this.at = start.to;
  }

  private close(end: RegexMatch, unclosed = false): void {
    const draft = this.drafts.pop() as Draft;
    this.frames.pop();
    const body: Record<string, Span> =
      draft.captures.body.to === Infinity ? { body: { from: draft.captures.body.from, to: end.from } } : {};
    draft.captures = {
      ...draft.captures,
      ...body,
      ...(unclosed ? {} : { end: { from: end.from, to: end.to } }),
      ...end.captures,
    };
    draft.to = end.to;
    if (unclosed) draft.unclosed = true;
    this.at = Math.max(this.at, end.to);
  }

  /** Moves on to `to`, counting the brackets on the way. */
  private advance(to: number, window: Window): void {
    const { skeleton } = this.context;
    const frame = this.frames.at(-1);
    const from = this.at;
    this.at = Math.max(from, to);
    if (!frame || !this.variant.spec.balanced || to <= from) return;
    const count = (code: number): void => {
      if (code >= 0 && code < INTERPOLATION) frame.brackets = Math.max(0, frame.brackets + (code % 2 ? -1 : 1));
    };
    const { marks } = skeleton.scanOf(window.chunk);
    const base = skeleton.text.starts[window.chunk];
    if (
      listOf(this.variant.spec.inside).some((name) => name === 'comment' || name === 'string') &&
      skeleton.kindAt(from) !== 'code'
    ) {
      const table = bracketTable(skeleton.language.brackets);
      for (let at = from; at < to; at++) count(table[skeleton.text.charAt(at).charCodeAt(0)]);
    } else {
      for (let at = skeleton.markIndex(window.chunk, from); at < marks.length && base + offsetOf(marks[at]) < to; at++)
        count(codeOf(marks[at]));
    }
  }

  private needle(key: 'start' | 'skip'): Needle {
    const { variant } = this;
    return variant.once(`needle ${key}`, () => needleFor(variant.regex(key) as Translated, variant.spec));
  }

  private endNeedle({ texts }: Frame): Needle {
    const { variant } = this;
    const end = variant.regex('end') as Translated;
    const needles = variant.once('needle end', () => new Map<string, Needle>());
    const source = end.source.includes('\\k<')
      ? fillReferences(
          end.source,
          Object.fromEntries((variant.regex('start')?.names ?? []).map((name) => [name, texts[name]])),
        )
      : end.source;
    if (needles.size > 200) needles.clear();
    if (!needles.has(source)) needles.set(source, needleFor({ ...end, source }, variant.spec));
    return needles.get(source) as Needle;
  }
}

// From one example of an edit, the pattern and template that say it for any place.
import type { Language } from '../../language/language';
import { isApplied } from '../../structure/operands';
import type { Span } from '../../text/span';
import type { IsModule } from './modules';
import { type Run, type Sample, sampleOf } from './sample';
import { type Hole, spelt } from './spelling';

export interface Lesson {
  readonly pattern: string;
  readonly template: string;
  /** The template as a pattern. */
  readonly result: string;
  /** What the edit replaced, and what took its place. */
  readonly before: Span;
  readonly after: Span;
  /** For each hole that is a receiver, the example's own receiver. */
  readonly receivers: Record<string, string>;
}

/** A thing that stands in both texts, maybe more than once. */
interface Survivor {
  readonly old: readonly Run[];
  readonly fresh: readonly Run[];
}

const MOST_HOLES = 26;
const MOST_SIZES = 3;

/**
 * The best first. One may fail to give the example's own result, so the caller tries each on it. A receiver that
 * `isModule` stays literal.
 */
export function* lessonsOf(language: Language, before: string, after: string, isModule: IsModule): Generator<Lesson> {
  const [old, fresh] = [sampleOf(language, before), sampleOf(language, after)];
  const wholes = wholesAroundChange(old, fresh);
  const modules = old.pieces.filter((run) => {
    const member = memberAfter(old, run);
    return member !== undefined && isModule(old.texts.slice(run.first, run.end).join(''), member);
  });
  const mayBeHole = (run: Run): boolean => !modules.some((module) => holds(module, run));
  let [tried, isWidened] = [0, false];
  for (const [at, [x, y]] of wholes.entries()) {
    // A name that only got company, as `x` did in `f(str(x))`, is no edit of that name everywhere.
    if (x.end - x.first === 1 && holeable(fresh, y).some((run) => keyOf(fresh, run) === keyOf(old, x))) {
      isWidened = true;
      continue;
    }
    let survivors = survivorsOf(old, x, fresh, y, mayBeHole);
    const wider = wholes[at + 1]?.[0];
    const isQualifier = at === 0 && !survivors.length && isName(old, x) && memberAfter(old, x) !== undefined;
    if (wider && (isQualifier || dropsOwnReceiver(old, x, wider, survivors))) continue;
    // In `len(a) == 0`, the only name is that of a call which survives whole.
    if (!holdsName(old, x, survivors, isWidened)) {
      const calls = survivors.flatMap((each) => each.old).filter((run) => isCall(old, run));
      survivors = survivorsOf(old, x, fresh, y, (run) => mayBeHole(run) && !calls.some((call) => holds(run, call)));
    }
    if (!holdsName(old, x, survivors, isWidened) || survivors.length > MOST_HOLES || ++tried > MOST_SIZES) return;
    const bare = survivors.map((each) => ({ ...each, fresh: each.fresh.map((run) => withParentheses(fresh, y, run)) }));
    // The builder adds the parentheses that each place needs.
    for (const each of [bare, survivors]) yield lessonOf(old, x, fresh, y, each);
  }
}

const isLiteral = (survivors: readonly Survivor[], at: number): boolean =>
  !survivors.some((each) => each.old.some((run) => run.first <= at && at < run.end));

/** Whether the pattern would have a literal name, by which to find other places. */
function holdsName(old: Sample, x: Run, survivors: readonly Survivor[], isWidened: boolean): boolean {
  // A keyword alone says too little of a place whose own name became a hole.
  const needsMore =
    isWidened ||
    old.pieces.some((piece) => piece.role === 'declared' && holds(x, piece) && !isLiteral(survivors, piece.first));
  return old.tokens.some(
    ({ kind, text }, at) =>
      x.first <= at &&
      at < x.end &&
      isLiteral(survivors, at) &&
      (kind === 'word'
        ? !(needsMore && old.skeleton.language.keywords.has(text))
        : kind === 'string' && /\p{L}/u.test(old.texts[at])),
  );
}

/** As `a` in `a[len(a) - 1]`: what goes is tied to what the subscript or the method belongs to. */
function dropsOwnReceiver(old: Sample, x: Run, wider: Run, survivors: readonly Survivor[]): boolean {
  const runs = holeable(old, wider);
  const receivers = runs
    .filter(({ first, end }) => first === wider.first && end < x.first)
    .map((run) => keyOf(old, run));
  return runs.some(
    (run) => holds(x, run) && !holds(run, x) && isLiteral(survivors, run.first) && receivers.includes(keyOf(old, run)),
  );
}

const isAccess = ({ skeleton, texts }: Sample, at: number): boolean =>
  skeleton.language.expressions?.access.has(texts[at]) ?? false;

/** The name of the member that is selected from a run. */
const memberAfter = (sample: Sample, { end }: Run): string | undefined =>
  isAccess(sample, end) ? sample.texts[end + 1] : undefined;

const isName = (sample: Sample, { first, end }: Run): boolean =>
  sample.tokens.slice(first, end).every(({ kind }, at) => kind === 'word' || isAccess(sample, first + at));

function isCall({ skeleton, tokens, texts }: Sample, { first, end }: Run): boolean {
  const opener = texts[end - 1] === ')' ? skeleton.partner(tokens[end - 1].from) : -1;
  return opener > tokens[first].from && isApplied(skeleton, opener);
}

const keyOf = ({ texts }: Sample, { first, end }: Run): string => texts.slice(first, end).join('\0');
const holds = (outer: Run, inner: Run): boolean => outer.first <= inner.first && inner.end <= outer.end;

/** The whole things in the two texts outside which those are the same, smallest first. The new one may be empty. */
function wholesAroundChange(old: Sample, fresh: Sample): [Run, Run][] {
  const [a, b] = [old.texts, fresh.texts];
  let [head, tail] = [0, 0];
  while (head < Math.min(a.length, b.length) && a[head] === b[head]) head++;
  while (tail < Math.min(a.length, b.length) && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  if (!a.length || (head === a.length && a.length === b.length)) return [];
  const wholes = ({ pieces, texts }: Sample): Sample['pieces'] => [
    ...pieces.filter(({ role }) => role !== 'named' && role !== 'body'),
    { first: 0, end: texts.length, role: 'statement' },
  ];
  const isWhole = new Set(wholes(fresh).map(({ first, end }) => `${first} ${end}`));
  const pairs = wholes(old).flatMap((x): [string, [Run, Run]][] => {
    const y = { first: x.first, end: x.end + b.length - a.length };
    const fits = y.first === y.end ? x.role === 'statement' : isWhole.has(`${y.first} ${y.end}`);
    return x.first <= head && a.length - x.end <= tail && fits ? [[`${x.first} ${x.end}`, [x, y]]] : [];
  });
  return [...new Map(pairs).values()].sort(([x], [y]) => x.end - x.first - (y.end - y.first));
}

/** Each run once. Keywords stay literal. */
function holeable({ pieces, tokens, skeleton }: Sample, within: Run, withNames = false): Run[] {
  const runs = pieces.filter(
    (piece) =>
      piece.role !== 'statement' &&
      (piece.role !== 'name' || withNames) &&
      holds(within, piece) &&
      !(piece.end - piece.first === 1 && skeleton.language.keywords.has(tokens[piece.first].text)),
  );
  return [...new Map(runs.map((run) => [`${run.first} ${run.end}`, run])).values()].sort((a, b) => a.first - b.first);
}

/** The largest things in `x` that stand in `y` too, in order. */
function survivorsOf(old: Sample, x: Run, fresh: Sample, y: Run, mayBeHole: (run: Run) => boolean): Survivor[] {
  let olds = holeable(old, x).filter((run) => !holds(run, x) && mayBeHole(run));
  // An operand may have become a name, as in `import a from`.
  let news = holeable(fresh, y, fresh.skeleton.language.expressions !== undefined);
  const survivors: Survivor[] = [];
  const sizeOf = ({ first, end }: Run): number => end - first;
  for (const run of olds.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
    if (!olds.includes(run)) continue;
    const key = keyOf(old, run);
    const own = olds.filter((each) => sizeOf(each) === sizeOf(run) && keyOf(old, each) === key);
    const twins = news.filter((each) => sizeOf(each) === sizeOf(run) && keyOf(fresh, each) === key);
    if (!twins.length) continue;
    // Two equal numbers are a coincidence. Of two equal names that become one, both must be the same elsewhere too.
    const pairsOff = own.length === twins.length || (sizeOf(run) === 1 && old.tokens[run.first].kind === 'number');
    const found = pairsOff
      ? own.slice(0, twins.length).map((each, at) => ({ old: [each], fresh: [twins[at]] }))
      : [{ old: own, fresh: twins }];
    const isFree = (taken: readonly Run[]) => (each: Run) =>
      !taken.some(({ first, end }) => each.first < end && first < each.end);
    olds = olds.filter(isFree(own));
    news = news.filter(isFree(found.flatMap((each) => each.fresh)));
    survivors.push(...found);
  }
  return survivors.sort((a, b) => a.old[0].first - b.old[0].first);
}

function withParentheses({ texts, pieces }: Sample, within: Run, run: Run): Run {
  const wider = { first: run.first - 1, end: run.end + 1 };
  const isGroup = pieces.some(
    ({ first, end, role }) => role === 'operand' && first === wider.first && end === wider.end,
  );
  return isGroup && texts[wider.first] === '(' && texts[run.end] === ')' && holds(within, wider) ? wider : run;
}

const nameOf = (index: number): string => String.fromCharCode(97 + index);

function lessonOf(old: Sample, x: Run, fresh: Sample, y: Run, survivors: readonly Survivor[]): Lesson {
  const holesIn = (sample: Sample, side: keyof Survivor, isPattern: boolean): Hole[] =>
    survivors.flatMap((survivor, index) =>
      survivor[side].map(({ first, end }) => {
        const roles = sample.pieces
          .filter((piece) => isPattern && piece.first === first && piece.end === end)
          .map(({ role }) => role);
        const name = nameOf(index);
        const isItem = roles.includes('argument') || roles.includes('named');
        return { first, end, text: roles.includes('declared') ? `:[[${name}]]` : `:[${name}${isItem ? ':arg' : ''}]` };
      }),
    );
  const spanOf = ({ tokens, skeleton }: Sample, { first, end }: Run): Span => {
    const from = tokens[first]?.from ?? skeleton.text.length;
    return { from, to: first < end ? tokens[end - 1].to : from };
  };
  return {
    pattern: spelt(old, x, holesIn(old, 'old', true)),
    template: spelt(fresh, y, holesIn(fresh, 'fresh', false)),
    result: spelt(fresh, y, holesIn(fresh, 'fresh', true)),
    before: spanOf(old, x),
    after: spanOf(fresh, y),
    receivers: Object.fromEntries(
      survivors.flatMap((survivor, index) =>
        survivor.old
          .filter((run) => run.end < x.end && isAccess(old, run.end))
          .map((run) => [nameOf(index), old.skeleton.text.of(spanOf(old, run))]),
      ),
    ),
  };
}

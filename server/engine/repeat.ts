// The edit that the user has just made, as a rewrite of the other places that look as this one did.
import { REPEAT_EDIT } from '../rewrite/actions/actions';
import type { Skeleton } from '../skeleton/skeleton';
import { statementsAround } from '../structure/extents';
import { seemsBlock } from '../structure/item-lists';
import { trimmed } from '../structure/lists';
import { nextToken } from '../structure/tokens';
import { hunksBetween } from '../text/hunks';
import { applyEdits, contains, type Edit, outerFirst, type Span, shifted } from '../text/span';
import { findingsOf } from './findings';
import { familyOf } from './language-choice';
import { type Learnt, learn } from './learn';
import type { Part } from './part';
import { type Placed, partsAround, partsOf } from './parts';

export interface Repetition {
  readonly query: Learnt['query'];
  /** The matches that the user has edited already, though they still look like the pattern. */
  readonly except: readonly Span[];
  /** How many others the document has. */
  readonly count: number;
}

/** An example is no longer than this. */
const LONGEST = 6000;

export function repetitionAt(root: Part, cursor: number, saved: string): Repetition | undefined {
  const placed = partsAround(root, { from: cursor, to: cursor }).at(-1) as Placed;
  const isOn = placed.part.layers.active(({ spec }) => spec.action === REPEAT_EDIT).length > 0;
  // Nothing rewrites quoted code in bulk.
  if (!isOn || placed.path.some(({ embed }) => embed.quoted)) return undefined;
  const hunks = hunksBetween(root.text, saved);
  const line = root.text.lineAround(cursor);
  const own = hunks.find(({ from, to }) => from <= line.from && line.from < Math.max(to, from + 1));
  const { language } = placed.part;
  let first: Repetition | undefined;
  for (const [span, edits] of own ? examplesAt(root, placed, own, hunks) : []) {
    const after = root.text.of(span);
    const before = applyEdits(
      after,
      edits.map((edit) => ({ ...shifted(edit, -span.from), text: edit.text })),
    );
    const learnt =
      before.length > LONGEST
        ? undefined
        : learn(language, before, after, familyOf(root.options.ruleSet, language), placed.part.text);
    const others = hunks.filter((hunk) => !edits.includes(hunk));
    const found = learnt && elsewhere(root, { ...learnt, place: shifted(learnt.place, span.from) }, others);
    if (found?.count) return found;
    first ??= found;
  }
  return first;
}

/** The statement with all its changes; and then with only this one, which may be an edit by itself. */
function examplesAt(root: Part, { part, offset }: Placed, own: Edit, hunks: readonly Edit[]): [Span, Edit[]][] {
  const { skeleton } = part.exact.layers;
  const local = trimmed(skeleton, {
    from: Math.max(0, own.from - offset),
    to: Math.min(own.to - offset, part.text.length),
  });
  const lines = ({ from, to }: Span): Span => ({
    from: Math.min(own.from, root.text.lineAround(from + offset).from),
    to: Math.max(own.to, root.text.line(root.text.lineAt(to + offset) + 1).from),
  });
  const span = lines(statementsOver(skeleton, local));
  const touching = hunks.filter((hunk) => hunk === own || (hunk.from < span.to && hunk.to > span.from));
  const whole = {
    from: Math.min(span.from, touching[0].from),
    to: Math.max(span.to, touching[touching.length - 1].to),
  };
  const alone: [Span, Edit[]] = [span, [own]];
  return touching.length > 1 ? [[whole, touching], alone] : [alone];
}

/** The statements that a span touches. In a long one, as much as an example can hold. */
function statementsOver(skeleton: Skeleton, span: Span): Span {
  const around = (offset: number): Span => {
    let [at, found]: [number, Span] = [offset, { from: offset, to: offset }];
    for (let opener = skeleton.enclosing(at); opener >= 0; opener = skeleton.enclosing(at)) {
      if (seemsBlock(skeleton, opener) || skeleton.partner(opener) < 0) break;
      if (skeleton.partner(opener) - opener > LONGEST / 2) return found;
      [at, found] = [opener, { from: opener, to: skeleton.partner(opener) }];
    }
    const statement = statementsAround(skeleton, at).at(-1);
    return statement && statement.to - statement.from < LONGEST / 2 ? statement : found;
  };
  const [first, last] = [
    span.from < span.to ? nextToken(skeleton, span.from).from : span.from,
    Math.max(span.from, span.to - 1),
  ].map(around);
  return { from: Math.min(span.from, first.from, last.from), to: Math.max(span.to, first.to, last.to) };
}

function elsewhere(root: Part, { query, place, hidesDone }: Learnt, edited: readonly Span[]): Repetition {
  const matches = partsOf(root.whole, { quoted: false, exact: true }).flatMap(({ part, offset }) =>
    findingsOf(part, query).map((finding) => shifted(finding, offset)),
  );
  // With no way to tell the result from the pattern, another changed line may hold the same edit.
  const except = matches.filter(
    (match) =>
      outerFirst(match, place) === 0 ||
      (hidesDone && edited.some((hunk) => hunk.from < match.to && match.from < hunk.to && !contains(match, place))),
  );
  return { query, except, count: matches.length - except.length };
}

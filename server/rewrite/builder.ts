import type { Skeleton } from '../skeleton/skeleton';
import { screenWidth } from '../text/columns';
import { applyEdits, bisect, contains, type Edit, outerFirst, type Span, shifted } from '../text/span';
import type { Text } from '../text/text';
import { placeForLineComment } from './comments';
import { withCleanDeletions } from './deletion/deletions';
import { guard } from './guard';
import { type Rendered, render } from './render';
import { type GuardedEdit, NEW_ERROR } from './reparse';
import { changesTree } from './same-tree';
import { isSlot, type Site, type Skip, type Slot } from './site';

export interface Built {
  /** Sorted, and not overlapping. */
  readonly edits: Edit[];
  readonly skips: Skip[];
  /** How many sites the edits rewrite, those that come out the same included. */
  readonly rewritten: number;
}

/** A site with those inside its slots, rewritten. */
interface Done extends Rendered, GuardedEdit {
  readonly site: Site;
  readonly count: number;
}

const MOST_ROUNDS = 8;
const EXCERPT_LENGTH = 60;
const FORCIBLE = '; --force makes the edit anyway';
const UNSETTLED = `the result could not be checked, as too many edits in this file break its syntax${FORCIBLE}`;

/** The one way from sites to edits. It owns nested matches, parentheses, comments, indentation and line endings. */
export function buildEdits(skeleton: Skeleton, found: readonly Site[], force = false): Built {
  const sites = withCleanDeletions(skeleton, found.toSorted(outerFirst));
  const reasons = new Map<Site, string>();
  for (const site of sites) {
    const reason = site.refusal ?? (force ? undefined : site.objection && site.objection + FORCIBLE);
    if (reason) reasons.set(site, reason);
  }
  const wrapped = new Set<Site>();
  const candidates = withoutClashes(sites.filter((site) => !reasons.has(site)).sort(outerFirst), reasons);
  for (let round = 1; ; round++) {
    const done = renderAll(skeleton, candidates, reasons, wrapped, force);
    const changes = done.filter((edit) => edit.text !== skeleton.text.of(edit) || edit.lineComments.length);
    const { faults, regrouped } = guard(skeleton, force ? [] : changes);
    const objected = new Map(
      [...faults].map(([{ site, text }, fault]) => [
        site,
        fault + (fault === NEW_ERROR ? excerpt(text) : '') + FORCIBLE,
      ]),
    );
    for (const change of force ? [] : changes)
      if (change.site.keepsTree && !objected.has(change.site) && changesTree(skeleton, change))
        objected.set(change.site, `the grammar would read the result as other code${FORCIBLE}`);
    const edits = withLineComments(skeleton, changes, objected);
    if (!force) checkLastColumn(skeleton, changes, objected);
    if (objected.size + regrouped.length === 0) {
      const skips = [...reasons].map(([{ from, to }, reason]) => ({ from, to, reason })).sort(outerFirst);
      return { edits, skips, rewritten: done.reduce((sum, { count }) => sum + count, 0) };
    }
    for (const { site } of regrouped) wrapped.add(site);
    for (const [site, reason] of objected) reasons.set(site, reason);
    if (round >= MOST_ROUNDS) for (const site of candidates) reasons.set(site, reasons.get(site) ?? UNSETTLED);
  }
}

function excerpt(text: string): string {
  const line = [...text.trim().replace(/\s+/g, ' ')];
  return line.length ? `: ${line.slice(0, EXCERPT_LENGTH).join('')}${line.length > EXCERPT_LENGTH ? '…' : ''}` : '';
}

/**
 * Of two sites that cannot both be rewritten, keeps the first, and gives the other a reason. One may lie inside the
 * other if it moves with a slot, or if it is the same rule's match in text that is dropped anyway.
 */
function withoutClashes(sorted: readonly Site[], reasons: Map<Site, string>): Site[] {
  const open: Site[] = [];
  return sorted.filter((site) => {
    while (open.length && open[open.length - 1].to <= site.from && outerFirst(open[open.length - 1], site)) open.pop();
    const outer = open.at(-1);
    const isSameSpan = outer !== undefined && outerFirst(outer, site) === 0;
    if (isSameSpan && JSON.stringify(outer.parts) === JSON.stringify(site.parts)) return false;
    const fitsIn = ({ rule, parts }: Site): boolean =>
      rule === site.rule || site.finished || parts.some((part) => isSlot(part) && contains(part, site));
    if (!outer || (!isSameSpan && site.to <= outer.to && fitsIn(outer))) return open.push(site);
    reasons.set(
      site,
      `it overlaps ${outer.rule === site.rule ? 'another match' : `a match of "${outer.rule}"`}; run the rewrite again`,
    );
    return false;
  });
}

/** Renders from the innermost sites outwards, and returns the outermost. */
function renderAll(
  skeleton: Skeleton,
  sites: readonly Site[],
  reasons: Map<Site, string>,
  wrapped: ReadonlySet<Site>,
  force: boolean,
): Done[] {
  const { text } = skeleton;
  /** The finished sites that lie in no other so far, last in the text first. */
  const finished: Done[] = [];
  for (const site of sites.toReversed()) {
    if (reasons.has(site)) continue;
    const first = bisect(finished.length, (at) => !contains(site, finished[at]) || finished[at].from === site.to);
    const inner = finished.slice(first).reverse();
    const used = new Set<Done>();
    const textOf = (slot: Slot): string => {
      const edits = inner.filter((edit) => contains(slot, edit));
      for (const edit of edits) used.add(edit);
      return editedText(text, slot, edits);
    };
    const rendered = render(skeleton, site, { textOf, force, wrap: wrapped.has(site) });
    if (typeof rendered === 'string') reasons.set(site, rendered);
    else {
      const moved = inner.length ? [...used] : inner;
      const lineComments = moved.length
        ? [...moved.flatMap((edit) => edit.lineComments), ...rendered.lineComments]
        : rendered.lineComments;
      const count = moved.reduce((sum, edit) => sum + edit.count, site.finished ? 0 : 1);
      finished.splice(first, Infinity, {
        text: rendered.text,
        bare: rendered.bare,
        from: site.from,
        to: site.to,
        site,
        structural: site.structural,
        lineComments,
        count,
      });
    }
  }
  return finished.reverse();
}

/** Adds an edit at the end of a line for the line comments that lost their place. */
function withLineComments(skeleton: Skeleton, changes: readonly Done[], objected: Map<Site, string>): Edit[] {
  const edits: Edit[] = [];
  let waiting: Done[] = [];
  changes.forEach((change, index) => {
    edits.push({ from: change.from, to: change.to, text: change.text });
    if (change.lineComments.length) waiting.push(change);
    if (!waiting.length || changes[index + 1]?.from <= skeleton.text.lineAround(change.to).to) return;
    const at = placeForLineComment(skeleton, change.to);
    if (at === undefined)
      for (const { site } of waiting) objected.set(site, 'a line comment in it would have no place to go');
    else {
      const text = waiting.flatMap(({ lineComments }) => lineComments.map((comment) => ` ${comment}`)).join('');
      if (at === change.to) edits[edits.length - 1] = { from: change.from, to: at, text: change.text + text };
      else edits.push({ from: at, to: at, text });
    }
    waiting = [];
  });
  return edits;
}

/** Fixed-form Fortran drops what lies past its last column, so code must not cross that column in either direction. */
function checkLastColumn({ language, text }: Skeleton, changes: readonly Done[], objected: Map<Site, string>): void {
  const { lastColumn } = language.spec;
  if (!lastColumn) return;
  const isLong = (lines: string): boolean =>
    lines.split(/[\r\n]/).some((line) => screenWidth(line.replace(/\s*!.*|\s+$/, ''), 6) > lastColumn);
  for (const change of changes) {
    const lines: Span = { from: text.lineAround(change.from).from, to: text.lineAround(change.to).to };
    const neighbours = changes.filter((other) => contains(lines, other));
    const [before, after] = [text.of(lines), editedText(text, lines, neighbours)];
    if (before.length !== after.length && (isLong(before) || isLong(after)))
      objected.set(change.site, `text would move across column ${lastColumn}${FORCIBLE}`);
  }
}

/** The text of a span, with edits that lie inside it. */
function editedText(text: Text, span: Span, edits: readonly Edit[]): string {
  if (!edits.length) return text.of(span);
  return applyEdits(
    text.of(span),
    edits.map((edit) => ({ ...shifted(edit, -span.from), text: edit.text })),
  );
}

import type { Finding } from '../regions/layers';
import { captureOf } from '../regions/region';
import type { Skeleton } from '../skeleton/skeleton';
import { contains, outerFirst, type Span } from '../text/span';

export interface OutlineEntry extends Span {
  readonly name: string;
  readonly rule: string;
  readonly isTag: boolean;
  /** Where its name is. */
  readonly selection: Span;
  readonly children: OutlineEntry[];
}

const LONGEST_NAME = 120;
const DEEPEST = 50;

/** The entry for a region of a `symbol` rule, or for a tag with the text after it. */
export function outlineEntry(skeleton: Skeleton, finding: Finding): OutlineEntry {
  const { text } = skeleton;
  const { id, spec } = finding.variant;
  const isTag = !spec.symbol;
  const lineEnd = Math.min(text.lineAround(finding.from).to, finding.from + LONGEST_NAME);
  const comment = isTag ? skeleton.lexemeAt(finding.from) : undefined;
  const end = !isTag ? finding.to : comment ? comment.to - (comment.delimiter?.spec.close?.length ?? 0) : lineEnd;
  const title = captureOf(finding, 'title');
  const selection =
    title && contains(finding, title)
      ? title
      : { from: finding.from, to: Math.max(finding.from, Math.min(lineEnd, end)) };
  const name = text
    .slice(selection.from, Math.min(selection.to, selection.from + LONGEST_NAME))
    .replace(/\s+/g, ' ')
    .trim();
  return {
    from: finding.from,
    to: Math.max(finding.to, selection.to),
    name: name || id,
    rule: id,
    isTag,
    selection,
    children: [],
  };
}

/** Puts each entry into the innermost one that holds it. */
export function nest(entries: OutlineEntry[]): OutlineEntry[] {
  const roots: OutlineEntry[] = [];
  const open: OutlineEntry[] = [];
  for (const entry of entries.sort(outerFirst)) {
    while (open.length && !contains(open[open.length - 1], entry)) open.pop();
    (open.at(-1)?.children ?? roots).push(entry);
    if (!entry.isTag && open.length < DEEPEST) open.push(entry);
  }
  return roots;
}

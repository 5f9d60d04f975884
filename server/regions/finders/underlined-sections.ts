import type { Finder, FinderContext, RawRegion } from '../finder';
import { wholeDocumentFinder } from './brackets';

/** A title at the start of a paragraph, with a row of one punctuation mark below it, and perhaps above it. */
const HEADING =
  /(?<=(?<![\s\S])|^[ \t]*(?:\r\n|\r(?!\n)|\n)|[-=~^*#+"'`]{2}\r?\n)(?:(?<above>(?<top>[!-/:-@[-`{-~])\k<top>*)[ \t]*\r?\n *)?(?<title>\S.*)\r?\n(?<below>(?<mark>[!-/:-@[-`{-~])\k<mark>*)[ \t]*$/dgm;
/** A row that is shorter than its title still counts from this length on, as it does for docutils. */
const SURE_LENGTH = 4;

/** Sections whose level is the order in which their kind of underline first appears, as in reStructuredText. */
export function underlinedSectionFinder(context: FinderContext): Finder {
  return { ...wholeDocumentFinder(context, () => sectionsIn(context.skeleton.text.toString())), ordered: true };
}

function sectionsIn(text: string): RawRegion[] {
  const kinds: string[] = [];
  const sections: (RawRegion & { to: number; depth: number })[] = [];
  const open: typeof sections = [];
  for (const { index, groups = {}, indices } of text.matchAll(HEADING)) {
    const { top = '', title, below, mark } = groups;
    if (below.length < Math.min(SURE_LENGTH, title.trim().length) || (top && top !== mark)) continue;
    if (!kinds.includes(top + mark)) kinds.push(top + mark);
    const depth = kinds.indexOf(top + mark) + 1;
    while (open.length && open[open.length - 1].depth >= depth) (open.pop() as (typeof open)[0]).to = index;
    const [from, to] = indices?.groups?.title ?? [index, index];
    sections.push(open[open.push({ from: index, to: text.length, depth, captures: { title: { from, to } } }) - 1]);
  }
  return sections;
}

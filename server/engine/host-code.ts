// Embedded code that its host changes first: `{{ a }}` in a page's script, or `$a` in a heredoc.
import { escapeRegex } from '../base/regex';
import { isSlot, type Site } from '../rewrite/site';
import type { HostCodeSpec } from '../rules/schema';
import { bisect, type Span, shifted } from '../text/span';
import type { Placed } from './parts';

type Step = Placed['path'][number];

const IN_TEMPLATE = 'it holds, lies in or stands beside template code, whose output is not known';
const IN_EXPANSION = 'it holds, lies in or stands beside an expansion in its heredoc, whose value is not known';
const WRITES_EXPANSION = 'the result holds a $, ` or \\ that its heredoc would expand, as the tag is not quoted';
const EMPTIES = "it is all of a template's expression, which cannot be empty";
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** A part's sites, with an objection to each that some host would read as its own code. */
export function mindingHosts({ part, path }: Placed, sites: readonly Site[]): readonly Site[] {
  let [judged, offset] = [sites, 0];
  for (const step of sites.length ? path.toReversed() : []) {
    const objectionTo = judgeFor(step);
    judged = judged.map((site) => {
      const written = site.parts.map((each) => (isSlot(each) ? part.text.of(each) : each)).join('');
      const objection = objectionTo(shifted(site, offset), written);
      return objection ? { ...site, objection } : site;
    });
    offset += step.embed.from;
  }
  return judged;
}

function judgeFor({ host, embed }: Step): (span: Span, written: string) => string | undefined {
  const content = host.text.of(embed);
  const marks = embed.quoted || embed.isExpression ? [] : (host.language.spec.templateMarks ?? []);
  const kinds = [...embed.hostCode, ...marks.map((mark) => ({ start: escapeRegex(mark) }))];
  const spans = hostCodeIn(content, kinds);
  return ({ from, to }, written) => {
    const touches = spans[bisect(spans.length, (at) => spans[at].to < from)]?.from <= to;
    if (embed.isExpression && !(content.slice(0, from) + written + content.slice(to)).trim()) return EMPTIES;
    if (!embed.isHeredoc) return touches ? IN_TEMPLATE : undefined;
    if (touches || host.layers.skeleton.kindAt(embed.from + from) !== 'string') return IN_EXPANSION;
    return hostCodeIn(content.charAt(from - 1) + written + content.charAt(to), kinds).length
      ? WRITES_EXPANSION
      : undefined;
  };
}

/** Each span takes in the spaces around it, as its output may be an operator that binds its neighbour. */
function hostCodeIn(content: string, kinds: readonly HostCodeSpec[]): Span[] {
  if (!kinds.length) return [];
  const starts = new RegExp(kinds.map(({ start }) => `(${start})`).join('|'), 'g');
  const ends = kinds.map(({ end }) => (end ? new RegExp(end, 'g') : undefined));
  const spans: Span[] = [];
  for (let found = starts.exec(content); found; found = starts.exec(content)) {
    const kind = found.findIndex((group, at) => at > 0 && group !== undefined) - 1;
    let [from, to] = [found.index, starts.lastIndex];
    const end = ends[kind];
    if (end) {
      end.lastIndex = to;
      if (end.test(content)) to = end.lastIndex;
      // No later start has an end either, so none looks for it again.
      else ends[kind] = undefined;
    } else if (kinds[kind].balanced) to = pastPartner(content, to - 1);
    starts.lastIndex = to;
    while (/[ \t]/.test(content.charAt(from - 1))) from--;
    while (/[ \t]/.test(content.charAt(to))) to++;
    spans.push({ from, to });
  }
  return spans;
}

/** A bracket that is never closed takes all the rest. */
function pastPartner(content: string, opener: number): number {
  const pieces = /"(?:[^"\\\n]|\\.){0,1000}"|'(?:[^'\\\n]|\\.){0,1000}'|\\.|[()[\]{}]/g;
  pieces.lastIndex = opener;
  let depth = 0;
  for (let found = pieces.exec(content); found; found = pieces.exec(content)) {
    if (found[0] === content[opener]) depth++;
    else if (found[0] === CLOSERS[content[opener]] && --depth === 0) return pieces.lastIndex;
  }
  return content.length;
}

// Embedded code that its host changes first: `{{ a }}` in a page's script, or `$a` in a heredoc.
import { escapeRegex } from '../base/regex';
import { FUSES } from '../dialects/comments/removal';
import { isSlot, type Site } from '../rewrite/site';
import type { HostCodeSpec } from '../rules/schema';
import { bisect, type Span, shifted } from '../text/span';
import type { Part } from './part';
import type { Placed } from './parts';

type Step = Placed['path'][number];
type HostCode = Span & Pick<HostCodeSpec, 'reason'>;

const IN_TEMPLATE = 'it holds, lies in or stands beside template code, whose output is not known';
const IN_EXPANSION = 'it holds, lies in or stands beside an expansion in its heredoc, whose value is not known';
const WRITES_EXPANSION = 'the result holds a $, ` or \\ that its heredoc would expand, as the tag is not quoted';
const EMPTIES = "it is all of a template's expression, which cannot be empty";
const ENDS_VALUE = "the result holds the quote of the attribute's value that it is in";
const MISREAD = 'a quote or a comment in the template code before it hides what is code here';
const IN_TAG = 'it lies in a tag or in raw text, where it may be no comment; delete it by hand';
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** A part's sites, with an objection to each that some host would read as its own code. */
export function mindingHosts({ part, path }: Placed, sites: readonly Site[]): readonly Site[] {
  let [judged, offset] = [sites, 0];
  // What a script has inherited is the page's own code, which nothing replaces first.
  const steps = path.at(-1)?.embed.isInherited ? path.slice(-1) : path;
  for (const step of sites.length ? steps.toReversed() : []) {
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
  const misreadFrom = misreadingIn(embed.part);
  const mayEmpty = !embed.isExpression || embed.isBlock;
  return ({ from, to }, written) => {
    if (embed.doubt) return embed.doubt;
    if (embed.isComment) return objectionToRemoval(host, embed);
    if (to > misreadFrom) return MISREAD;
    if (embed.quote && written.includes(embed.quote) && !content.includes(embed.quote)) return ENDS_VALUE;
    const next = spans[bisect(spans.length, (at) => spans[at].to < from)];
    const touches = next?.from <= to;
    if (!mayEmpty && !(content.slice(0, from) + written + content.slice(to)).trim()) return EMPTIES;
    if (!embed.isHeredoc) return touches ? (next.reason ?? IN_TEMPLATE) : undefined;
    if (touches || host.layers.skeleton.kindAt(embed.from + from) !== 'string') return IN_EXPANSION;
    return hostCodeIn(content.charAt(from - 1) + written + content.charAt(to), kinds).length
      ? WRITES_EXPANSION
      : undefined;
  };
}

/** A server's comment goes from a script or a style without a trace. */
function objectionToRemoval({ text }: Part, { from, to, isInherited }: Step['embed']): string | undefined {
  if (!isInherited) return IN_TAG;
  return /<\/?\w*$/.test(text.slice(Math.max(0, from - 10), from)) && /\S/.test(text.charAt(to))
    ? FUSES.refusal
    : undefined;
}

/** The end of the first piece of the server's that opens or closes a string or a comment of the script that it is in. */
function misreadingIn(part: Part): number {
  const pieces = part.embeds.all(false).filter(({ isInherited }) => isInherited);
  if (!pieces.length) return Infinity;
  const { skeleton } = part.exact.layers;
  const openAt = (offset: number): string | undefined => {
    const lexeme = skeleton.lexemeAt(offset);
    return lexeme && lexeme.from < offset ? skeleton.text.charAt(lexeme.from) : undefined;
  };
  return pieces.find(({ from, to }) => openAt(from) !== openAt(to))?.to ?? Infinity;
}

/** Each span takes in the spaces around it, as its output may be an operator that binds its neighbour. */
function hostCodeIn(content: string, kinds: readonly HostCodeSpec[]): HostCode[] {
  if (!kinds.length) return [];
  const starts = new RegExp(kinds.map(({ start }) => `(${start})`).join('|'), 'g');
  const ends = kinds.map(({ end }) => (end ? new RegExp(end, 'g') : undefined));
  const spans: HostCode[] = [];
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
    spans.push({ from, to, reason: kinds[kind].reason });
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

import type { Language } from '../language/language';
import { codeOf, INTERPOLATION, offsetOf } from '../skeleton/scan';
import { Skeleton } from '../skeleton/skeleton';
import { outerFirst, type Span } from '../text/span';
import type { Text } from '../text/text';
import { isSlot, type Site } from './site';

/** Stands for a capture, which is whole, and so changes nothing that is open around it. */
const CAPTURE = 'x';
const MOST_REMEMBERED = 500;

const remembered = new WeakMap<Language, Map<string, readonly string[]>>();

/** Why a site's new text would open or close what its old text did not. This needs no grammar. */
export function imbalanceOf({ language, text }: Skeleton, site: Site, captures: readonly Span[]): string | undefined {
  const old = masked(text, site, captures);
  // Prose need not pair its brackets, so there only a match that has some is held to it.
  const countsBrackets = language.pairing !== 'none' || [...language.brackets].some((bracket) => old.includes(bracket));
  const [before, after] = [old, site.parts.map((part) => (isSlot(part) ? CAPTURE : part)).join('')].map((code) =>
    leftOpen(language, code).filter((what) => countsBrackets || !what.includes('"')),
  );
  const surplus = (more: readonly string[], less: readonly string[]): string | undefined =>
    more.find((what) => more.filter((each) => each === what).length > less.filter((each) => each === what).length);
  const [added, lost] = [surplus(after, before), surplus(before, after)];
  if (added) return `the template leaves ${added}`;
  return lost && `the match leaves ${lost}, and the template does not`;
}

function masked(text: Text, span: Span, captures: readonly Span[]): string {
  let [result, done] = ['', span.from];
  for (const { from, to } of captures.toSorted(outerFirst)) {
    if (from < done || to > span.to || to - from === span.to - span.from) continue;
    result += text.slice(done, from) + CAPTURE;
    done = to;
  }
  return result + text.slice(done, span.to);
}

/** What a piece of code leaves unfinished, in words. */
function leftOpen(language: Language, code: string): readonly string[] {
  const known = remembered.get(language) ?? new Map<string, readonly string[]>();
  remembered.set(language, known);
  if (known.size > MOST_REMEMBERED) known.clear();
  let open = known.get(code);
  if (!open) {
    const lines = `${code}\n`;
    const { marks, unpaired, lexemes } = Skeleton.of(language, lines).scanOf(0);
    const brackets = unpaired.map((at) => marks[at]).filter((mark) => codeOf(mark) <= INTERPOLATION);
    open = [
      ...lexemes.filter(({ to, cut }) => cut || to > lines.length).map(({ kind }) => `a ${kind} open`),
      ...brackets.map((mark) => `a "${lines[offsetOf(mark)]}" ${codeOf(mark) % 2 ? 'that closes nothing' : 'open'}`),
    ];
    known.set(code, open);
  }
  return open;
}

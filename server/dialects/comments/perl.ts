import { bisect, type Span } from '../../text/span';
import type { RemovalJudge } from './removal';

const OPENER =
  /(?<![\w$@%&>{:-])(?:(s|tr|y)|m|q[qrwx]?)(?:\s*(?=[/{(<[|!])|(?=[~^@%#]))|(?:[=!]~|\b(?:if|unless|split|while)\b\s*\(?)\s*(?=\/)/g;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** The delimiters know most quotes and patterns only on one line, so a `#` in a longer one looks like a comment. */
export const perlComments: RemovalJudge = (skeleton) => {
  const source = skeleton.text.toString();
  const quotes: Span[] = [];
  for (const { 0: opener, 1: hasTwoParts, index: from } of source.matchAll(OPENER)) {
    if (from < (quotes.at(-1)?.to ?? 0) || skeleton.kindAt(from) === 'comment') continue;
    if ((skeleton.lexemeAt(from)?.from ?? from) < from) continue;
    const start = from + opener.length;
    let to = pastQuote(source, start);
    if (hasTwoParts) {
      while (source[start] in CLOSERS && /\s/.test(source.charAt(to))) to++;
      to = pastQuote(source, source[start] in CLOSERS ? to : to - 1);
    }
    quotes.push({ from, to });
  }
  return ({ from }) =>
    quotes[bisect(quotes.length, (at) => quotes[at].to <= from)]?.from < from
      ? { refusal: 'it seems to lie in a quote or a pattern; delete it by hand if it is a comment' }
      : undefined;
};

function pastQuote(source: string, start: number): number {
  const opener = source[start];
  const closer = CLOSERS[opener] ?? opener;
  for (let at = start + 1, depth = 1; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === closer && --depth === 0) return at + 1;
    else if (source[at] === opener) depth++;
  }
  return source.length;
}

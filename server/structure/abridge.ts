// Nested matches are read from the innermost outwards, each holding the one before. So that this takes linear time,
// what lies deep inside one, or in the middle of a long formula, is not read again in the next.
import type { Language } from '../language/language';
import { codeOf, INTERPOLATION, offsetOf } from '../skeleton/scan';
import { Skeleton } from '../skeleton/skeleton';
import { endsOperand } from './operands';
import { previousToken, type Token } from './tokens';

export interface Abridged {
  readonly skeleton: Skeleton;
  /** Where an offset of the skeleton's text lies in the code. */
  placeOf(offset: number): number;
}

/** Some code that has been read, and what may be read in its place. */
interface Passage {
  readonly language: Language;
  readonly text: string;
  /** Where it stood. In any code that holds that code, it stands no earlier. */
  readonly from: number;
  readonly standIn: string;
  /** Whether the stand-in, at this offset of some code, is in a place like that which the text was read in. */
  fits(skeleton: Skeleton, at: number): boolean;
}

const LONG = 200;
/** Nothing that reads the outside of some code looks this far into its brackets. */
const DEPTH = 3;
/** Nor past so many operators from either end, but to see which there are. */
const END_OPERATORS = 4;
const MOST_KEPT = 6;
const HEAD_LENGTH = 32;

/** The latest first. */
let passages: Passage[] = [];

/** The skeleton of some code, with a stand-in for a long passage that has been read before. */
export function abridged(language: Language, code: string): Abridged {
  let read: Abridged | undefined;
  for (const passage of code.length < LONG ? [] : passages)
    if (passage.language === language) read ??= without(code, passage);
  read ??= { skeleton: Skeleton.of(language, code), placeOf: (offset) => offset };
  if (code.length >= 2 * LONG) noteDeepGroup(language, code, read);
  return read;
}

/** Call for a formula on one line, with its tokens outside brackets. Its middle gives way to one term of each kind. */
export function noteFormula(
  language: Language,
  code: string,
  { skeleton, placeOf }: Abridged,
  tokens: readonly Token[],
): void {
  const table = language.expressions;
  if (!table || code.length < 2 * LONG) return;
  const starts = [...tokens.keys()].filter(
    (at) =>
      tokens[at].kind === 'operator' &&
      table.binary.has(tokens[at].text) &&
      endsOperand(skeleton, previousToken(skeleton, tokens[at].from)),
  );
  const middle = starts.slice(END_OPERATORS, -END_OPERATORS);
  const inner = tokens.slice(middle[0], middle.at(-1));
  if (middle.length < 4 * END_OPERATORS || inner.some(({ text }) => table.opens.has(text) || /[<>]/.test(text))) return;
  const kindOf = ({ kind, text }: Token): string =>
    /word|number/.test(kind) && !language.keywords.has(text) ? kind : text || kind;
  const terms = new Map<string, string>();
  for (const [index, at] of middle.slice(0, -1).entries()) {
    const next = middle[index + 1];
    terms.set(tokens.slice(at, next).map(kindOf).join(' '), skeleton.text.slice(tokens[at].from, tokens[next].from));
  }
  note({
    language,
    from: placeOf(inner[0].from),
    text: code.slice(placeOf(inner[0].from), placeOf(tokens[middle[middle.length - 1]].from)),
    standIn: [...terms.values()].join(''),
    fits: (own, at) => own.kindAt(at) === 'code' && own.enclosing(at) < 0 && endsOperand(own, previousToken(own, at)),
  });
}

function noteDeepGroup(language: Language, code: string, { skeleton, placeOf }: Abridged): void {
  const { marks, partners, unpaired } = skeleton.scanOf(0);
  let longest = { from: 0, to: LONG };
  for (let at = 0, depth = 0; at < marks.length && !unpaired.length; at++) {
    depth += partners[at] > at ? 1 : -1;
    if (partners[at] < at || depth !== DEPTH || codeOf(marks[at]) >= INTERPOLATION) continue;
    const [from, to] = [placeOf(offsetOf(marks[at])), placeOf(offsetOf(marks[partners[at]])) + 1];
    if (to - from > longest.to - longest.from) longest = { from, to };
  }
  const text = code.slice(longest.from, longest.to);
  if (longest.from)
    note({ language, text, from: longest.from, standIn: `${text[0]}X${text.at(-1)}`, fits: isDeepGroup });
}

function isDeepGroup(skeleton: Skeleton, at: number): boolean {
  let depth = 1;
  for (let outer = skeleton.enclosing(at); outer >= 0 && depth < DEPTH; outer = skeleton.enclosing(outer)) depth++;
  return depth === DEPTH && skeleton.partner(at) === at + 2;
}

function note(passage: Passage): void {
  if (passage.text.length >= 2 * passage.standIn.length + HEAD_LENGTH)
    passages = [passage, ...passages.slice(0, MOST_KEPT - 1)];
}

function without(code: string, { language, text, from, standIn, fits }: Passage): Abridged | undefined {
  const slack = code.length - text.length;
  const [head, start] = [text.slice(0, HEAD_LENGTH), code.slice(0, Math.min(slack, from + 2 * LONG) + HEAD_LENGTH)];
  const tail = text.slice(-HEAD_LENGTH);
  for (let at = slack > 0 ? start.indexOf(head, from) : -1; at >= 0; at = start.indexOf(head, at + 1)) {
    const end = at + text.length;
    if (!code.startsWith(tail, end - HEAD_LENGTH) || code.slice(at, end) !== text) continue;
    const skeleton = Skeleton.of(language, code.slice(0, at) + standIn + code.slice(end));
    // The stand-in's last character stands for the text's.
    const placeOf = (offset: number): number =>
      offset >= at + standIn.length - 1 ? offset + text.length - standIn.length : offset;
    if (fits(skeleton, at)) return { skeleton, placeOf };
  }
  return undefined;
}

import type { Skeleton } from '../skeleton/skeleton';
import { pastPiece, trimmed } from '../structure/lists';
import { isReserved, operandEnd } from '../structure/operands';
import { endsEnclosure, pastPair } from '../structure/pairs/pairs';
import type { Token } from '../structure/tokens';
import type { Span } from '../text/span';
import { type Element, patternToken, type Reading } from './pattern';

type HoleElement = Extract<Element, { type: 'hole' }>;

/** One try to match a pattern from a given place, backtracking over the lengths of its holes. */
export class Attempt {
  readonly captures = new Map<string, Span>();
  /** Where the parenthesis of a leading `name(` is. */
  opener = -1;
  /** The places from which the rest is known not to match, which keeps many holes from taking exponential time. */
  private failed?: Set<number>;

  constructor(
    private readonly skeleton: Skeleton,
    private readonly reading: Reading,
    /** A name is used twice, so a failure depends on more than the place. */
    private readonly repeatsNames: boolean,
  ) {}

  /** Matches the elements from `first` on at `offset`. Returns where the match ends, or -1. */
  run(first: number, offset: number): number {
    const { elements, callAt } = this.reading;
    let at = offset;
    for (let index = first; index < elements.length; index++) {
      const element = elements[index];
      if (element.type === 'hole') return this.runHole(index, element, at);
      let token = patternToken(this.skeleton, at, element.kind === 'comment');
      if (token.text === ',' && element.kind === 'close' && this.isArgument(index - 1))
        token = patternToken(this.skeleton, token.to);
      if (element.type === 'shaped') return this.runShaped(index, element, token);
      if (!matchesToken(this.skeleton, this.reading, element, token)) return -1;
      if (index === callAt) this.opener = token.from;
      at = token.to;
    }
    return at;
  }

  /** Binds a hole to a span and matches the rest from `offset`. */
  bind(index: number, element: HoleElement, span: Span, offset: number): number {
    if (element.regex && !element.regex.test(this.skeleton.text.of(span))) return -1;
    return this.withCaptures([[element.hole.name, span]], index + 1, offset);
  }

  private withCaptures(bindings: readonly [string, Span][], next: number, offset: number): number {
    const added: string[] = [];
    const agrees = bindings.every(([name, span]) => {
      const earlier = this.captures.get(name);
      if (earlier) return this.textOf(earlier) === this.textOf(span);
      if (name !== '_') this.captures.set(added[added.push(name) - 1], span);
      return true;
    });
    const end = agrees ? this.run(next, offset) : -1;
    if (end < 0) for (const name of added) this.captures.delete(name);
    return end;
  }

  private textOf(span: Span): string {
    const text = this.skeleton.text.of(span);
    return this.reading.ignoreCase ? text.toLowerCase() : text;
  }

  private isArgument(index: number): boolean {
    const element = this.reading.elements[index];
    return element?.type === 'hole' && element.hole.kind === 'argument';
  }

  private runShaped(index: number, element: Extract<Element, { type: 'shaped' }>, token: Token): number {
    const fits = token.kind === element.kind || (token.kind === 'number' && element.kind === 'word');
    const groups = fits && element.regex.exec(this.skeleton.text.of(token))?.indices?.groups;
    if (!groups) return -1;
    const bindings = element.names.map((name, at): [string, Span] => [
      name,
      { from: token.from + groups[`h${at}`][0], to: token.from + groups[`h${at}`][1] },
    ]);
    return this.withCaptures(bindings, index + 1, token.to);
  }

  private runHole(index: number, element: HoleElement, offset: number): number {
    const { skeleton } = this;
    const { kind } = element.hole;
    const first = patternToken(skeleton, offset);
    if (kind === 'identifier') {
      const isName =
        first.kind === 'word' && !(index === 0 && this.reading.callAt && isReserved(skeleton.language, first.text));
      return isName ? this.bind(index, element, { from: first.from, to: first.to }, first.to) : -1;
    }
    if (index === this.reading.elements.length - 1) {
      const end = first.broken && !element.enclosed && this.stopsAtLines ? -1 : operandEnd(skeleton, offset);
      const whole = end < 0 ? -1 : this.bind(index, element, { from: first.from, to: end }, end);
      // A regex says for itself how much it wants.
      if (whole >= 0 || kind !== 'regex') return whole;
    }
    const key = offset * this.reading.elements.length + index;
    if (this.failed?.has(key)) return -1;
    const end = this.growHole(index, element, offset);
    if (end < 0 && !this.repeatsNames) {
      this.failed ??= new Set();
      this.failed.add(key);
    }
    return end;
  }

  private get stopsAtLines(): boolean {
    // Prose and markup have no statements.
    return this.skeleton.language.pairing !== 'none';
  }

  /** Tries the hole at each length in turn, shortest first. */
  private growHole(index: number, element: HoleElement, offset: number): number {
    const { skeleton, reading } = this;
    const isArgument = element.hole.kind === 'argument';
    const next = reading.elements[index + 1];
    const confined = !element.enclosed && this.stopsAtLines;
    for (let end = offset; end >= 0; ) {
      const token = patternToken(skeleton, end);
      const mayEnd =
        next?.type !== 'token' ||
        next.kind === 'comment' ||
        token.text === ',' ||
        matchesToken(skeleton, reading, next, token);
      if (mayEnd && (end > offset || (!isArgument && next))) {
        // Comments up to the next literal token belong to the capture.
        const to = next?.type === 'token' && next.kind !== 'comment' && !(confined && token.broken) ? token.from : end;
        const found = this.bind(index, element, trimmed(skeleton, { from: offset, to }), end);
        if (found >= 0) return found;
      }
      const isOutside = element.bracketed
        ? token.kind === 'close' || token.kind === 'edge'
        : endsEnclosure(skeleton, token);
      if (isOutside || (isArgument && token.text === ',')) break;
      if (confined && (token.broken || token.text === ';')) break;
      end = isArgument || token.text === '<' ? pastPiece(skeleton, token) : pastPair(skeleton, token);
    }
    return -1;
  }
}

function matchesToken(
  skeleton: Skeleton,
  reading: Reading,
  element: Extract<Element, { type: 'token' }>,
  token: Token,
): boolean {
  if (token.kind !== element.kind || token.to - token.from !== element.text.length) return false;
  const text = skeleton.text.of(token);
  return (reading.ignoreCase && token.kind !== 'string' ? text.toLowerCase() : text) === element.text;
}

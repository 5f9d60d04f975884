import type { Skeleton } from '../skeleton/skeleton';
import { endsBetween, statementFrom } from '../structure/extents';
import { findAhead, pastPiece, trimmed } from '../structure/lists';
import { endsOperand, operandEnd, pastSuffix } from '../structure/operands';
import { indentAt } from '../structure/pairs/indentation';
import { endsEnclosure, markAt, pastPair } from '../structure/pairs/pairs';
import { APPLICATION } from '../structure/shape';
import { rightSide } from '../structure/sides';
import { holdsStatements } from '../structure/statements';
import { nextToken, previousToken, type Token } from '../structure/tokens';
import type { Span } from '../text/span';
import type { Element, HoleElement, Reading, ShapedElement, TokenElement } from './elements';
import { patternToken } from './pieces';
import { argumentEnd, bodyEnd, closingEnd, lineEnd } from './reach';
import { isSameCode } from './same-code';
import { isTorn } from './torn';

export type Watch = (places: number) => void;

const STEPS_UNWATCHED = 256;
const LONG_PAIR = 200;

/** One try to match a pattern from a given place, backtracking over the lengths of its holes. */
export class Attempt {
  readonly captures = new Map<string, Span>();
  /** The start and end of each element's code. Those of a hole leave out the comments at its ends. */
  readonly places: number[] = [];
  /** The places from which the rest is known not to match, which keeps many holes from taking exponential time. */
  private failed?: Set<number>;
  private steps = 0;

  constructor(
    private readonly skeleton: Skeleton,
    private readonly reading: Reading,
    private readonly watch: Watch,
    /** A name is used twice, so a failure depends on more than the place. */
    private readonly repeatsNames: boolean,
    /** The match may not end in the middle of an expression. */
    private readonly wantsWhole = false,
    /** Says whether a match that ends there will do. If not, the holes try other lengths. */
    private readonly accepts?: (end: number) => boolean,
  ) {}

  /** Matches the elements from `first` on at `offset`. Returns where the match ends, or -1. */
  run(first: number, offset: number): number {
    const { skeleton, reading } = this;
    const { elements } = reading;
    let at = offset;
    for (let index = first; index < elements.length; index++) {
      const element = elements[index];
      if (element.type === 'hole') return this.runHole(index, element, at);
      let token = patternToken(skeleton, at, element.kind === 'comment');
      if (token.text === ',' && element.type === 'token' && element.endsList) token = patternToken(skeleton, token.to);
      if (!this.fitsIndentation(index, token) || this.partsName(element, token)) return -1;
      this.place(index, token.from, token.to);
      if (element.type === 'shaped') return this.runShaped(index, element, token);
      const next = elements[index + 1];
      if (!matchesToken(skeleton, reading, element, token)) {
        if (element.text !== ',' || !isItems(next)) return -1;
        this.place(index, at, at);
        return this.bind(index + 1, next, { from: at, to: at });
      }
      at = token.to;
    }
    return this.endsItsBlock(at) && !(this.wantsWhole && goesOn(skeleton, at)) && (this.accepts?.(at) ?? true)
      ? at
      : -1;
  }

  /** Binds a hole to its code, or to a `capture` that also holds comments, and matches the rest. */
  bind(index: number, element: HoleElement, code: Span, capture = code, next = index + 1): number {
    if (element.regex && !element.regex.test(this.skeleton.text.of(capture))) return -1;
    this.place(index, code.from, code.to);
    const end = this.withCaptures([[element.hole.name, capture]], next, code.to);
    // Last, as it is the dearest test, and most tries fail on a later token.
    if (end < 0 || element.hole.kind === 'regex' || element.isBody || !isTorn(this.skeleton, element, code)) return end;
    for (const [name, { from }] of this.captures) if (from >= capture.from) this.captures.delete(name);
    return -1;
  }

  private place(index: number, from: number, to: number): void {
    this.places[2 * index] = from;
    this.places[2 * index + 1] = to;
  }

  private withCaptures(bindings: readonly [string, Span][], next: number, offset: number): number {
    const added: string[] = [];
    const agrees = bindings.every(([name, span]) => {
      const earlier = this.captures.get(name);
      if (earlier) return isSameCode(this.skeleton, earlier, span, this.reading.ignoreCase);
      if (name !== '_') this.captures.set(added[added.push(name) - 1], span);
      return true;
    });
    const end = agrees ? this.run(next, offset) : -1;
    if (end < 0) for (const name of added) this.captures.delete(name);
    return end;
  }

  /** In a start tag, the pattern's white space parts two names, so `<a :[x]>` does not match `<a-b>`. */
  private partsName(element: Element, { from }: Token): boolean {
    return (
      element.tagAt !== undefined &&
      element.gap !== '' &&
      /^[\w:.@-]{2}$/.test(this.skeleton.text.slice(from - 1, from + 1)) &&
      this.tagEnd(element) < Infinity
    );
  }

  /** The end of the start tag that an element stands in, if it does. */
  private tagEnd({ tagAt }: Element): number {
    if (tagAt === undefined) return Infinity;
    const { skeleton, places } = this;
    const opener = nextToken(skeleton, places[2 * tagAt]);
    const mark = markAt(skeleton, opener);
    return (mark ?? (skeleton.language.markup && findAhead(skeleton, opener.to, '>')))?.to ?? Infinity;
  }

  /** A line of the pattern is a line of the code, and lies as deep as that does beside each earlier one. */
  private fitsIndentation(index: number, token: Token): boolean {
    const { skeleton, reading, places } = this;
    const { indent } = reading.elements[index];
    if (indent === undefined || index === 0) return true;
    if (!token.broken) return /^[:;]$/.test(previousToken(skeleton, token.from).text);
    const own = indentAt(skeleton, token.from);
    return reading.elements.every(
      (earlier, at) =>
        at >= index ||
        earlier.indent === undefined ||
        places[2 * at] === undefined ||
        Math.sign(indent - earlier.indent) === Math.sign(own - indentAt(skeleton, places[2 * at], true)),
    );
  }

  /** A match that enters an indented block must take all of it. */
  private endsItsBlock(end: number): boolean {
    const { skeleton, reading, places } = this;
    if (!skeleton.language.spec.indentation || !skeleton.language.expressions || places[0] === undefined) return true;
    const entered = reading.elements.findLastIndex(
      (element, at) =>
        at > 0 &&
        element.type !== 'hole' &&
        reading.pieces[at - 1].text === ':' &&
        reading.skeleton.enclosing(reading.pieces[at].token.from) < 0,
    );
    const colon = entered < 0 ? -1 : places[2 * entered - 1];
    return (
      colon < 0 ||
      !nextToken(skeleton, colon).broken ||
      skeleton.enclosing(colon) >= 0 ||
      previousToken(skeleton, bodyEnd(skeleton, colon)).to <= end
    );
  }

  private runShaped(index: number, element: ShapedElement, token: Token): number {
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
    const { skeleton, reading } = this;
    const { kind } = element.hole;
    const first = patternToken(skeleton, offset);
    const upTo = (to: number): number => (to > first.from ? this.bind(index, element, { from: first.from, to }) : -1);
    if (!this.fitsIndentation(index, first) || this.partsName(element, first)) return -1;
    // A line break in the pattern ends a statement, so no hole after it goes on with that one.
    if (
      element.gap.includes('\n') &&
      !element.bracketed &&
      !first.broken &&
      skeleton.language.has('line-ends') &&
      goesOn(skeleton, offset)
    )
      return -1;
    if (kind === 'identifier')
      return first.kind === 'word' && !this.isKeywordAsCallee(index, first) ? upTo(first.to) : -1;
    if (kind === 'string' || kind === 'number') return first.kind === kind ? upTo(first.to) : -1;
    if (kind === 'line') return upTo(lineEnd(skeleton, offset, false));
    if (element.isBody && (first.broken || element.indent !== undefined)) {
      const to = bodyEnd(skeleton, offset);
      return to < 0 ? -1 : this.bind(index, element, { from: first.from, to }, trimmed(skeleton, { from: offset, to }));
    }
    if (index === reading.elements.length - 1) {
      const whole = upTo(closingEnd(skeleton, element, offset));
      if (whole >= 0 || kind !== 'regex') return whole;
      // A regex says for itself how much it wants.
      const operand = first.broken ? -1 : upTo(operandEnd(skeleton, offset));
      if (operand >= 0) return operand;
    }
    // In `f :[a] :[b]`, no operator is an argument.
    const isArgument = element.left.operator === APPLICATION && reading.elements[index + 1]?.type === 'hole';
    if (isArgument && kind === 'any' && argumentEnd(skeleton, offset) < 0) return -1;
    const closer = this.farCloser(index, element);
    const last = closer < 0 ? undefined : previousToken(skeleton, closer);
    if (last && last.text !== ',' && last.to > first.from) return upTo(last.to);
    const key = offset * reading.elements.length + index;
    if (this.failed?.has(key)) return -1;
    const end = this.growHole(index, element, offset);
    if (end < 0 && !this.repeatsNames && !this.accepts) {
      this.failed ??= new Set();
      this.failed.add(key);
    }
    return end;
  }

  /** The closer after a `:[_]` that is all of a long pair of brackets, which need not be walked; or -1. */
  private farCloser(index: number, { hole }: HoleElement): number {
    const [before, after] = [-1, 1].map((step) => this.reading.elements[index + step]);
    const isAll =
      before?.type === 'token' && before.kind === 'open' && after?.type === 'token' && after.kind === 'close';
    if (!isAll || hole.kind !== 'any' || hole.name !== '_') return -1;
    const opener = this.places[2 * index - 2];
    const closer = this.skeleton.partner(opener);
    return closer - opener > LONG_PAIR ? closer : -1;
  }

  /** Tries the hole at each length in turn, shortest first. */
  private growHole(index: number, element: HoleElement, offset: number): number {
    const { skeleton, reading } = this;
    const { kind } = element.hole;
    const next = reading.elements[index + 1];
    const first = patternToken(skeleton, offset);
    if (kind === 'items' && next?.type === 'token' && next.text === ',') {
      this.place(index + 1, offset, offset);
      const found = this.bind(index, element, { from: offset, to: offset }, undefined, index + 2);
      if (found >= 0) return found;
    }
    // Of two holes with only white space between them, the first ends at the first white space.
    const isWord = next?.type === 'hole' && next.gap !== '' && kind === 'any' && next.indent === undefined;
    // If that is a line break, and those end statements, it ends at one.
    const isLine = isWord && next.gap.includes('\n') && skeleton.language.hasLineStatements;
    // A hole that says what it takes leaves the rest to the one before it, as in `typedef :[type] :[[name]];`.
    const isBeforeTyped = isWord && /^(?:identifier|string|number)$/.test(next.hole.kind);
    const mayBeEmpty =
      next && kind !== 'argument' && !isWord && !(reading.elements[index - 1]?.type === 'hole' && element.gap !== '');
    const staysInStatement = !element.enclosed && !skeleton.language.isText;
    // With no parentheses around it, a condition ends at the first block.
    const isCondition =
      element.right.token.text === '{' &&
      /^(?:if|while)$/.test(reading.pieces[index - (element.left.token.text === 'let' ? 2 : 1)]?.text ?? '') &&
      skeleton.language.has('braces-in-conditions');
    const tagEnd = this.tagEnd(element);
    let [end, last] = [offset, undefined as Token | undefined];
    for (let token = first; ; token = patternToken(skeleton, end)) {
      if (++this.steps % STEPS_UNWATCHED === 0) this.watch(0);
      // The braces of `if let A { b } = c {` are no body.
      const isTarget =
        isCondition &&
        token.text === '{' &&
        nextToken(skeleton, Math.max(token.to, pastPair(skeleton, token))).text === '=';
      const mayEnd = isWord
        ? isLine
          ? token.broken && last !== undefined && this.endsStatement(last, token)
          : token.from > end || (isBeforeTyped && /^[*&>]+$/.test(last?.text ?? ''))
        : kind === 'items'
          ? token.text === ',' || token.kind === 'close'
          : this.mayPrecede(next, token);
      if (mayEnd && !isTarget && (last || mayBeEmpty)) {
        const code = { from: last ? first.from : end, to: end };
        // Comments up to the next literal token belong to the capture.
        const to =
          next?.type === 'token' && next.kind !== 'comment' && !(staysInStatement && token.broken) ? token.from : end;
        const found = this.bind(index, element, code, this.withComments(code, offset, to));
        if (found >= 0 || (isWord && !isBeforeTyped)) return found;
      }
      const isOutside = element.bracketed
        ? token.kind === 'close' || token.kind === 'edge'
        : endsEnclosure(skeleton, token);
      if (
        isOutside ||
        token.to >= tagEnd ||
        (isCondition && !isTarget && token.text === '{' && pastSuffix(skeleton, end) < 0) ||
        (kind === 'argument' && token.text === ',')
      )
        return -1;
      if (staysInStatement && this.endsStatement(last, token)) return -1;
      const isListed =
        kind === 'argument' || kind === 'items' || token.text === '<' || (next?.type === 'token' && next.text === ',');
      end = isListed ? pastPiece(skeleton, token) : pastPair(skeleton, token);
      if (end < 0) return -1;
      last = end === token.to ? token : previousToken(skeleton, end);
      end = Math.min(end, last.to);
    }
  }

  /** `:[[f]](` is a call, and so matches neither `if (` nor `function(`. */
  private isKeywordAsCallee(index: number, word: Token): boolean {
    const { skeleton, reading } = this;
    const isKeyword = reading.pieces[index + 1]?.text === '(' && !endsOperand(skeleton, word);
    return isKeyword && (index === 0 || !skeleton.language.expressions?.callees.has(word.text));
  }

  private mayPrecede(next: Element | undefined, token: Token): boolean {
    // The `end` of `range.end` closes nothing.
    if (
      next?.type === 'token' &&
      next.kind === 'word' &&
      next.gap !== '' &&
      token.text === next.text &&
      this.skeleton.language.expressions?.access.has(previousToken(this.skeleton, token.from).text)
    )
      return false;
    if (next?.type === 'token' && next.text === '{' && isResultType(this.skeleton, token)) return false;
    // The body of `for … range :[x] {` is not the literal in `[]int{1}`.
    if (next?.type === 'token' && next.opensBlock && token.text === '{')
      return holdsStatements(this.skeleton, token.from);
    return (
      next?.type !== 'token' ||
      next.kind === 'comment' ||
      token.text === ',' ||
      matchesToken(this.skeleton, this.reading, next, token) ||
      (next.text === ',' && token.kind === 'close')
    );
  }

  private endsStatement(last: Token | undefined, token: Token): boolean {
    const { skeleton, places } = this;
    const followsBlock = last?.text === '}' && token.kind === 'word' && skeleton.language.expressions !== undefined;
    if (token.text !== ';' && !token.broken && !followsBlock) return false;
    const first = nextToken(skeleton, places[0] ?? token.from);
    if (followsBlock && first.kind === 'word' && statementFrom(skeleton, first.from).to === last.to) return true;
    if (token.text !== ';' && !token.broken) return false;
    // The head of Go's `if a := f(); a {` holds a semicolon.
    if (token.text === ';')
      return first.from >= token.from || endsBetween(skeleton, token, nextToken(skeleton, token.to), first) !== 'no';
    return endsBetween(skeleton, last ?? previousToken(skeleton, token.from), token, first) !== 'no';
  }

  /** White space and continuation marks at the ends of a capture are left out. */
  private withComments(code: Span, from: number, to: number): Span {
    const isTight = code.from - from < 2 && to - code.to < 2;
    const comments = isTight
      ? []
      : [
          { from, to: code.from },
          { from: code.to, to },
        ].flatMap((gap) => (gap.from < gap.to ? this.skeleton.commentsIn(gap) : []));
    if (!comments.length) return trimmed(this.skeleton, code);
    return {
      from: code.from < code.to ? Math.min(code.from, comments[0].from) : comments[0].from,
      to: Math.max(code.to, comments[comments.length - 1].to),
    };
  }
}

/** Whether an operator or a suffix follows. */
export const goesOn = (skeleton: Skeleton, offset: number): boolean =>
  /^(?:operator|suffix)$/.test(rightSide(skeleton, offset).kind);

/** The first braces of `f(): { a: T } {`, which come before the body. */
function isResultType(skeleton: Skeleton, brace: Token): boolean {
  if (brace.text !== '{' || !/^[:|&]$/.test(previousToken(skeleton, brace.from).text)) return false;
  const after = nextToken(skeleton, Math.max(brace.to, pastPair(skeleton, brace)));
  return skeleton.language.has('generics') && !after.broken && /^[{[|&]$/.test(after.text);
}

const isItems = (element: Element | undefined): element is HoleElement =>
  element?.type === 'hole' && element.hole.kind === 'items';

function matchesToken(skeleton: Skeleton, reading: Reading, element: TokenElement, token: Token): boolean {
  if (token.kind !== element.kind || token.to - token.from !== element.text.length) return false;
  const text = skeleton.text.of(token);
  return (reading.ignoreCase && token.kind !== 'string' ? text.toLowerCase() : text) === element.text;
}

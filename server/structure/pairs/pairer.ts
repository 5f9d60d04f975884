import { MAX_NESTING } from '../../base/limits';
import { fits, type LaidMark } from './mark';

/** How many unclosed openers a closer may pass on the way to its own. */
const MOST_PASSED = 200;

/**
 * Pairs a run of marks with a stack. A closer that fits an outer opener leaves the inner ones unclosed. With
 * `byIndent`, a closer that starts its line prefers the opener that is indented as it is.
 */
export class Pairer {
  readonly marks: LaidMark[] = [];
  /** For each mark, the index of its opener, which is its own for an opener; -1 for a stray. */
  readonly owners: number[] = [];
  /** For each opener, the index of the mark that ends it, or -1. Without an end tag, that mark is not its own. */
  readonly enders: number[] = [];
  /** For each mark, the opener that was on top of the stack after it, or -1. */
  readonly tops: number[] = [];
  /** For each opener, the one below it, or -1. */
  readonly parents: number[] = [];
  strays = 0;
  tooDeep = false;
  private readonly stack: number[] = [];
  private unclosed = 0;

  constructor(
    private readonly byIndent = false,
    /** A first reading found closers to spare, so one that is indented deeper than its opener may be a stray. */
    private readonly hasStrays = false,
  ) {}

  /** How many marks lack their partners. */
  get faults(): number {
    return this.strays + this.unclosed + this.stack.filter((index) => needsCloser(this.marks[index])).length;
  }

  get isEmpty(): boolean {
    return this.stack.length === 0;
  }

  add(mark: LaidMark): void {
    const { stack, marks } = this;
    const index = marks.push(mark) - 1;
    this.enders.push(-1);
    if (mark.interrupts) {
      while (stack.length && marks[this.top].endedBy?.has(mark.name as string))
        this.enders[stack.pop() as number] = index;
    }
    this.parents.push(this.top);
    if (mark.role === 'open') {
      this.owners.push(index);
      if (stack.push(index) > MAX_NESTING) this.tooDeep = true;
    } else this.owners.push(mark.role === 'single' ? -1 : this.attach(mark, index));
    this.tops.push(this.top);
  }

  private get top(): number {
    return this.stack.length ? this.stack[this.stack.length - 1] : -1;
  }

  private attach(mark: LaidMark, index: number): number {
    const { stack, marks, enders } = this;
    const level = this.levelOf(mark);
    if (level < 0) {
      if (!mark.optional) this.strays++;
      return -1;
    }
    while (stack.length > level + 1) {
      const passed = stack.pop() as number;
      if (marks[passed].endedBy) enders[passed] = index;
      else if (needsCloser(marks[passed])) this.unclosed++;
    }
    const owner = stack[level];
    if (mark.role === 'middle') return owner;
    do enders[stack.pop() as number] = index;
    while (closesAll(mark) && stack.length && marks[this.top].name === mark.name && fits(marks[this.top], mark));
    return owner;
  }

  /** Where on the stack the opener of a middle or closer is, or -1. */
  private levelOf(mark: LaidMark): number {
    const { stack, marks } = this;
    const lowest = Math.max(0, stack.length - MOST_PASSED);
    if (this.byIndent && mark.startsLine) {
      for (let level = stack.length - 1; level >= lowest && marks[stack[level]].indent >= mark.indent; level--) {
        if (marks[stack[level]].indent === mark.indent && fits(marks[stack[level]], mark)) return level;
      }
      if (this.hasStrays && stack.length && marks[this.top].indent < mark.indent) return -1;
    }
    for (let level = stack.length - 1; level >= lowest; level--) {
      if (fits(marks[stack[level]], mark)) return level;
      if ((mark.role === 'middle' || mark.optional) && needsCloser(marks[stack[level]])) break;
    }
    return -1;
  }
}

export const needsCloser = (opener: LaidMark): boolean => !opener.optional && !opener.endedBy;

export const closesAll = (closer: LaidMark): boolean => closer.optional === true && closer.name !== undefined;

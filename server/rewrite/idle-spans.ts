import type { Skeleton } from '../skeleton/skeleton';
import { endsBetween } from '../structure/extents';
import { markAt, markEndingWith, partnerOf } from '../structure/pairs/pairs';
import { nextToken, previousToken } from '../structure/tokens';
import { bisect, type Span } from '../text/span';

/** What a line's start lies between: two statements, two items, or an end of a block and what it holds. */
type Cut = 'statements' | 'items' | 'opener' | 'closer';

const DEEPEST = 100;

/**
 * Runs of whole statements or items that no edit touches, in order. Indentation only nominates them: the tokens must be
 * sure of each end. Unless indentation ends it, the statement after an edited one stays, as an error may show only there. What is left may not
 * parse, but it hides no error that an edit brings.
 */
export function idleSpans(skeleton: Skeleton, edits: readonly Span[]): Span[] {
  return skeleton.language.expressions ? new Thinner(skeleton, edits).find() : [];
}

class Thinner {
  /** For each line that starts with code, where it starts, and how far in. One more start stands for the end. */
  private readonly starts: number[] = [];
  private readonly indents: number[] = [];
  private readonly idle: Span[] = [];

  constructor(
    private readonly skeleton: Skeleton,
    private readonly edits: readonly Span[],
  ) {}

  find(): Span[] {
    const { text } = this.skeleton;
    for (const index of text.chunks.keys()) this.readLines(index);
    this.starts.push(text.length);
    this.thin(0, this.indents.length, 0, false);
    return this.idle;
  }

  private readLines(index: number): void {
    const { chunks, starts } = this.skeleton.text;
    const { text, lineStarts, breaks } = chunks[index];
    const { lexemes } = this.skeleton.scanOf(index);
    let next = 0;
    for (let line = 0; line <= breaks; line++) {
      const start = lineStarts[line];
      let at = start;
      while (at < text.length && (text.charCodeAt(at) === 32 || text.charCodeAt(at) === 9)) at++;
      if (at === text.length || text.charCodeAt(at) < 32) continue;
      while (next < lexemes.length && lexemes[next].to <= at) next++;
      const lexeme = next < lexemes.length && lexemes[next].from <= at ? lexemes[next] : undefined;
      const isContinued = start > 2 && text[start - (text[start - 2] === '\r' ? 3 : 2)] === '\\';
      if (isContinued || (lexeme && (lexeme.from < at || lexeme.kind === 'comment'))) continue;
      this.starts.push(starts[index] + start);
      this.indents.push(at - start);
    }
  }

  /** Of these lines, the least indented are heads. Each head stays or goes with the deeper lines below it. */
  private thin(first: number, end: number, depth: number, followsEdit: boolean): void {
    const { indents } = this;
    const heads: number[] = [];
    for (let line = first, least = indents[first]; line < end; line++) {
      if (indents[line] > least) continue;
      least = indents[line];
      heads.push(line);
    }
    const count = heads.push(end) - 1;
    const cuts: (Cut | 'none')[] = [];
    const cutAt = (at: number): Cut | 'none' => {
      const isDecorated =
        at > 0 && this.skeleton.text.charAt(this.starts[heads[at - 1]] + indents[heads[at - 1]]) === '@';
      cuts[at] ??=
        isDecorated && this.skeleton.language.spec.indentation
          ? 'none'
          : (this.cutBefore(heads[at], at === 0 || at === count) ?? 'none');
      return cuts[at];
    };
    for (let at = 0; at < count; ) {
      let stop = at;
      while (stop < count && !this.isTouched(heads[stop], heads[stop + 1])) stop++;
      const startsRun = (head: number): boolean =>
        head === stop || (cutAt(head) !== 'none' && cutAt(head) !== 'closer');
      let from = at;
      while (!startsRun(from)) from++;
      if (from < stop && (at > 0 ? !this.skeleton.language.spec.indentation : followsEdit))
        for (from++; !startsRun(from); ) from++;
      let to = stop;
      while (from < to && !(agree(cutAt(from), cutAt(to)) && this.isInOneBlock(heads[from], heads[to]))) to--;
      const span = { from: this.starts[heads[from]], to: this.starts[heads[to]] };
      const drops = from < to;
      for (; at <= stop && at < count; at++) {
        if (drops && at === from) this.idle.push({ from: this.withCommentsAbove(span.from), to: span.to });
        if ((!drops || at < from || at >= to) && heads[at] + 1 < heads[at + 1] && depth < DEEPEST)
          this.thin(heads[at] + 1, heads[at + 1], depth + 1, this.isTouched(heads[at], heads[at] + 1));
      }
    }
  }

  private withCommentsAbove(start: number): number {
    const { skeleton, edits } = this;
    const { text } = skeleton;
    const before = previousToken(skeleton, start);
    const from = before.to ? text.line(text.lineAt(before.to - 1) + 1).from : 0;
    const isEdited = edits[bisect(edits.length, (at) => edits[at].to < from)]?.from < start;
    return from < start && !isEdited && (!from || skeleton.kindAt(from - 1) === 'code')
      ? Math.max(from, this.idle.at(-1)?.to ?? 0)
      : start;
  }

  private isInOneBlock(first: number, last: number): boolean {
    const { skeleton, starts } = this;
    const mark = skeleton.language.blocks.length ? markAt(skeleton, nextToken(skeleton, starts[last])) : undefined;
    const opener = mark && mark.role !== 'open' ? partnerOf(skeleton, mark) : undefined;
    return (
      !(opener && opener.from >= starts[first]) &&
      skeleton.enclosing(starts[first]) === skeleton.enclosing(starts[last])
    );
  }

  private isTouched(first: number, end: number): boolean {
    const { edits, starts } = this;
    const next = bisect(edits.length, (at) => edits[at].to < starts[first]);
    return next < edits.length && edits[next].from < starts[end];
  }

  /** `isOuter` says that the line is the first of a run of deeper lines, or comes after the last. */
  private cutBefore(line: number, isOuter: boolean): Cut | undefined {
    const { skeleton } = this;
    const { language, text } = skeleton;
    const start = this.starts[line];
    if (start === 0 || start === text.length) return 'statements';
    const before = previousToken(skeleton, start);
    if (before.kind === 'edge') return before.to === 0 ? 'statements' : undefined;
    if (!before.broken || skeleton.directiveAround(before.from) >= 0) return undefined;
    if (language.spec.indentation) {
      const goesOn = !isOuter && language.expressions?.continues.has(nextToken(skeleton, start).text);
      return skeleton.enclosing(start) < 0 && !goesOn ? 'statements' : undefined;
    }
    const after = nextToken(skeleton, before.to);
    if (after.text === '}' || /^(?:close|middle)$/.test(markAt(skeleton, after)?.role ?? '')) return 'closer';
    if (before.text === '{') return 'opener';
    const opener = skeleton.enclosing(start);
    if (opener >= 0 && text.charAt(opener) !== '{') return undefined;
    if (before.text === ',') return opener < 0 ? undefined : 'items';
    const opensBlock = isOuter && markEndingWith(skeleton, before)?.role === 'open';
    return opensBlock || endsBetween(skeleton, before, after) === 'yes' ? 'statements' : undefined;
  }
}

const agree = (first: Cut | 'none', last: Cut | 'none'): boolean =>
  last === 'closer' || (last !== 'none' && last !== 'opener' && (first === last || first === 'opener'));

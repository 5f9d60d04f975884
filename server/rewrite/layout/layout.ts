import { skeletonOfCode } from '../../pattern/pieces';
import { filtered, type Reference } from '../../pattern/template';
import type { Skeleton } from '../../skeleton/skeleton';
import { settledListAt } from '../../structure/lists';
import { shapeOf } from '../../structure/shape';
import { nextToken, previousToken } from '../../structure/tokens';
import type { List } from '../../structure/types';
import { contains, type Span } from '../../text/span';
import { isSlot, type Shift, type Site } from '../site';
import type { Alignment, New, Old } from './alignment';
import { Captures, isContent, type Matched } from './captures';
import { type ListEntry, writeList } from './list-layout';
import { misplacedItems } from './misplaced-items';
import { misplacedRuns } from './misplaced-runs';
import { misplacedStatements } from './misplaced-statements';
import { type Group, itemsOf } from './tree';
import { Writer } from './writer';

type LaidOut = Pick<Site, 'to' | 'parts' | 'layout' | 'objection'>;

/** The replacement for one match: the template's tokens, in the source's layout wherever the two agree. */
export function layOut(skeleton: Skeleton, match: Matched, alignment: Alignment): LaidOut {
  return new Layout(skeleton, match, alignment).write();
}

class Layout {
  private readonly writer: Writer;
  private readonly captures: Captures;
  /** The captures whose comments are out already. */
  private readonly written = new Set<string>();
  private objection?: string;
  private lineComment?: string;
  /** Past the match, once the comment after it has been taken in. */
  private end?: number;

  constructor(
    private readonly skeleton: Skeleton,
    private readonly match: Matched,
    private readonly alignment: Alignment,
  ) {
    this.writer = new Writer(skeleton, match.from, alignment.skeleton.text.toString());
    this.captures = new Captures(skeleton, match, alignment);
  }

  write(): LaidOut {
    const { writer, alignment, skeleton, match } = this;
    const nodes = this.withoutEmptyItems(alignment.root.children);
    const last = alignment.root.children.at(-1);
    const code = alignment.skeleton.text;
    const endsInComment =
      last?.token.kind === 'comment' &&
      nodes.length > 1 &&
      !alignment.skeleton.lexemeAt(last.token.from)?.delimiter?.block &&
      !/[\r\n]/.test(last.gap);
    // What follows the match on its line must not end up in the template's comment.
    if (last && endsInComment && last.token.to === code.length)
      this.lineComment = last.gap.slice(1) + this.filled(nodes.pop() as New);
    writer.templateGap(alignment.root.children[0]?.gap ?? '');
    this.writeRun(nodes, alignment.root, { from: '', to: '' });
    writer.templateGap(code.slice(last ? (last.group?.closer ?? last).token.to : 0, code.length));
    const objection =
      this.objection ??
      misplacedItems(skeleton, alignment, this.captures) ??
      misplacedStatements(skeleton, match, alignment) ??
      misplacedRuns(skeleton, alignment, this.captures);
    // With nothing but empty captures, it is a deletion.
    const isEmpty =
      writer.parts.every((part) => isSlot(part) && part.from === part.to) && !skeleton.commentsIn(match).length;
    return {
      to: this.end ?? match.to,
      parts: isEmpty ? [] : writer.parts,
      objection,
      layout: { kept: [...writer.kept, ...this.captures.droppedBodies()], lineComment: this.lineComment },
    };
  }

  /** In a list with no brackets, as after `return`, an empty `:[xs:args]` takes its comma with it too. */
  private withoutEmptyItems(all: readonly New[]): New[] {
    const nodes = [...all];
    for (let at = nodes.length - 1; at >= 0; at--) {
      const node = nodes[at];
      if (!this.captures.isEmpty(node) || this.captures.holeOf(node)?.hole?.kind !== 'items') continue;
      if (nodes[at + 1]?.isSeparator && nodes[at + 2]) nodes.splice(at, 2);
      else if (nodes[at - 1]?.isSeparator) nodes.splice(--at, 2);
    }
    return nodes;
  }

  /** Writes nodes and the gaps between them. `lines` is the indentation of a block that has a statement a line. */
  private writeRun(nodes: readonly New[], group: Group<Reference>, outer: Shift, lines?: string): void {
    const { captures, writer } = this;
    let shift = outer;
    for (const [at, node] of nodes.entries()) {
      const [before, next] = [nodes[at - 1], nodes[at + 1] ?? group.closer];
      if (before && !this.keepGap(node, shift)) {
        const partsStatements =
          lines !== undefined && node.gap === ' ' && (before.text === ';' || captures.isBody(before));
        const indentation = partsStatements
          ? lines
          : (captures.attributeIndentation(node, shift) ??
            (node.gap === ' ' ? this.itemIndentation(before, group) : undefined));
        const isIdle =
          (captures.isEmpty(before) && before.gap !== '') ||
          (captures.isEmpty(node) && next?.gap === '' && node.tag !== undefined);
        if (indentation !== undefined) writer.newLine(indentation);
        else writer.templateGap(isIdle && node.gap === ' ' ? '' : node.gap);
        // The lines that stay go as deep as the template puts the token before them.
        const twin =
          !group.opener && node.token.kind === 'word' && !node.hole ? this.alignment.twins.get(node) : undefined;
        if (twin) shift = writer.shiftAt(captures.placeOf(twin).from);
      }
      if (node.group) this.writeGroup(node.group);
      else if (node.hole) this.writeCapture(node, node.hole, next !== undefined && this.gapToKeep(next) !== undefined);
      else if (node.holes.length) this.writeShaped(node);
      else this.writer.literal(node.text);
      if (next && /[\r\n]/.test(next.gap)) this.keepTrailingComment(node);
    }
  }

  /** The comment after a statement stays with it when the template adds lines below. */
  private keepTrailingComment(node: New): void {
    const { skeleton, match, alignment } = this;
    const last = alignment.oldRoot?.children.at(-1);
    const isLast =
      last && (alignment.twins.get(node) === last || (node.group && alignment.groups.get(node.group) === last.group));
    const line = skeleton.text.lineAround(match.to);
    const comment = isLast && this.end === undefined ? nextToken(skeleton, match.to, true) : undefined;
    if (comment?.kind !== 'comment' || comment.broken || comment.to !== line.to) return;
    this.writer.copy({ from: match.to, to: comment.to }, { from: '', to: '' });
    this.end = comment.to;
  }

  /** If the match is one item with a line to itself, so is each that the template makes of it. */
  private itemIndentation(before: New, group: Group<Reference>): string | undefined {
    const { skeleton, match, alignment, writer } = this;
    if (group.opener || !before.isSeparator || alignment.oldRoot?.children.some(({ isSeparator }) => isSeparator))
      return undefined;
    const [lead, next] = [previousToken(skeleton, match.from), nextToken(skeleton, match.to)];
    const endsLine = next.text === ',' ? nextToken(skeleton, next.to).broken : next.kind === 'close' && next.broken;
    return lead.broken && /^[,([{]$/.test(lead.text) && endsLine && skeleton.enclosing(match.from) >= 0
      ? writer.indentation
      : undefined;
  }

  private writeGroup(group: Group<Reference>): void {
    const { writer, captures, skeleton } = this;
    const old = this.alignment.groups.get(group);
    const [opener, closer] = [group.opener as New, group.closer as New];
    const start = old?.opener && captures.placeOf(old.opener).from;
    const shift = writer.shiftAt(start ?? this.match.from);
    const items = itemsOf(group);
    const hasLines = ({ children, closer: end }: Group<unknown>): boolean =>
      [...children, end].some((node) => /[\r\n]/.test(node?.gap ?? ''));
    const isStatements =
      opener.text === '{' && group.children.some((node) => node.text === ';' || captures.isBody(node));
    // As in `[, b]`.
    const hasElision = items.slice(0, -1).some((nodes) => !nodes.length);
    const list =
      start === undefined ||
      skeleton.language.isText ||
      isStatements ||
      hasElision ||
      (hasLines(group) && !hasLines(old as Group<unknown>))
        ? undefined
        : settledListAt(skeleton, start);
    writer.literal(opener.text);
    if (list?.items.length && old) {
      const isComprehension = group.children.some(
        ({ text }) => text === 'for' && skeleton.language.expressions?.ownBrackets.has(text),
      );
      const losesComma =
        isComprehension || (group.role !== old.role && (group.role === 'parentheses' || group.role === 'index'));
      const trailingComma =
        items.length > 1 && !items[items.length - 1].length ? 'always' : losesComma ? 'never' : 'as before';
      const entries = this.entriesOf(group, shift, list);
      if (!list.sure && entries.length !== list.items.length)
        this.objection ??= 'its items cannot be told apart for sure';
      writeList(skeleton, writer, list, entries, {
        gaps: [group.children[0]?.gap ?? '', closer.gap],
        trailingComma,
        shift,
      });
    } else if (
      !hasElision &&
      items.length > 1 &&
      items.some(([node, more]) => node && !more && captures.isEmpty(node))
    ) {
      for (const [at, { gaps, write }] of this.entriesOf(group, shift).entries()) {
        writer.templateGap(at ? `${gaps[0]},${gaps[1]}` : group.children[0].gap);
        write();
      }
      writer.templateGap(closer.gap);
    } else {
      const isBroken = group.children.length > 0 && this.keepGap(group.children[0], shift);
      if (group.children.length && !isBroken) writer.templateGap(group.children[0].gap);
      const lines = isBroken && isStatements && writer.indentation !== shift.to ? writer.indentation : undefined;
      this.writeRun(this.withoutEmptyItems(group.children), group, shift, lines);
      const isEmptied =
        group.children.length === 1 && captures.isEmpty(group.children[0]) && group.children[0].gap !== '';
      if (!this.keepGap(closer, shift) && !isEmptied) writer.templateGap(closer.gap);
    }
    writer.literal(closer.text);
  }

  /** An empty capture is no item, and so takes its comma with it. */
  private entriesOf(group: Group<Reference>, shift: Shift, list?: List): ListEntry[] {
    const { captures } = this;
    const commas = group.children.filter(({ isSeparator }) => isSeparator);
    const used = new Set<number>();
    return itemsOf(group).flatMap((nodes, at) => {
      if (!nodes.length || (nodes.length === 1 && captures.isEmpty(nodes[0]))) return [];
      const found = list && captures.originIn(list, nodes);
      // A capture that is written twice has its comments once.
      const origin = found && !used.has(found[0]) ? found : undefined;
      if (origin) used.add(origin[0]);
      if (origin && nodes.length === 1 && nodes[0].hole) this.written.add(nodes[0].hole.name);
      const write = (): void =>
        nodes.length === 1 && nodes[0].hole && origin
          ? this.writer.slot(captures.slotOf(nodes[0], nodes[0].hole), origin[0] < origin[1] ? shift : undefined)
          : this.writeRun(nodes, { ...group, closer: undefined }, shift);
      return { origin, gaps: [commas[at - 1]?.gap ?? '', at ? nodes[0].gap : ' '] as const, write };
    });
  }

  /** The comments at a capture's ends go with it, unless they stay in their gap. */
  private writeCapture(node: New, reference: Reference, keepsGapAfter: boolean): void {
    const { writer, captures } = this;
    const slot = captures.slotOf(node, reference);
    const { from, to } = captures.withEdges(node, slot);
    const isKept = (offset: number): boolean =>
      writer.kept.some((span) => contains(span, { from: offset, to: offset + 1 }));
    const isRepeat = this.written.has(reference.name) && !slot.isText && !this.skeleton.language.isText;
    this.written.add(reference.name);
    const isBare = isRepeat || (from === slot.from && to === slot.to);
    writer.slot(isBare ? slot : { ...slot, from: isKept(from) ? slot.from : from, to: keepsGapAfter ? slot.to : to });
  }

  /** A capture inside a string or a comment must stay inside it. */
  private writeShaped(node: New): void {
    const { writer, captures, alignment } = this;
    let done = node.token.from;
    for (const [at, reference] of node.holes) {
      writer.literal(alignment.skeleton.text.slice(done, at));
      const slot = captures.slotOf(node, reference);
      const isCode = alignment.skeleton.kindAt(at) === 'code' && node.token.kind === 'string';
      if (isCode && this.endsInterpolation(at, slot)) writer.parts.push('(', { ...slot, isText: true }, ')');
      else writer.parts.push({ ...slot, isText: !isCode });
      done = at + 1;
    }
    writer.literal(alignment.skeleton.text.slice(done, node.token.to));
    this.filled(node);
  }

  /** In `f"{…}"`, a colon would start the format, and a second brace would be an escape. */
  private endsInterpolation(at: number, slot: Span): boolean {
    const { skeleton: code } = this.alignment;
    if (code.lexemeAt(code.enclosing(at))?.delimiter?.spec.format === undefined) return false;
    const { tokens } = shapeOf(code.language, this.skeleton.text.of(slot));
    return tokens[0]?.text === '{' || tokens.some(({ text }) => text[0] === ':');
  }

  /** The text of a token with its captures in it. */
  private filled(node: New): string {
    const { skeleton, alignment, captures } = this;
    const { token, holes } = node;
    const code = alignment.skeleton.text;
    let [text, done] = ['', token.from];
    for (const [at, reference] of holes) {
      text += code.slice(done, at) + filtered(skeleton.text.of(captures.slotOf(node, reference)), reference.filters);
      done = at + 1;
    }
    text += code.slice(done, token.to);
    if (holes.length && alignment.skeleton.lexemeAt(token.from)?.delimiter) {
      const whole = nextToken(
        skeletonOfCode(skeleton.language, `${code.slice(0, token.from)}${text}\n`),
        token.from,
        true,
      );
      if (whole.to !== token.from + text.length)
        this.objection ??= `a capture would break out of the template's ${token.kind}`;
    }
    return text;
  }

  private keepGap(node: New, shift: Shift): boolean {
    const gap = this.gapToKeep(node);
    if (gap) this.writer.copy(gap, shift);
    return gap !== undefined;
  }

  /** On one line the template's spacing is used. A line break, a comment or a mark stays, and so do spaces in text. */
  private gapToKeep(node: New): Span | undefined {
    const old: Old | undefined = this.alignment.gaps.get(node);
    if (!old || (/[\r\n]/.test(node.gap) && node.gap !== old.gap)) return undefined;
    const gap = this.captures.gapBefore(old);
    const isPlain = /^[ \t]*$/.test(this.skeleton.text.of(gap));
    return !isPlain || (isContent(this.skeleton, gap) && node.gap === old.gap) ? gap : undefined;
  }
}

import { remembering } from '../../base/remember';
import type { Reference } from '../../pattern/template';
import { isItemName } from '../../regions/computed';
import type { Skeleton } from '../../skeleton/skeleton';
import { startsStatement } from '../../structure/statements';
import { nextToken, previousToken } from '../../structure/tokens';
import type { List } from '../../structure/types';
import { bisect, contains, type Span } from '../../text/span';
import type { Shift, Slot } from '../site';
import type { Alignment, New, Old } from './alignment';
import { indentationAt, shifted } from './indent';
import { groupsIn, nodesIn } from './tree';

export interface Matched extends Span {
  readonly captures?: Readonly<Record<string, Span>>;
  /** The start and end of each element of the pattern, from the match's start. */
  readonly places?: readonly number[];
}

/** Whether white space there shows, as it does in prose and between tags. */
export const isContent = (skeleton: Skeleton, { from, to }: Span): boolean =>
  skeleton.language.isText || (from < to && skeleton.kindAt(from) === 'string');

const holesByName = remembering(
  (root: NonNullable<Alignment['oldRoot']>) =>
    new Map(
      nodesIn(root)
        .toReversed()
        .flatMap((old) => (old.hole ? [[old.hole.name, old] as const] : [])),
    ),
);

/** The pattern's holes that the template leaves out. */
export const droppedHoles = remembering(({ root, oldRoot }: Alignment) => {
  const used = nodesIn(root).flatMap(({ holes }) => holes.map(([, { name }]) => name));
  return oldRoot && !used.includes('0') ? nodesIn(oldRoot).filter(({ hole }) => hole && !used.includes(hole.name)) : [];
});

/** Where the things that a template names lie in one match. */
export class Captures {
  /** By a hole's index in the pattern. */
  private readonly bodies: boolean[] = [];

  constructor(
    private readonly skeleton: Skeleton,
    private readonly match: Matched,
    private readonly alignment: Alignment,
  ) {}

  placeOf({ index }: Old): Span {
    const { from, places = [] } = this.match;
    return { from: from + places[2 * index], to: from + places[2 * index + 1] };
  }

  /** What stands in the source between a token of the pattern and the one before it. */
  gapBefore(old: Old): Span {
    return { from: this.match.from + (this.match.places?.[2 * old.index - 1] ?? 0), to: this.placeOf(old).from };
  }

  /** The pattern's hole that a capture of the template comes from, unless that is a part of a token. */
  holeOf(node: New, name = node.hole?.name): Old | undefined {
    const { twins, oldRoot } = this.alignment;
    if (name !== undefined && twins.get(node)?.hole?.name === name) return twins.get(node);
    return oldRoot && name !== undefined ? holesByName(oldRoot).get(name) : undefined;
  }

  /** A capture's code, without the comments at its ends. */
  slotOf(node: New, { name, filters }: Reference): Slot {
    const { match } = this;
    const old = this.holeOf(node, name);
    const { from, to } = old
      ? this.placeOf(old)
      : name === '0'
        ? match
        : (match.captures?.[name] ?? { from: match.to, to: match.to });
    return { from, to, filters, isText: node.hole !== undefined && this.isBody(node) };
  }

  isEmpty(node: New): boolean {
    const slot = node.hole && this.slotOf(node, node.hole);
    return slot !== undefined && slot.from === slot.to;
  }

  /** Where a tag has an attribute a line, the indentation for one that the template adds. */
  attributeIndentation(node: New, shift: Shift): string | undefined {
    const { skeleton, alignment } = this;
    if (node.tag === undefined || node.gap !== ' ' || /^[/>]$/.test(node.text) || this.isEmpty(node)) return undefined;
    const name = alignment.root.children.find(({ index }) => index === node.tag);
    const old = name && alignment.twins.get(name);
    const first = old && nextToken(skeleton, this.placeOf(old).to);
    return first?.broken && !/^[/>]$/.test(first.text)
      ? shifted(indentationAt(skeleton, first.from), shift)
      : undefined;
  }

  /** Whether a capture is the statements of a block. */
  isBody(node: New): boolean {
    return this.holdsStatements(this.holeOf(node));
  }

  /** The bodies that the template leaves out, each with the comments at its ends, which go with it. */
  droppedBodies(): Span[] {
    const { from, places = [] } = this.match;
    const isEmptyBlock = (old: Old): boolean => {
      const place = this.placeOf(old);
      return place.from === place.to && previousToken(this.skeleton, place.from).text === '{';
    };
    // The template may take a list item by item.
    const isTakenApart = (old: Old): boolean =>
      Object.entries(this.match.captures ?? {}).some(
        ([name, span]) => isItemName(name) && contains(this.placeOf(old), span),
      );
    return droppedHoles(this.alignment)
      .filter((old) => !isTakenApart(old))
      .filter((old) => this.holdsStatements(old) || isEmptyBlock(old))
      .map((old) => ({
        from: this.gapBefore(old).from,
        to: from + (places[2 * old.index + 2] ?? places[2 * old.index + 1]),
      }));
  }

  /** Whether a hole of the pattern took whole lines below a colon. */
  isIndentedBlock(old: Old | undefined): boolean {
    if (!old?.index) return false;
    const { skeleton } = this;
    const { from, to } = this.placeOf(old);
    const [before, after] = [previousToken(skeleton, from), nextToken(skeleton, to)];
    return (
      before.text === ':' && before.broken && (after.broken || after.kind === 'edge') && skeleton.enclosing(from) < 0
    );
  }

  private holdsStatements(old: Old | undefined): boolean {
    if (!old || old.index === 0 || this.skeleton.language.isText) return false;
    this.bodies[old.index] ??= this.isStatements(old);
    return this.bodies[old.index];
  }

  private isStatements(old: Old): boolean {
    const { skeleton } = this;
    const { from, to } = this.placeOf(old);
    const before = previousToken(skeleton, from);
    const endsAsStatement =
      /[;}]/.test(skeleton.text.charAt(to - 1)) || (skeleton.language.hasLineStatements && before.text !== '{');
    const isInBlock =
      before.text === '{' &&
      before.broken &&
      !/^\s*,/.test(skeleton.text.slice(to, to + 20)) &&
      skeleton.language.hasLineStatements;
    return (
      from < to &&
      (before.text === ':'
        ? this.isIndentedBlock(old)
        : before.text !== '' && startsStatement(skeleton, before) && (endsAsStatement || isInBlock))
    );
  }

  /** With what moves along when the gaps beside it do not stay: comments, and in text, spaces. */
  withEdges(node: New, code: Span): Span {
    const { skeleton, match } = this;
    const old = this.holeOf(node);
    if (!old) return code;
    const after = { from: code.to, to: match.from + (match.places?.[2 * old.index + 2] ?? code.to - match.from) };
    const before = old.index ? this.gapBefore(old) : { from: code.from, to: code.from };
    if (before.from === before.to && after.from === after.to) return code;
    if (isContent(skeleton, before) || isContent(skeleton, after)) {
      const isSpace = (gap: Span): boolean => /^[ \t]*$/.test(skeleton.text.of(gap));
      const nextGap =
        this.alignment.oldRoot &&
        groupsIn(this.alignment.oldRoot)
          .flatMap(({ children, closer }) => [...children, closer])
          .find((each) => each?.index === old.index + 1)?.gap;
      if (isSpace(before) && isSpace(after))
        return { from: old.gap === '' ? before.from : code.from, to: nextGap === '' ? after.to : code.to };
    }
    const isBody = this.isBody(node);
    const [first, last] = [before, after].map((gap) => {
      const comments = gap.to - gap.from > 1 ? skeleton.commentsIn(gap) : [];
      const isInline =
        comments.every(({ delimiter }) => delimiter?.block) &&
        !skeleton.text.slice(gap.from, comments.at(-1)?.from ?? gap.from).includes(',');
      return isBody || isInline ? comments : [];
    });
    // A comment on the line of a block's opener lies less deep than the body, so the body's depth would be lost.
    const lead = first.find(
      (comment) =>
        !isBody || skeleton.text.lineAt(comment.from) > skeleton.text.lineAt(before.from) || comment.delimiter?.block,
    );
    return { from: lead?.from ?? code.from, to: last.at(-1)?.to ?? code.to };
  }

  /** The first and last item of a list that some nodes of the template are made from. */
  originIn({ items }: List, nodes: readonly New[]): [number, number] | undefined {
    const spansOf = (node: New): Span[] => {
      const twin = this.alignment.twins.get(node) ?? (node.group && this.alignment.groups.get(node.group)?.opener);
      const own = node.holes.map(([, reference]) => this.slotOf(node, reference));
      return own.length
        ? own
        : [...(node.group?.children.flatMap(spansOf) ?? []), ...(twin ? [this.placeOf(twin)] : [])];
    };
    const captured = nodes.flatMap((node) => (node.holes.length || node.group ? spansOf(node) : []));
    const span = [...captured, ...nodes.flatMap(spansOf)].find(
      ({ from, to }) => from < to && from >= items[0].from && to <= items[items.length - 1].to,
    );
    const indexOf = (offset: number): number => bisect(items.length, (at) => items[at].from <= offset) - 1;
    return span && [indexOf(span.from), indexOf(span.to - 1)];
  }
}

// The conditions that ask the syntax tree. It must be current, as they may not parse.
import type { Node } from 'web-tree-sitter';
import type { Skeleton } from '../skeleton/skeleton';
import { nextToken, previousToken } from '../structure/tokens';
import type { Span } from '../text/span';

/** A statement's node may hold its `;`, or the white space after it. */
export function isOfKind(skeleton: Skeleton, span: Span, types: readonly string[]): boolean {
  const next = nextToken(skeleton, span.to);
  const reach = next.text === ';' ? next.to : next.from;
  return nodesAround(skeleton, span).some(
    ({ type, startIndex, endIndex }) =>
      types.includes(type) &&
      endIndex <= reach &&
      (startIndex === span.from || !skeleton.text.slice(startIndex, span.from).trim()),
  );
}

/** A node does not lie in itself. */
export function liesInKind(skeleton: Skeleton, span: Span, types: readonly string[]): boolean {
  const nodes = nodesAround(skeleton, span);
  const own = nodes.at(-1);
  const isSelf = own?.startIndex === span.from && own.endIndex === span.to;
  return nodes.slice(0, isSelf ? -1 : undefined).some(({ type }) => types.includes(type));
}

/** The parent is the smallest node that holds more than the span. */
export function hasParentOfKind(skeleton: Skeleton, span: Span, types: readonly string[]): boolean {
  const parent = nodesAround(skeleton, span).findLast(
    ({ startIndex, endIndex }) => startIndex < span.from || endIndex > span.to,
  );
  return parent !== undefined && types.includes(parent.type);
}

/** The named nodes that hold a span, outermost first. */
function nodesAround(skeleton: Skeleton, span: Span): Node[] {
  // A node that grows changes the tree only from the next token on, so the answer depends on both neighbours.
  previousToken(skeleton, span.from);
  nextToken(skeleton, span.to);
  const root = skeleton.syntax?.current()?.rootNode;
  const own = root?.namedDescendantForIndex(span.from, span.to);
  const nodes: Node[] = [];
  for (
    let node = root;
    node && own;
    node = node.id === own.id ? undefined : (node.childWithDescendant(own) ?? undefined)
  )
    nodes.push(node);
  return nodes;
}

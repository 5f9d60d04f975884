import type { Node } from 'web-tree-sitter';
import { UserError } from '../base/errors';
import type { Span } from '../text/span';
import type { Part } from './part';
import { type Placed, partsAround } from './parts';

export interface SyntaxNode extends Span {
  readonly type: string;
  /** What it is to its parent. */
  readonly field?: string;
  readonly depth: number;
  readonly isLeaf: boolean;
}

export function nodesAt(root: Part, span: Span): SyntaxNode[] {
  const { part, offset } =
    partsAround(root, span).findLast((each) => each.part.language.spec.grammar) ??
    ({ part: root, offset: 0 } as Placed);
  if (!part.language.spec.grammar)
    throw new UserError(
      `${part.language.id} has no grammar, and so no syntax nodes; conditions with patterns work in it`,
    );
  const tree = part.exact.layers.skeleton.tree();
  if (!tree) throw new UserError(part.failures[0] ?? 'it is too large to be parsed');
  const nodes: SyntaxNode[] = [];
  for (const pending: [Node, number, string?][] = [[tree.rootNode, 0]]; pending.length; ) {
    const [node, depth, field] = pending.pop() as [Node, number, string?];
    const [from, to] = [node.startIndex + offset, node.endIndex + offset];
    if (depth && (to <= span.from || from >= span.to)) continue;
    nodes.push({ from, to, type: node.type, field, depth, isLeaf: !node.namedChildCount });
    for (const [at, child] of [...node.namedChildren.entries()].reverse())
      pending.push([child, depth + 1, node.fieldNameForNamedChild(at) ?? undefined]);
  }
  return nodes;
}

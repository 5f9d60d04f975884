import type { Node } from 'web-tree-sitter';
import type { Skeleton } from '../skeleton/skeleton';
import { applyEdits, type Edit } from '../text/span';
import { Text } from '../text/text';

/** How far above an edit a regrouping is looked for. */
const LEVELS = 4;

/** Whether the grammar reads the code around an edit otherwise, comments and parentheses aside. */
export function changesTree(skeleton: Skeleton, edit: Edit): boolean {
  const root = skeleton.tree()?.rootNode;
  const opaque = skeleton.language.spec.nodes?.opaque ?? [];
  let node = root?.descendantForIndex(edit.from, edit.to);
  for (let level = 0; node?.parent && level < LEVELS && !/statement|declaration|definition/.test(node.type); level++) {
    if (opaque.includes(node.type)) return false;
    node = node.parent;
  }
  if (!root || !node || node.hasError) return false;
  const after = skeleton.syntax?.preview([edit], new Text(applyEdits(skeleton.text.toString(), [edit]), Infinity));
  try {
    const { startIndex, endIndex } = node;
    const old = root.descendantForIndex(startIndex, endIndex);
    const fresh = after?.rootNode.descendantForIndex(startIndex, endIndex + edit.text.length - (edit.to - edit.from));
    return !old || !fresh || outlineOf(old) !== outlineOf(fresh);
  } finally {
    after?.delete();
  }
}

function outlineOf(top: Node): string {
  let outline = '';
  for (const pending: (Node | undefined)[] = [top]; pending.length; ) {
    const node = pending.pop();
    if (!node) outline += ')';
    else if (!node.isExtra) {
      if (!node.type.includes('parenthesized')) {
        outline += `(${node.type}`;
        pending.push(undefined);
      }
      for (const child of node.namedChildren.toReversed()) pending.push(child);
    }
  }
  return outline;
}

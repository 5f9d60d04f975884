import type { Node, Tree } from 'web-tree-sitter';
import { SyntaxFault } from '../../base/errors';
import { queryFor } from '../../rules/queries';
import { pointAt } from '../../skeleton/syntax-tree';
import { outerFirst, type Span } from '../../text/span';
import type { Finder, FinderContext, RawRegion } from '../finder';

export function queryFinder(context: FinderContext): Finder | undefined {
  const { skeleton, variant } = context;
  const source = variant.spec.query as string;
  const { grammar } = skeleton.language.spec;
  const query = grammar && skeleton.syntax ? queryFor(source, grammar) : undefined;
  if (!query || query instanceof SyntaxFault) return undefined;
  const types = new Set(source.match(/\w+/g));
  /** A wildcard, a row of siblings or a supertype: the names in the query do not say which nodes matter. */
  const vague = /\(\s*_|\(\s*\([^()]*\)[^()]*\((?!#)|\((?:\w+_)?(?:expression|statement|declaration)\b/.test(source);
  let tree: Tree | undefined;
  return {
    ordered: false,

    prepare() {
      tree = skeleton.tree();
    },

    find(window, found) {
      const range = {
        startPosition: pointAt(skeleton.text, window.from),
        endPosition: pointAt(skeleton.text, window.to),
      };
      const regions = new Map<string, RawRegion>();
      for (const match of tree ? query.matches(tree.rootNode, range) : []) {
        const captures: Record<string, Span> = {};
        for (const { name, node } of match.captures)
          captures[name] = { from: captures[name]?.from ?? node.startIndex, to: node.endIndex };
        const { from, to } = captures.match ?? { from: 0, to: 0 };
        if (from < window.to && to > window.from && to > from && context.startsAt(from) === from)
          regions.set(`${from} ${to}`, { from, to, captures });
      }
      for (const region of [...regions.values()].sort(outerFirst)) found.push(region);
      return undefined;
    },

    /** A change inside a node can make or break a match on any node around it that the query names. */
    affectedBy(changed, changes) {
      if (!changed) return [{ from: 0, to: skeleton.text.length }];
      return changes.flatMap((change) => [
        change,
        ...[Math.max(0, change.from - 1), change.to].flatMap((offset) => outermost(changed.rootNode, offset) ?? []),
      ]);
    },
  };

  function outermost(root: Node, offset: number): Span | undefined {
    const leaf = root.descendantForIndex(offset);
    for (
      let node: Node | null = root;
      node && leaf;
      node = node.id === leaf.id ? null : node.childWithDescendant(leaf)
    ) {
      if (types.has(node.type) || (vague && (node !== root || /\(\s*\(/.test(source))))
        return { from: node.startIndex, to: node.endIndex };
    }
    return undefined;
  }
}

import type { Piece } from '../../pattern/pieces';
import type { Skeleton } from '../../skeleton/skeleton';
import { pastPiece } from '../../structure/lists';
import { isApplied } from '../../structure/operands';

/** A token of a pattern or template, or a pair of brackets with what they hold. */
export interface Node<Hole> extends Piece<Hole> {
  /** Among all the tokens. */
  readonly index: number;
  /** If it is one hole and nothing else. */
  readonly hole?: Hole;
  /** It is a comma that parts two items, and not one of type arguments, say. */
  readonly isSeparator: boolean;
  readonly group?: Group<Hole>;
}

export interface Group<Hole> {
  readonly children: readonly Node<Hole>[];
  /** Undefined for the whole pattern or template. */
  readonly opener?: Node<Hole>;
  readonly closer?: Node<Hole>;
  /** The text of the token before it, such as a callee's. */
  readonly owner?: string;
  /** `f(…)`, `a[…]`, `(…)`, or any other. */
  readonly role: 'call' | 'index' | 'parentheses' | 'other';
}

/** Undefined unless the brackets balance. */
export function treeOf<Hole>(skeleton: Skeleton, pieces: readonly Piece<Hole>[]): Group<Hole> | undefined {
  let index = 0;
  const nodeAt = (at: number, isSeparator = false): Node<Hole> => {
    const { text, holes } = pieces[at];
    return { ...pieces[at], index: at, isSeparator, hole: text.length === 1 ? holes[0]?.[1] : undefined };
  };
  const readChildren = (): Node<Hole>[] | undefined => {
    const children: Node<Hole>[] = [];
    for (let pieceEnd = 0; index < pieces.length && pieces[index].token.kind !== 'close'; ) {
      const { token } = pieces[index];
      const node = nodeAt(index++, token.text === ',' && token.from >= pieceEnd && !skeleton.language.isText);
      if (token.kind !== 'open') {
        pieceEnd = Math.max(pieceEnd, pastPiece(skeleton, token));
        children.push(node);
        continue;
      }
      const inner = readChildren();
      if (!inner || index === pieces.length) return undefined;
      const applied = isApplied(skeleton, token.from);
      const role =
        token.text === '(' ? (applied ? 'call' : 'parentheses') : token.text === '[' && applied ? 'index' : 'other';
      children.push({
        ...node,
        group: {
          children: inner,
          opener: node,
          closer: nodeAt(index++),
          role,
          owner: applied ? children.at(-1)?.text : undefined,
        },
      });
    }
    return children;
  };
  const children = readChildren();
  return children && index === pieces.length ? { children, role: 'other' } : undefined;
}

/** A group and all those in it, outer first. */
export const groupsIn = <Hole>(group: Group<Hole>): Group<Hole>[] => [
  group,
  ...group.children.flatMap((child) => (child.group ? groupsIn(child.group) : [])),
];

/** The children between the separators. A trailing comma leaves an empty last one. */
export function itemsOf<Hole>({ children }: Group<Hole>): Node<Hole>[][] {
  const items: Node<Hole>[][] = [[]];
  for (const child of children) {
    if (child.isSeparator) items.push([]);
    else items[items.length - 1].push(child);
  }
  return items;
}

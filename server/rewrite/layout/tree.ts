import { remembering } from '../../base/remember';
import type { Piece } from '../../pattern/pieces';
import type { Skeleton } from '../../skeleton/skeleton';
import { pastPiece } from '../../structure/lists';
import { isApplied } from '../../structure/operands';
import { hasTags } from '../../structure/tags';

/** A token of a pattern or template, or a pair of brackets with what they hold. */
export interface Node<Hole> extends Piece<Hole> {
  /** Among all the tokens. */
  readonly index: number;
  /** If it is one hole and nothing else. */
  readonly hole?: Hole;
  /** It is a comma that parts two items, and not one of type arguments, say. */
  readonly isSeparator: boolean;
  readonly group?: Group<Hole>;
  /** If it stands in a start tag after the name, the index of that name. */
  readonly tag?: number;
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
  const tags = tagsOf(skeleton, pieces);
  let index = 0;
  const nodeAt = (at: number, isSeparator = false): Node<Hole> => {
    const { text, holes } = pieces[at];
    return {
      ...pieces[at],
      tag: tags[at],
      index: at,
      isSeparator,
      hole: text.length === 1 ? holes[0]?.[1] : undefined,
    };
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

function tagsOf(skeleton: Skeleton, pieces: readonly Piece<unknown>[]): (number | undefined)[] {
  let [name, depth] = [undefined as number | undefined, 0];
  return pieces.map(({ token, gap }, at) => {
    const own = depth ? undefined : name;
    if (name !== undefined) depth += Number(token.kind === 'open') - Number(token.kind === 'close');
    const startsTag =
      pieces[at - 1]?.text === '<' &&
      gap === '' &&
      token.kind === 'word' &&
      (pieces[0].text === '<' || skeleton.language.markup);
    if (!depth && token.text === '>') name = undefined;
    else if (name === undefined && startsTag && hasTags(skeleton.language)) name = at;
    return own;
  });
}

/** A group and all those in it, outer first. */
export const groupsIn = remembering((group: Group<unknown>): readonly Group<unknown>[] => [
  group,
  ...group.children.flatMap((child) => (child.group ? groupsIn(child.group) : [])),
]) as <Hole>(group: Group<Hole>) => readonly Group<Hole>[];

/** The children of a group, and of all those in it. */
export const nodesIn = remembering((group: Group<unknown>) => groupsIn(group).flatMap(({ children }) => children)) as <
  Hole,
>(
  group: Group<Hole>,
) => readonly Node<Hole>[];

/** The children between the separators. A trailing comma leaves an empty last one. */
export const itemsOf = remembering(({ children }: Group<unknown>) => {
  const items: Node<unknown>[][] = [[]];
  for (const child of children) {
    if (child.isSeparator) items.push([]);
    else items[items.length - 1].push(child);
  }
  return items;
}) as <Hole>(group: Group<Hole>) => readonly (readonly Node<Hole>[])[];

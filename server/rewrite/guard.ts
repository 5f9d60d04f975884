import type { Node, Tree } from 'web-tree-sitter';
import type { Skeleton } from '../skeleton/skeleton';
import { applyEdits, bisect, type Edit, type Span } from '../text/span';
import { Text } from '../text/text';

export interface GuardedEdit extends Edit {
  /** The new text should be one node of the new tree. */
  readonly bare: boolean;
}

export interface Objections<T> {
  /** These bring a new syntax error. */
  readonly broken: T[];
  /** The grammar groups these otherwise than the operator table does. */
  readonly regrouped: T[];
}

/** Up to this many suspects are each tried by themselves. */
const FEW = 16;

/** Reparses with the edits made, all at once, and names those that the grammar objects to. */
export function guard<T extends GuardedEdit>(skeleton: Skeleton, edits: readonly T[]): Objections<T> {
  const tree = edits.length ? skeleton.tree() : undefined;
  if (!tree) return { broken: [], regrouped: [] };
  const trial = { skeleton, tree, source: skeleton.text.toString(), known: errorsIn(tree) };
  const { suspects, regrouped } = examine(trial, edits);
  if (!suspects) return { broken: [], regrouped };
  return { broken: suspects.length > FEW ? suspects : culprits(trial, edits, suspects), regrouped: [] };
}

interface Trial {
  readonly skeleton: Skeleton;
  readonly tree: Tree;
  readonly source: string;
  readonly known: readonly Span[];
}

function culprits<T extends GuardedEdit>(trial: Trial, edits: readonly T[], suspects: readonly T[]): T[] {
  if (edits.length === 1) return [...edits];
  const guilty = suspects.filter((edit) => examine(trial, [edit]).suspects);
  if (guilty.length) return guilty;
  const found = [edits.slice(0, edits.length >> 1), edits.slice(edits.length >> 1)].flatMap((half) =>
    examine(trial, half).suspects ? culprits(trial, half, []) : [],
  );
  // Each is sound alone, but not with the others. Where the file has errors already, that is the parser's recovery.
  return found.length || trial.known.length ? found : [...(suspects.length ? suspects : edits)];
}

/** `suspects` is undefined if there is no new error; else it holds the edits that touch one. */
function examine<T extends GuardedEdit>(
  { skeleton, tree, source, known }: Trial,
  edits: readonly T[],
): { suspects?: T[]; regrouped: T[] } {
  const text = new Text(applyEdits(source, edits), Infinity);
  const preview = skeleton.syntax?.preview(edits, text);
  if (!preview) return { regrouped: [] };
  try {
    const shifts = [0];
    const placed = edits.map(({ from, to, text: inserted }, index) => {
      shifts.push(shifts[index] + inserted.length - (to - from));
      return { from: from + shifts[index], to: from + shifts[index] + inserted.length };
    });
    const carried = (offset: number, end: 'from' | 'to'): number => {
      const index = bisect(edits.length, (at) => edits[at].to < offset);
      return edits[index]?.from <= offset ? placed[index][end] : offset + shifts[index];
    };
    const old = known.map((error) => ({ from: carried(error.from, 'from'), to: carried(error.to, 'to') }));
    const fresh = errorsIn(preview).filter((error) => !touchesAny(old, error));
    const lines = placed.map((span) => ({ from: text.lineAround(span.from).from, to: text.lineAround(span.to).to }));
    const suspects = edits.filter(
      (edit, index) => touchesAny(fresh, lines[index]) && !(known.length && inFaultyStatement(tree, edit)),
    );
    // Where the parser already had to recover, only an error on an edit's own lines is laid to that edit.
    if (known.length ? suspects.length : fresh.length) return { suspects, regrouped: [] };
    return {
      regrouped: edits.filter(
        (edit, index) => edit.bare && isOneNode(tree, edit) && !isOneNode(preview, placed[index]),
      ),
    };
  } finally {
    preview.delete();
  }
}

function touchesAny(sorted: readonly Span[], span: Span): boolean {
  return sorted[bisect(sorted.length, (at) => sorted[at].to < span.from)]?.from <= span.to;
}

function inFaultyStatement(tree: Tree, { from, to }: Span): boolean {
  let node: Node | null = tree.rootNode.descendantForIndex(from, to);
  for (let steps = 0; node && steps < 50 && !node.hasError; steps++) {
    if (/statement|declaration|definition|item/.test(node.type)) return false;
    node = node.parent;
  }
  return node?.hasError ?? false;
}

function isOneNode(tree: Tree, { from, to }: Span): boolean {
  const node = tree.rootNode.descendantForIndex(from, to);
  return node?.startIndex === from && node.endIndex === to;
}

/** The outermost error nodes and the missing tokens, in order. */
function errorsIn(tree: Tree): Span[] {
  const errors: Span[] = [];
  for (const pending = tree.rootNode.hasError ? [tree.rootNode] : []; pending.length; ) {
    const node = pending.pop() as Node;
    const faulty = node.isError || node.isMissing ? [] : node.children.filter((child) => child.hasError);
    if (!faulty.length) errors.push({ from: node.startIndex, to: node.endIndex });
    for (const child of faulty.reverse()) pending.push(child);
  }
  return errors;
}

// Judges edits by parsing a text before and after them.
import type { Node, Tree } from 'web-tree-sitter';
import type { Skeleton } from '../skeleton/skeleton';
import { applyEdits, bisect, type Edit, placesAfter, type Span } from '../text/span';
import { Text } from '../text/text';
import { judgeAlone } from './alone';

export interface GuardedEdit extends Edit {
  /** The new text should be one node of the new tree. */
  readonly bare: boolean;
  /** It replaces code by code. */
  readonly structural: boolean;
}

export interface Objections<T> {
  /** Why an edit must not be made. */
  readonly faults: Map<T, string>;
  /** The grammar groups these otherwise than the operator table does. */
  readonly regrouped: T[];
}

/** Up to this many suspects are each tried by themselves. */
const FEW = 16;

export const NEW_ERROR = 'the result would have a new syntax error';
const UNREADABLE = 'the grammar cannot read this code, so the result could not be checked';
const UNFINISHED = 'the syntax check passed its limit, so the result could not be checked';

class Unfinished extends Error {}

export function guardWhole<T extends GuardedEdit>(skeleton: Skeleton, edits: readonly T[]): Objections<T> {
  const objectTo = (some: readonly T[], fault: string): Objections<T> => ({
    faults: new Map(some.map((edit) => [edit, fault])),
    regrouped: [],
  });
  const tree = skeleton.tree();
  if (!tree) return objectTo(edits, UNFINISHED);
  const trial = { skeleton, tree, source: skeleton.text.toString(), known: errorsIn(tree) };
  try {
    const { suspects, regrouped } = examine(trial, edits);
    const broken = !suspects ? [] : suspects.length > FEW ? suspects : culprits(trial, edits, suspects);
    return broken.length ? objectTo(broken, NEW_ERROR) : { faults: faultsAmongErrors(trial, edits), regrouped };
  } catch (error) {
    if (error instanceof Unfinished) return objectTo(edits, UNFINISHED);
    throw error;
  }
}

/** Where the file has errors already, a new one can hide among them. */
function faultsAmongErrors<T extends GuardedEdit>(
  { skeleton, tree, known }: Trial,
  edits: readonly T[],
): Map<T, string> {
  const faults = new Map<T, string>();
  for (const edit of known.length ? edits : []) {
    if (!edit.structural || !(touchesAny(known, edit) || inFaultyStatement(tree, edit))) continue;
    const verdict = judgeAlone(skeleton.language, skeleton.text.of(edit), edit.text);
    if (verdict !== 'sound') faults.set(edit, verdict === 'broken' ? NEW_ERROR : UNREADABLE);
  }
  return faults;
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
  if (!preview) throw new Unfinished();
  try {
    const placed = placesAfter(edits);
    const carried = (offset: number, end: 'from' | 'to'): number => {
      const index = bisect(edits.length, (at) => edits[at].to < offset);
      if (edits[index]?.from <= offset) return placed[index][end];
      return index ? offset + placed[index - 1].to - edits[index - 1].to : offset;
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

export function isOneNode(tree: Tree, { from, to }: Span): boolean {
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

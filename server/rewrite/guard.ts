import type { Tree } from 'web-tree-sitter';
import { Skeleton } from '../skeleton/skeleton';
import { judgeTree } from '../skeleton/syntax-tree';
import { applyEdits, placesAfter, type Span, shifted } from '../text/span';
import { Text } from '../text/text';
import { excerptFor } from './excerpt';
import { type GuardedEdit, guardWhole, isOneNode, type Objections } from './reparse';

/** A file that is longer than this is checked in parts of about the next length. */
const LONGEST_WHOLE = 500_000;
const PART_LENGTH = 100_000;
const SHORT_EXCERPT = 2000;

/** Reparses with the edits made, all at once. A check that cannot run or finish is an objection to every edit. */
export function guard<T extends GuardedEdit>(skeleton: Skeleton, edits: readonly T[]): Objections<T> {
  if (!edits.length || !skeleton.language.spec.grammar) return { faults: new Map(), regrouped: [] };
  if (skeleton.text.length > LONGEST_WHOLE || !skeleton.syntax) return guardInParts(skeleton, edits);
  return guardExcerpt(skeleton, edits) ?? guardWhole(skeleton, edits);
}

/** Most edits are sound, and their own statements show that. Undefined if only the whole text can tell. */
export function guardExcerpt<T extends GuardedEdit>(
  skeleton: Skeleton,
  edits: readonly T[],
): Objections<T> | undefined {
  const { language, options, syntax } = skeleton;
  const excerpt = !syntax?.failure && edits.every(({ structural }) => structural) && excerptFor(skeleton, edits);
  if (!excerpt) return undefined;
  // Macros often give a grammar errors, and a long excerpt would then be parsed in vain.
  const isShort = excerpt.code.length < Math.max(SHORT_EXCERPT, skeleton.text.length / 8);
  if (language.spec.preprocessor && !isShort) return undefined;
  const moved = movedTo(edits, excerpt.places);
  const isSound = (tree: Tree): boolean =>
    !tree.rootNode.hasError && placesAfter(moved).every((place, index) => !edits[index].bare || isOneNode(tree, place));
  if (judgeTree(language.spec.grammar as string, applyEdits(excerpt.code, moved), options.timeout, isSound))
    return { faults: new Map(), regrouped: [] };
  const before = new Skeleton(language, new Text(excerpt.code, Infinity), { timeout: options.timeout });
  try {
    return before.tree()?.rootNode.hasError === false ? movedBack(guardWhole(before, moved)) : undefined;
  } finally {
    before.syntax?.dispose();
  }
}

type Moved<T> = GuardedEdit & { readonly edit: T };

const movedTo = <T extends GuardedEdit>(edits: readonly T[], places: readonly Span[]): Moved<T>[] =>
  edits.map((edit, index) => {
    const { from, to } = places[index];
    return { from, to, text: edit.text, bare: edit.bare, structural: edit.structural, edit };
  });

const movedBack = <T>({ faults, regrouped }: Objections<Moved<T>>): Objections<T> => ({
  faults: new Map([...faults].map(([{ edit }, fault]) => [edit, fault])),
  regrouped: regrouped.map(({ edit }) => edit),
});

/** Checks the edits on runs of whole top-level statements, each parsed as if it were the file. */
function guardInParts<T extends GuardedEdit>(skeleton: Skeleton, edits: readonly T[]): Objections<T> {
  const { text, language, options } = skeleton;
  const isBoundary = (line: number): boolean => {
    const { from } = text.line(line);
    return /[^\s)\]}]/.test(text.charAt(from)) && skeleton.kindAt(from) === 'code' && skeleton.enclosing(from) < 0;
  };
  const boundaryFrom = (offset: number, step: 1 | -1): number => {
    let line = text.lineAt(offset) + Math.max(0, step);
    while (line > 0 && line < text.lineCount && !isBoundary(line)) line += step;
    return text.line(line).from;
  };
  const result: Objections<T> = { faults: new Map(), regrouped: [] };
  for (let first = 0, end = 0; first < edits.length; first = end) {
    const from = boundaryFrom(edits[first].from, -1);
    let to = from;
    while (end < edits.length && (edits[end].from < to || edits[end].from - from < PART_LENGTH || end === first)) {
      if (edits[end].to >= to) to = boundaryFrom(edits[end].to, 1);
      end++;
    }
    const preamble = from > 0 || options.fragment ? (language.spec.nodes?.preamble ?? '') : '';
    const part = new Skeleton(language, new Text(preamble + text.slice(from, to), Infinity), {
      timeout: options.timeout,
    });
    const own = edits.slice(first, end);
    const moved = movedTo(
      own,
      own.map((edit) => shifted(edit, preamble.length - from)),
    );
    try {
      part.update();
      const { faults, regrouped } = movedBack(guardExcerpt(part, moved) ?? guardWhole(part, moved));
      for (const [edit, fault] of faults) result.faults.set(edit, fault);
      for (const edit of regrouped) result.regrouped.push(edit);
    } finally {
      part.syntax?.dispose();
    }
  }
  return result;
}

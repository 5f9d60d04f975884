import type { Tree } from 'web-tree-sitter';
import type { Skeleton } from '../skeleton/skeleton';
import { judgeTree } from '../skeleton/syntax-tree';
import { isReserved } from '../structure/operands';
import { nextToken, previousToken } from '../structure/tokens';
import { type Edit, outerFirst, type Span } from '../text/span';
import { idleSpans } from './excerpt';

export interface GuardedEdit extends Edit {
  /** The new text should be one node of the new tree. */
  readonly bare: boolean;
  /** It replaces code by code. */
  readonly structural: boolean;
}

/** Most edits are sound, and their own statements show that. Anything else is left to a parse of the whole text. */
export function isSoundInExcerpt(skeleton: Skeleton, edits: readonly GuardedEdit[]): boolean {
  const { language, text, options } = skeleton;
  if (skeleton.syntax?.failure || !edits.every((edit) => edit.structural && keepsItsEnds(skeleton, edit))) return false;
  const cuts = idleSpans(skeleton, edits).map(({ from, to }) => ({ from, to, text: '', bare: false }));
  const bare: Span[] = [];
  let [code, done] = ['', 0];
  for (const edit of [...edits, ...cuts].sort(outerFirst)) {
    code += text.slice(done, edit.from);
    if (edit.bare) bare.push({ from: code.length, to: code.length + edit.text.length });
    code += edit.text;
    done = edit.to;
  }
  code += text.slice(done, text.length);
  return (
    judgeTree(
      language.spec.grammar as string,
      code,
      options.timeout,
      (tree) => !tree.rootNode.hasError && bare.every((span) => isOneNode(tree, span)),
    ) ?? false
  );
}

/** Whether the new text neither ends nor starts so that it could change the reading of what is left out. */
function keepsItsEnds(skeleton: Skeleton, { from, to, text: code }: Edit): boolean {
  const { language, text } = skeleton;
  if (skeleton.directiveAround(from) >= 0 && !/^#\s*define\b/.test(text.slice(skeleton.directiveAround(from), from)))
    return false;
  const first = nextToken(skeleton, from);
  const isHead = (): boolean =>
    /^[{:]$/.test(previousToken(skeleton, text.lineAround(to).to).text) || nextToken(skeleton, to).text === '{';
  if (isReserved(language, first.text) && !code.startsWith(first.text) && isHead()) return false;
  const last = /(?:[)\]};"'`]|[\w$]+)$/.exec(code.slice(-40))?.[0];
  const endsWell = last === undefined ? code.slice(-2) === text.slice(to - 2, to) : !isReserved(language, last);
  return endsWell && (/^[\w$]/.test(code) || code[0] === text.charAt(from) || !previousToken(skeleton, from).broken);
}

export function isOneNode(tree: Tree, { from, to }: Span): boolean {
  const node = tree.rootNode.descendantForIndex(from, to);
  return node?.startIndex === from && node.endIndex === to;
}

import type { Node } from 'web-tree-sitter';
import type { Skeleton } from '../../skeleton/skeleton';
import { nextToken } from '../../structure/tokens';
import type { Span } from '../../text/span';
import type { RemovalJudge } from './removal';

const MOST_NEIGHBOURS = 50;
const RESPACED = 'without its braces, the text around it would be spaced otherwise; delete it by hand';

/** Among an element's children, a comment goes with its braces. */
export const jsxComments: RemovalJudge = (skeleton) => (comment) => {
  const { text } = skeleton;
  const opener = skeleton.enclosing(comment.from);
  if (text.charAt(opener) !== '{' || !holdsNoCode(skeleton, opener)) return undefined;
  const braces = skeleton.tree()?.rootNode.descendantForIndex(opener, opener + 1)?.parent;
  if (!braces || !isEmpty(braces) || braces.parent?.type !== 'jsx_element') return undefined;
  const [before, after] = [-1, 1].map((step) => gapsFrom(braces, step).map((gap) => text.of(gap)));
  // It may go alone, or with the comments next to it.
  const keepsText = [
    [before[0], after[0]],
    [...before.toReversed(), ...after],
  ].every((pieces) => pieces.map(rendered).join('') === rendered(pieces.join('')));
  return keepsText && !/&#?\w*$/.test(before[0])
    ? { from: braces.startIndex, to: braces.endIndex, withLines: true }
    : { refusal: RESPACED };
};

const holdsNoCode = (skeleton: Skeleton, opener: number): boolean => nextToken(skeleton, opener + 1).text === '}';

const isEmpty = (node: Node): boolean =>
  node.type === 'jsx_expression' && node.namedChildren.every(({ type }) => type === 'comment');

/** The stretches of text on one side, nearest first, as far as only comments part them. */
function gapsFrom(braces: Node, step: number): Span[] {
  const beside = (node: Node): Node | null => (step < 0 ? node.previousSibling : node.nextSibling);
  const gaps: Span[] = [];
  for (let last = braces, node = beside(braces); node && gaps.length < MOST_NEIGHBOURS; node = beside(node)) {
    if (node.type === 'jsx_text' || node.type === 'html_character_reference') continue;
    gaps.push(step < 0 ? { from: node.endIndex, to: last.startIndex } : { from: last.endIndex, to: node.startIndex });
    if (!isEmpty(node)) break;
    last = node;
  }
  return gaps;
}

/** Space that holds a line ending is dropped at either end, and is one space in between. */
const rendered = (source: string): string =>
  source
    .split(/\r\n|\r|\n/)
    .map((line, index) => (index ? line.trimStart() : line))
    .map((line, index, all) => (index < all.length - 1 ? line.trimEnd() : line))
    .filter(Boolean)
    .join(' ');

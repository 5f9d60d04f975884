import { remembering } from '../../base/remember';
import type { Reference } from '../../pattern/template';
import { isItemName, isMappedName } from '../../regions/computed';
import type { Skeleton } from '../../skeleton/skeleton';
import { listAt } from '../../structure/lists';
import { leftSide, rightSide } from '../../structure/sides';
import { tokenBefore } from '../../structure/statements';
import type { List } from '../../structure/types';
import { contains } from '../../text/span';
import type { Alignment, New } from './alignment';
import type { Captures } from './captures';
import { type Group, groupsIn, itemsOf } from './tree';

const NAMED = /^\w+\s*[=:](?![=:>])|^\*\*/;

interface Item {
  readonly from: number;
  readonly kind: 'plain' | 'named' | 'spread';
  readonly text: string;
}

/** What a template does with the captures in one of its items. */
interface Use {
  /** The capture that is all of it, and may be several items. */
  readonly item?: New;
  /** The captures that get other neighbours. */
  readonly moved: readonly New[];
  readonly text?: string;
}

const usesOf = remembering((alignment: Alignment) =>
  groupsIn(alignment.root).map((group) => ({
    group,
    uses: itemsOf(group).map((nodes): Use => {
      const isItem = nodes.length === 1 && takesItems(alignment.skeleton, group, nodes[0]);
      const end = nodes.at(-1)?.group?.closer ?? nodes.at(-1);
      return {
        item: isItem && nodes[0].hole ? nodes[0] : undefined,
        moved: nodes.filter((each) => each.hole && !isItem && !staysBetween(alignment, each, nodes)),
        text: end && alignment.skeleton.text.slice(nodes[0].token.from, end.token.to),
      };
    }),
  })),
);

/** Several items where one expression belongs, or named and spread arguments out of their order. */
export function misplacedItems(skeleton: Skeleton, alignment: Alignment, captures: Captures): string | undefined {
  const table = skeleton.language.expressions;
  if (!table) return undefined;
  const kindOf = (text: string): Item['kind'] =>
    !table.notPositional?.test(text)
      ? 'plain'
      : NAMED.test(text)
        ? 'named'
        : /^(?:\*|\.\.\.)|\.\.\.$/.test(text)
          ? 'spread'
          : 'plain';
  const itemOf = (from: number, text: string): Item => ({ from, text, kind: kindOf(text) });
  let last: { opener: number; list?: List } | undefined;
  const itemsIn = (node: New): Item[] => {
    const span = captures.slotOf(node, node.hole as Reference);
    const isListed = isItemName(node.hole?.name ?? '')
      ? span.from < span.to
      : captures.holeOf(node) && !captures.isBody(node);
    const opener = isListed ? skeleton.enclosing(span.from) : -1;
    const before = tokenBefore(skeleton, span.from);
    if (opener < 0 || !(before.from === opener || before.text === ',' || skeleton.text.of(span).includes(',')))
      return [];
    if (last?.opener !== opener) last = { opener, list: listAt(skeleton, opener) };
    const overlapping = last.list?.items.filter(({ from, to }) => from < span.to && to > span.from) ?? [];
    return overlapping.map((item) => itemOf(item.from, contains(span, item) ? skeleton.text.of(item) : ''));
  };
  const lists: Item[][] = [];
  for (const { group, uses } of usesOf(alignment)) {
    const written: Item[] = [];
    for (const { item, moved, text } of uses) {
      for (const node of moved) {
        const items = itemsIn(node);
        if (items.length > 1)
          return `:[${node.hole?.name}] holds ${items.length} items, and the template puts it where one belongs; :[${node.hole?.name}:arg] matches only one`;
        if (items[0] && items[0].kind !== 'plain')
          return `:[${isItemName(node.hole?.name ?? '') ? 'it' : node.hole?.name}] is a ${items[0].kind} argument, and the template takes it out of its list`;
      }
      if (item && isMappedName(item.hole?.name ?? '') && itemsIn(item)[0]?.kind === 'spread')
        return 'a spread argument stands for any number of them, so "each" cannot take them one by one';
      if (group.role !== 'call') continue;
      for (const each of item ? itemsIn(item) : text === undefined ? [] : [itemOf(-1, text)]) written.push(each);
    }
    const fault = group.role === 'call' ? (outOfOrder(written, table.lastItem) ?? repeatedName(written)) : undefined;
    if (fault) return fault;
    lists.push(written);
  }
  return lists.length > 1 ? partedSpread(skeleton, lists) : undefined;
}

/** In `f(...a, b)`, nothing says which parameter `b` is for. */
function partedSpread(skeleton: Skeleton, lists: readonly (readonly Item[])[]): string | undefined {
  const follows = (spread: Item) => (item: Item) =>
    item.kind !== 'named' &&
    item.from > spread.from &&
    skeleton.enclosing(item.from) === skeleton.enclosing(spread.from);
  const isParted = lists.some((own) =>
    own.some(
      (item) =>
        item.kind === 'spread' &&
        item.from >= 0 &&
        !own.some(follows(item)) &&
        lists.some((other) => other.some(follows(item))),
    ),
  );
  return isParted
    ? 'a spread argument stands for any number of them, so those after it cannot go elsewhere'
    : undefined;
}

function repeatedName(items: readonly Item[]): string | undefined {
  const nameOf = ({ kind, text }: Item): string | undefined => (kind === 'named' ? /^\w+/.exec(text)?.[0] : undefined);
  const added = items.filter(({ from }) => from < 0).map(nameOf);
  const name = items
    .filter(({ from }) => from >= 0)
    .map(nameOf)
    .find((each) => each && added.includes(each));
  return name && `it has an argument named "${name}" already`;
}

function outOfOrder(items: readonly Item[], lastItem?: RegExp): string | undefined {
  const last = items.slice(0, -1).find(({ from, text }) => from >= 0 && lastItem?.test(text));
  if (last) return `no argument may follow "${last.text.slice(0, 40)}"`;
  for (const [at, { from, kind }] of items.entries()) {
    const later = kind === 'plain' ? [] : items.slice(at + 1);
    if (
      kind === 'named' &&
      later.some((item) => item.kind === 'plain' && (from < 0 ? item.from >= 0 : item.from < from))
    )
      return 'a positional argument would follow a named one';
    const passes = (item: Item, other: number): boolean =>
      item.from >= 0 && item.kind !== 'named' && other !== at && other < at !== item.from < from;
    if (kind === 'spread' && from >= 0 && items.some(passes))
      return 'a spread argument stands for any number of them, so it cannot change places';
  }
  return undefined;
}

/** Parentheses beside an operator, or after `if`, hold one expression. After a word such as `print`, a list may follow. */
function takesItems(code: Skeleton, group: Group<Reference>, node: New): boolean {
  const { opener, closer, role, children } = group;
  if (!opener || !closer) return children.length > 1;
  if (role !== 'parentheses' || children.length > 1 || !node.hole) return true;
  const [left, right] = [leftSide(code, opener.token.from), rightSide(code, closer.token.to)];
  return (
    left.kind !== 'operator' &&
    (right.kind !== 'operator' || right.token.text === '=>' || right.token.text === '->') &&
    !/^(?:if|while)$/.test(left.token.text)
  );
}

/** Whether a capture has the neighbours that it had, or follows a word that takes a list. */
function staysBetween({ twins, skeleton }: Alignment, node: New, nodes: readonly New[]): boolean {
  const at = nodes.indexOf(node);
  const old = twins.get(node);
  const isTwin = (step: 1 | -1): boolean => {
    const neighbour = nodes[at + step];
    const twin = neighbour && twins.get(neighbour);
    return (
      !neighbour ||
      (twin !== undefined && twin.text === neighbour.text && Math.sign(twin.index - (old?.index ?? 0)) === step)
    );
  };
  if (old && nodes.length > 1 && isTwin(1) && isTwin(-1)) return true;
  const [left, right] = [leftSide(skeleton, node.token.from), rightSide(skeleton, node.token.to)];
  const isTypeArgument = left.token.text === '<' && right.token.text[0] === '>';
  return (
    isTypeArgument ||
    (right.kind === 'free' && (left.kind === 'operand' || (left.kind === 'unknown' && left.token.kind === 'word')))
  );
}

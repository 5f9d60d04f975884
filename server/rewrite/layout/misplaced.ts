// What a template would put where it does not belong.
import type { Reference } from '../../pattern/template';
import type { Skeleton } from '../../skeleton/skeleton';
import { statementFrom } from '../../structure/extents';
import { listAt } from '../../structure/lists';
import { hasTrailingBlock, isOperatorWord, isReserved } from '../../structure/operands';
import { leftSide, rightSide } from '../../structure/sides';
import { contains, type Span } from '../../text/span';
import { endsWholeStatement, startsWholeStatement } from '../bounds';
import type { Alignment, New } from './alignment';
import type { Captures } from './captures';
import { type Group, groupsIn, itemsOf } from './tree';

const NAMED = /^\w+\s*[=:](?![=:>])|^\*\*/;

interface Item {
  readonly from: number;
  readonly kind: 'plain' | 'named' | 'spread';
}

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
  const itemsIn = (node: New): Item[] => {
    const span = captures.slotOf(node, node.hole as Reference);
    const opener = captures.holeOf(node) && !captures.isBody(node) ? skeleton.enclosing(span.from) : -1;
    const before = leftSide(skeleton, span.from).token;
    const list =
      opener >= 0 && (before.from === opener || before.text === ',' || skeleton.text.of(span).includes(','))
        ? listAt(skeleton, opener)
        : undefined;
    const overlapping = list?.items.filter(({ from, to }) => from < span.to && to > span.from) ?? [];
    return overlapping.map((item) => ({
      from: item.from,
      kind: contains(span, item) ? kindOf(skeleton.text.of(item)) : 'plain',
    }));
  };
  for (const group of groupsIn(alignment.root)) {
    const written: Item[] = [];
    for (const nodes of itemsOf(group)) {
      const isItem = nodes.length === 1 && takesItems(alignment.skeleton, group, nodes[0]);
      for (const node of nodes.filter((each) => each.hole && !isItem && !staysBetween(alignment, each, nodes))) {
        const items = itemsIn(node);
        if (items.length > 1)
          return `:[${node.hole?.name}] holds ${items.length} items, and the template puts it where one belongs; :[${node.hole?.name}:arg] matches only one`;
        if (items[0] && items[0].kind !== 'plain')
          return `:[${node.hole?.name}] is a ${items[0].kind} argument, and the template takes it out of its list`;
      }
      if (isItem && nodes[0].hole) written.push(...itemsIn(nodes[0]));
      else if (nodes.length)
        written.push({
          from: -1,
          kind: kindOf(
            alignment.skeleton.text.slice(
              nodes[0].token.from,
              (nodes[nodes.length - 1].group?.closer ?? nodes[nodes.length - 1]).token.to,
            ),
          ),
        });
    }
    const fault = group.role === 'call' ? outOfOrder(written) : undefined;
    if (fault) return fault;
  }
  return undefined;
}

function outOfOrder(items: readonly Item[]): string | undefined {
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

/** New statements around a match that is only a part of one, and pieces of a statement that would lose their owner. */
export function misplacedStatements(skeleton: Skeleton, match: Span, alignment: Alignment): string | undefined {
  const { language, text } = skeleton;
  const { root, oldRoot, twins } = alignment;
  const last = root.children.at(-1);
  const keepsEnd = last !== undefined && twins.get(last) === oldRoot?.children.at(-1);
  const keepsCall =
    last?.group?.role === 'call' &&
    root.children.length > 1 &&
    (keepsEnd || root.children.filter(({ group }) => group).length === 1);
  if (hasTrailingBlock(skeleton, match.to) && oldRoot?.children.at(-1)?.group && !keepsCall)
    return 'the block after it belongs to this call, and would be parted from it';
  if (
    language.spec.preprocessor &&
    /^\s*#\s*[a-z]+\b/m.test(alignment.skeleton.text.toString()) &&
    text.charAt(match.from) !== '#'
  ) {
    const [first, end] = [text.lineAround(match.from), text.lineAround(match.to)];
    if (text.slice(first.from, match.from).trim() || /^\s*[^\s/]/.test(text.slice(match.to, end.to)))
      return 'a preprocessor line needs a line of its own, and the match shares its line';
  }
  if (!oldRoot || (!language.expressions && !language.blocks.some(({ spec }) => !spec.tag))) return undefined;
  const [first] = oldRoot.children;
  const isKeyword =
    first.token.kind === 'word' &&
    !first.hole &&
    isReserved(language, first.token.text) &&
    !isOperatorWord(language, first.token.text);
  if (
    isKeyword &&
    oldRoot.children.at(-1)?.hole &&
    root.children[0]?.token.kind === 'word' &&
    !isReserved(language, root.children[0].token.text) &&
    text.slice(match.to, match.to + 80).trimStart()[0] === ','
  )
    return `what follows it belongs to its "${first.text}"`;
  const starts = statementStarts(alignment.skeleton);
  const grows =
    starts.length > 1 &&
    (starts.length > statementStarts(alignment.oldSkeleton as Skeleton).length || /^@/.test(root.children[0].text));
  if (!grows) return undefined;
  const staysLast =
    keepsEnd &&
    root.children.every((node) => node.token.from >= starts[starts.length - 1] || !node.group || !twins.has(node));
  return startsWholeStatement(skeleton, match.from) && (staysLast || endsWholeStatement(skeleton, match.to))
    ? undefined
    : 'the template has several statements, and the match is not a statement of its own';
}

/** A decorator on a line of its own counts as one. */
function statementStarts(code: Skeleton): number[] {
  const starts = /^@.*\n/.test(code.text.toString()) ? [0] : [];
  for (
    let statement = statementFrom(code, starts.length ? code.text.line(1).from : 0);
    statement.from < statement.to;
    statement = statementFrom(code, statement.to)
  )
    starts.push(statement.from);
  return starts;
}

import { remembering } from '../../base/remember';
import type { Language } from '../../language/language';
import type { Reading } from '../../pattern/elements';
import type { Hole } from '../../pattern/holes';
import { readPieces } from '../../pattern/pieces';
import type { Reference, Template } from '../../pattern/template';
import type { Skeleton } from '../../skeleton/skeleton';
import { isReserved } from '../../structure/operands';
import { type Group, groupsIn, type Node, treeOf } from './tree';

export type Old = Node<Hole>;
export type New = Node<Reference>;

/** Where a template agrees with its pattern. It is worked out once, and then serves every match. */
export interface Alignment {
  readonly skeleton: Skeleton;
  readonly root: Group<Reference>;
  readonly oldSkeleton?: Skeleton;
  readonly oldRoot?: Group<Hole>;
  /** The pattern's brackets that each of the template's stand for. */
  readonly groups: ReadonlyMap<Group<Reference>, Group<Hole>>;
  /** The pattern's token that each of the template's is, or is put in the place of. */
  readonly twins: ReadonlyMap<New, Old>;
  /** For a token of the template, the pattern's token whose gap in the source may stand before it. */
  readonly gaps: ReadonlyMap<New, Old>;
}

/** Outweighs a hole: in `f(:[x])` to `f(g(:[x]))`, the lines of the list stay with `f`. */
const SAME_CALLEE = 25;
const spellingOf = remembering((template: Template) => JSON.stringify(template));
const MOST_REMEMBERED = 50;
const remembered = remembering((_: Reading | Language) => new Map<string, Alignment | undefined>());

/** Undefined if the template's brackets do not balance. With no pattern, nothing agrees. */
export function alignmentOf(
  language: Language,
  reading: Reading | undefined,
  template: Template,
): Alignment | undefined {
  const known = remembered(reading ?? language);
  const key = spellingOf(template);
  if (known.size > MOST_REMEMBERED) known.clear();
  if (!known.has(key)) known.set(key, align(language, reading, template));
  return known.get(key);
}

function align(language: Language, reading: Reading | undefined, template: Template): Alignment | undefined {
  const { skeleton, pieces } = readPieces(language, template);
  const root = treeOf(skeleton, pieces);
  const oldRoot = reading && treeOf(reading.skeleton, reading.pieces);
  if (!root) return undefined;
  const alignment = {
    skeleton,
    root,
    oldRoot,
    oldSkeleton: reading?.skeleton,
    groups: oldRoot ? pairGroups(oldRoot, root) : new Map(),
    twins: new Map(),
    gaps: new Map(),
  };
  for (const [group, old] of alignment.groups) alignChildren(language, old, group, alignment);
  return alignment;
}

/** Brackets that hold the same holes are the same brackets, even where `array(` becomes `[`. */
function pairGroups(oldRoot: Group<Hole>, root: Group<Reference>): Map<Group<Reference>, Group<Hole>> {
  const keysOf = (group: Group<Hole | Reference>, deep: boolean): string[] =>
    (deep ? groupsIn(group) : [group]).flatMap(({ children }) =>
      children.filter(({ isSeparator }) => !isSeparator).map(keyOf),
    );
  const shared = (a: readonly string[], b: readonly string[]): number =>
    a.reduce((sum, key) => sum + (b.includes(key) ? (key[0] === '\0' ? 10 : 1) : 0), 0);
  const [olds, news] = [groupsIn(oldRoot).slice(1), groupsIn(root).slice(1)];
  const scored = news.flatMap((group, at) =>
    olds.map((old, oldAt) => {
      const content =
        2 * shared(keysOf(old, false), keysOf(group, false)) + shared(keysOf(old, true), keysOf(group, true));
      const isAlike = old.opener?.text === group.opener?.text;
      const isSameCallee = old.owner !== undefined && old.owner === group.owner;
      const isInPlace = isAlike && at === oldAt && olds.length === news.length;
      // Braces hold statements, and so have a layout that does not suit other brackets.
      const suits =
        isAlike ||
        (old.opener?.text !== '{' &&
          (group.opener?.text !== '{' || old.children.some(({ isSeparator, hole }) => isSeparator || hole)));
      return {
        group,
        old,
        score:
          suits && (content || isInPlace || isSameCallee)
            ? content +
              (content && isSameCallee ? SAME_CALLEE : Number(isSameCallee)) +
              (isAlike ? 2 : 0) +
              Number(isInPlace) +
              Number(old.role === group.role)
            : 0,
      };
    }),
  );
  const pairs = new Map([[root, oldRoot]]);
  const taken = new Set<Group<Hole>>();
  for (const { group, old, score } of scored.sort((a, b) => b.score - a.score)) {
    if (!score || pairs.has(group) || taken.has(old)) continue;
    pairs.set(group, old);
    taken.add(old);
  }
  return pairs;
}

const keyOf = ({ hole, text, holes }: Node<Hole | Reference>): string =>
  hole ? `\0${hole.name}` : text + holes.map(([, { name }]) => name).join();

function alignChildren(
  language: Language,
  old: Group<Hole>,
  group: Group<Reference>,
  { groups, twins, gaps }: Pick<Alignment, 'groups'> & Record<'twins' | 'gaps', Map<New, Old>>,
): void {
  const isSame = (a: Old, b: New): boolean =>
    a.group || b.group
      ? b.group !== undefined && groups.get(b.group) === a.group && a.group !== undefined
      : language.fold(keyOf(a)) === language.fold(keyOf(b));
  const [olds, news] = [
    [...old.children, old.closer],
    [...group.children, group.closer],
  ];
  let [oldAt, at] = [0, 0];
  for (const [oldEnd, end] of [
    ...commonRun(old.children, group.children, isSame),
    [olds.length - 1, news.length - 1],
  ]) {
    const isAtStart = at === 0 && !group.opener;
    const keep = (oldIndex: number, index: number): void => {
      const [oldNode, node] = [olds[oldIndex], news[index]];
      // The break in `x\n.trim()` ends the receiver's line, and so is not for `S.trim(x)`.
      const losesReceiver =
        olds[oldIndex - 1]?.hole && index === 1 && !news[0]?.hole && node && classOf(language, node) === '.';
      if (oldNode && node && !losesReceiver && !(index === 0 && !group.opener) && !(oldIndex === 0 && !old.opener))
        gaps.set(node, oldNode);
    };
    const isRenamed =
      oldEnd - oldAt === end - at &&
      news
        .slice(at, end)
        .every((node, offset) => classOf(language, node as New) === classOf(language, olds[oldAt + offset] as Old));
    if (isRenamed) {
      for (let offset = 0; offset <= end - at; offset++) keep(oldAt + offset, at + offset);
      for (let offset = 0; offset < end - at; offset++)
        twins.set(news[at + offset] as New, olds[oldAt + offset] as Old);
    } else {
      // A line may end after an opener or an operator, and start with a closer or a member: those keep their gaps.
      const holdsAfter = !isAtStart && endsLineFreely(language, at === 0 ? group.opener : news[at - 1]);
      const holdsBefore = news[end]?.tag !== undefined || startsLineFreely(language, news[end]);
      const isOneGap = oldEnd === oldAt || end === at;
      if (holdsAfter && !(isOneGap && holdsBefore && at > 0)) keep(oldAt, at);
      if (holdsBefore && !(isOneGap && holdsAfter && at === 0)) keep(oldEnd, end);
    }
    const [oldNode, node] = [olds[oldEnd], news[end]];
    if (oldNode && node) twins.set(node, oldNode);
    [oldAt, at] = [oldEnd + 1, end + 1];
  }
}

/** Tokens of one class can stand for each other at the end or the start of a line. */
function classOf(language: Language, { hole, token, group, isSeparator }: Node<Hole | Reference>): string {
  const table = language.expressions;
  if (group) return token.text;
  if (hole || /^(?:string|number)$/.test(token.kind) || (token.kind === 'word' && !isReserved(language, token.text)))
    return 'operand';
  if (isSeparator || table?.access.has(token.text)) return isSeparator ? ',' : '.';
  return token.kind === 'operator' || table?.binary.has(token.text)
    ? 'operator'
    : `keyword ${/^(?:return|throw|yield)$/.test(token.text)}`;
}

function endsLineFreely(language: Language, node: New | undefined): boolean {
  return (
    node !== undefined &&
    !node.hole &&
    (language.isText ||
      (node.token.kind === 'open' && !node.group) ||
      /^(?:operator|,|keyword false)$/.test(classOf(language, node)) ||
      node.token.text === '{')
  );
}

function startsLineFreely(language: Language, node: New | undefined): boolean {
  return (
    node !== undefined &&
    !node.hole &&
    (language.isText ||
      node.token.kind === 'close' ||
      /^(?:\.|keyword false)$/.test(classOf(language, node)) ||
      /^[<?:]/.test(node.token.text))
  );
}

/** The index pairs of a longest common subsequence, in which holes count most. */
function commonRun(
  olds: readonly Old[],
  news: readonly New[],
  isSame: (a: Old, b: New) => boolean,
): [number, number][] {
  const best = Array.from({ length: olds.length + 1 }, () => new Uint32Array(news.length + 1));
  const gain = (i: number, j: number): number =>
    isSame(olds[i], news[j]) ? (olds[i].hole || olds[i].group ? 4 : 1) + best[i + 1][j + 1] : 0;
  for (let i = olds.length - 1; i >= 0; i--)
    for (let j = news.length - 1; j >= 0; j--) best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], gain(i, j));
  const pairs: [number, number][] = [];
  for (let [i, j] = [0, 0]; i < olds.length && j < news.length; ) {
    if (gain(i, j) === best[i][j] && best[i][j] > 0) pairs.push([i++, j++]);
    else if (best[i + 1][j] >= best[i][j + 1]) i++;
    else j++;
  }
  return pairs;
}

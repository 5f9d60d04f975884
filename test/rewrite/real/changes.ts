// The changes that are tried. Each picks its nodes below a root, and gives:
//   holes          what `patternOf` must make a hole of, or leave
//   template       the pattern's pieces, changed
//   onTree         for each node, what stands for it in the changed tree; or, for a rename, `edit` on the text
import { argumentsIn, isArgument, isValue, statementsIn } from './roles';
import { nodesIn } from './trees';

const literal = (text, gap = '') => ({ text, gap });
const indexOf = (pieces, node) => pieces.findIndex((piece) => piece.node === node);

/** With other arguments, a C macro, a C++ declaration or PHP's `isset` would be other syntax. */
const takesFixedArguments = ({ macros }, { type, children }) =>
  type === 'init_declarator' ||
  macros.includes(children[0].text) ||
  /^(?:isset|empty|exit|die|make|new|\w+_cast)$/.test(children[0].text ?? children[0].children[0].text);

/** The lists of arguments that are all plain, as no named or spread one may change its place. */
const plainLists = (file, root) =>
  nodesIn(root)
    .filter((node) => node !== root && !takesFixedArguments(file, node.parent))
    .map(argumentsIn)
    .filter((items) => items.length && items.every(isValue));

function isWrappable(file, node) {
  if (isArgument(node))
    return !takesFixedArguments(file, node.parent.type === 'argument' ? node.parent.parent.parent : node.parent.parent);
  return node.field !== 'right' || node.parent.children[1].text !== 'instanceof';
}

export const CHANGES = {
  rename(_, root, random) {
    const names = nodesIn(root).filter(
      ({ type, text, named, parent }) =>
        named &&
        /identifier|^name$|^token$/.test(type) &&
        /^[a-z]\w{3,}$/.test(text ?? '') &&
        !/^(?:call|true|false|this|self|null|make)$/i.test(text) &&
        !/jsx_(?:open|clos)/.test(parent.type) &&
        !/^(?:variable_name|other)$/.test(parent.type),
    );
    const node = random.pick(names);
    const text = node && `${node.text.slice(0, -2)}${node.text.endsWith('zq') ? 'qz' : 'zq'}`;
    return (
      node && {
        holes: { kept: [node] },
        template: (pieces) => pieces.map((piece) => (piece.node === node ? { ...piece, text } : piece)),
        edit: { from: node.from, to: node.to, text },
      }
    );
  },

  wrap(file, root, random) {
    const node = random.pick(
      nodesIn(root)
        .slice(1)
        .filter((each) => isValue(each) && isWrappable(file, each)),
    );
    return (
      node && {
        holes: { forced: [node] },
        template: (pieces) =>
          pieces.flatMap((piece) =>
            piece.node === node ? [literal('wrapped(', piece.gap), { ...piece, gap: '' }, literal(')')] : piece,
          ),
        onTree: [[node, (own, { wrap }) => [wrap(own[0])]]],
      }
    );
  },

  swap(file, root, random) {
    const items = random.pick(plainLists(file, root).filter(({ length }) => length > 1));
    const a = items && random.pick(items);
    const b = items && random.pick(items.filter((item) => item !== a));
    return (
      items && {
        holes: { forced: [a, b] },
        template: (pieces) =>
          pieces.map((piece) =>
            piece.node === a || piece.node === b
              ? { ...pieces[indexOf(pieces, piece.node === a ? b : a)], gap: piece.gap }
              : piece,
          ),
        onTree: [
          [a, (_own, { outlineOf }) => outlineOf(b)],
          [b, (_own, { outlineOf }) => outlineOf(a)],
        ],
      }
    );
  },

  add(file, root, random) {
    const node = random.pick(plainLists(file, root).flat());
    const isAfter = random.below(2);
    const beside = (piece) =>
      isAfter ? [piece, literal(', added')] : [literal('added,', piece.gap), { ...piece, gap: ' ' }];
    return (
      node && {
        holes: { forced: [node] },
        template: (pieces) => pieces.flatMap((piece) => (piece.node === node ? beside(piece) : piece)),
        onTree: [[node, (own, { added }) => (isAfter ? [...own, added] : [added, ...own])]],
      }
    );
  },

  remove(file, root, random) {
    const node = random.pick(plainLists(file, root).flat());
    const template = (pieces) => {
      const at = indexOf(pieces, node);
      if (pieces[at - 1].text === ',') return pieces.toSpliced(at - 1, 2);
      const count = pieces[at + 1].text === ',' ? 2 : 1;
      return pieces.toSpliced(at, count + 1, { ...pieces[at + count], gap: pieces[at].gap });
    };
    return node && { holes: { forced: [node] }, template, onTree: [[node, () => []]] };
  },

  delete({ subject }, root) {
    // Without a declaration or the head of a block, no program would be valid.
    const isPlain =
      /^(?:expression_statement|call|function_call|call_statement|assignment(?:_statement)?|if(?:_statement)?|echo_statement)$/.test(
        root.type,
      );
    return (
      isPlain &&
      statementsIn(subject, root.parent).includes(root) && { holes: {}, template: () => [], onTree: [[root, () => []]] }
    );
  },
};

import { childrenOf, ownedBy, shipped } from '../subject';

const firstIn = (block) => block.namedChildren.find(({ type }) => type !== 'comment');

export default {
  language: 'python',
  extensions: 'py',
  grammar: shipped('python'),
  lists: ['argument_list', 'parameters', 'list', 'tuple', 'dictionary', 'set'],
  statementsIn: childrenOf('module block'),
  calls: ownedBy('call'),
  pairOf: (node) =>
    node.type === 'block' &&
    firstIn(node)?.startPosition.row > node.parent.children.findLast(({ type }) => type === ':').startPosition.row && {
      from: firstIn(node).startIndex,
      to: node.endIndex,
    },
};

import { childrenOf, ownedBy, shipped } from '../subject';

export default {
  language: 'python',
  extensions: 'py',
  grammar: shipped('python'),
  lists: ['argument_list', 'parameters', 'list', 'tuple', 'dictionary', 'set'],
  statementsIn: childrenOf('module block'),
  calls: ownedBy('call'),
  pairOf: (node) =>
    node.type === 'block' &&
    node.startPosition.row > node.parent.children.findLast(({ type }) => type === ':').startPosition.row && {
      from: node.namedChildren.find(({ type }) => type !== 'comment').startIndex,
      to: node.endIndex,
    },
};

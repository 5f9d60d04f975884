import { borrowed, childrenOf } from '../subject';

export default {
  language: 'r',
  extensions: 'r R',
  grammar: borrowed('r'),
  // No `lists`: this grammar's commas are nodes of the type `comma`, which `compareList` does not count.
  statementsIn: childrenOf('program braced_expression'),
  calls: (node) => node.type === 'arguments',
};

import { childrenOf, shipped } from '../subject';

export default {
  language: 'lua',
  extensions: 'lua',
  grammar: shipped('lua'),
  lists: ['arguments', 'parameters', 'table_constructor'],
  statementsIn: childrenOf('chunk block', /hash_bang/),
  calls: (node) => node.type === 'arguments',
  pairOf: (node) =>
    node.children.some(({ type }) => type === 'end' || type === 'until') && {
      from: node.children.find(({ type }) => type !== 'local').startIndex,
      to: node.children.find(({ type }) => type === 'end' || type === 'until').endIndex,
    },
};

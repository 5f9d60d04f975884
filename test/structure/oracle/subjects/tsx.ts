import { childrenOf, shipped, spanOf } from '../subject';

export default {
  language: 'tsx',
  extensions: 'tsx',
  grammar: shipped('tsx'),
  lists: ['arguments', 'formal_parameters', 'array', 'object'],
  typeArguments: ['type_arguments', 'type_parameters'],
  statementsIn: childrenOf('program statement_block class_body', /hash_bang/),
  calls: (node) => node.type === 'arguments' && node.parent.type === 'call_expression',
  pairOf: (node) => node.type === 'jsx_element' && spanOf(node),
};

import { childrenOf, shipped } from '../subject';

export default {
  language: 'rust',
  extensions: 'rs',
  grammar: shipped('rust'),
  lists: [
    'arguments',
    'parameters',
    'array_expression',
    'tuple_expression',
    'field_initializer_list',
    'field_declaration_list',
    'enum_variant_list',
    'use_list',
  ],
  typeArguments: ['type_arguments', 'type_parameters'],
  // An attribute is no statement: it goes with the one after it. A block's label is none either.
  statementsIn: childrenOf('source_file block declaration_list', /^(?:attribute_item|label|shebang)$/),
  calls: (node) => node.type === 'arguments',
  unread: ['token_tree', 'token_tree_pattern'],
};

import { borrowed, childrenOf, ownedBy } from '../subject';

export default {
  language: 'swift',
  extensions: 'swift',
  grammar: borrowed('swift'),
  lists: ['value_arguments', 'array_literal', 'dictionary_literal', 'tuple_expression', 'function_declaration'],
  typeArguments: ['type_arguments', 'type_parameters'],
  statementsIn: childrenOf('source_file statements class_body enum_class_body protocol_body', /shebang/),
  // The grammar does not nest the parentheses of an `#if`.
  unread: ['directive'],
  calls: ownedBy('call_suffix constructor_suffix'),
};

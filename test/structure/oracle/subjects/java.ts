import { childrenOf, shipped } from '../subject';

export default {
  language: 'java',
  extensions: 'java',
  grammar: shipped('java'),
  lists: 'argument_list formal_parameters array_initializer annotation_argument_list inferred_parameters'.split(' '),
  typeArguments: ['type_arguments', 'type_parameters'],
  statementsIn: childrenOf(
    'program block class_body constructor_body interface_body enum_body_declarations switch_block_statement_group',
    /switch_label/,
  ),
  calls: (node) => node.type === 'argument_list' && node.parent.type === 'method_invocation',
};

import { childrenOf, ownedBy, shipped } from '../subject';

export default {
  language: 'java',
  extensions: 'java',
  grammar: shipped('java'),
  lists: ['argument_list', 'formal_parameters', 'array_initializer'],
  typeArguments: ['type_arguments', 'type_parameters'],
  statementsIn: childrenOf('program block class_body constructor_body interface_body'),
  calls: ownedBy('method_invocation'),
};

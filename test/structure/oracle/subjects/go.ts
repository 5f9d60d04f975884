import { childrenOf, ownedBy, shipped } from '../subject';

export default {
  language: 'go',
  extensions: 'go',
  grammar: shipped('go'),
  lists: ['argument_list', 'parameter_list', 'literal_value'],
  statementsIn: childrenOf('source_file block statement_list', /^statement_list$/),
  calls: ownedBy('call_expression'),
};

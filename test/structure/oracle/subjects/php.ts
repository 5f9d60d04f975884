import { childrenOf, shipped } from '../subject';

export default {
  language: 'php',
  extensions: 'php',
  grammar: shipped('php'),
  lists: ['arguments', 'formal_parameters', 'array_creation_expression', 'list_literal', 'match_block'],
  // The page around the code is no statement, and nor is a label.
  statementsIn: (node) =>
    node.type === 'case_statement' || node.type === 'default_statement'
      ? node.namedChildren.filter(({ type }) => /_statement$/.test(type))
      : childrenOf('program compound_statement declaration_list colon_block', /^php_tag|^text|^named_label/)(node),
  calls: (node) => node.type === 'arguments' && /call_expression$/.test(node.parent.type),
  // A string is one token: no code is looked for in it.
  unread: ['encapsed_string', 'heredoc'],
};

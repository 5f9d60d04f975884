import { childrenOf, shipped } from '../subject';

export default {
  language: 'php',
  extensions: 'php',
  grammar: shipped('php'),
  lists: ['arguments', 'formal_parameters', 'array_creation_expression', 'list_literal', 'match_block'],
  // The page around the code is no statement, and nor is a label.
  statementsIn: (node) =>
    node.type === 'case_statement' || node.type === 'default_statement'
      ? node.namedChildren.filter(({ type }) => /(?<!label)_statement$/.test(type))
      : childrenOf('program compound_statement declaration_list colon_block', /^php_tag|^text|^named_label/)(node),
  // The grammar reads `exit(1)` as a call in an expression, but not as a statement. It is the same thing in both.
  calls: (node) =>
    node.type === 'exit_statement' ? undefined : node.type === 'arguments' && /call_expression$/.test(node.parent.type),
  pairOf(node) {
    const closer = [node.children, node.childForFieldName('body')?.children ?? []]
      .flat()
      .find(({ type }) => /^end(?:if|for|foreach|while|switch|declare)$/.test(type));
    return closer && node.type.endsWith('_statement') && { from: node.startIndex, to: closer.endIndex };
  },
  // A string is one token: no code is looked for in it.
  unread: ['encapsed_string', 'heredoc'],
};

import { childrenOf, shipped } from '../subject';

export default {
  language: 'csharp',
  extensions: 'cs',
  grammar: shipped('c-sharp'),
  lists:
    'argument_list parameter_list bracketed_argument_list initializer_expression attribute_argument_list tuple_expression'.split(
      ' ',
    ),
  typeArguments: ['type_argument_list', 'type_parameter_list'],
  // Directives and labels are no statements.
  statementsIn: (node) =>
    node.type === 'switch_section'
      ? node.namedChildren.filter(({ type }) => /_statement$|^block$/.test(type))
      : childrenOf('compilation_unit block declaration_list', /^preproc|^labeled_statement|^shebang/)(node),
  calls: (node) => node.type === 'argument_list' && node.parent.type === 'invocation_expression',
};

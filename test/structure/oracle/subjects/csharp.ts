import { childrenOf, shipped } from '../subject';

/** The grammar takes the pattern `Point(1, _)` for a constant that calls a method, which no constant can. */
function isMisread(node) {
  let at = node.parent;
  while (/^(?:invocation_expression|argument|argument_list)$/.test(at?.type)) at = at.parent;
  return at?.type === 'constant_pattern';
}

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
  calls: (node) =>
    isMisread(node) ? undefined : node.type === 'argument_list' && node.parent.type === 'invocation_expression',
};

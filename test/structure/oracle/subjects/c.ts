import { childrenOf, shipped } from '../subject';

const inBlocks = childrenOf(
  'translation_unit compound_statement field_declaration_list declaration_list',
  // Directives and labels are no statements.
  /^preproc|^case_statement|^labeled_statement|^access_specifier/,
);

/** Where the grammar, and not the structure, is wrong about a call. */
function isMisread(node) {
  // `offsetof` is a macro like any other, though the grammar has a node for it.
  if (node.type === 'offsetof_expression') return true;
  // It takes `A::~A() = default;` for an assignment to a call.
  if (node.parent.parent?.childForFieldName('right')?.text === 'default') return true;
  // It takes `class EXPORT A { A(); }` for a function named A, and the constructor for a call in its body.
  const owner = node.parent.parent?.parent?.parent;
  return owner?.type === 'function_definition' && owner.childForFieldName('declarator').type === 'identifier';
}

const shared = {
  lists: ['argument_list', 'parameter_list', 'initializer_list', 'enumerator_list'],
  statementsIn: (node) =>
    node.type === 'case_statement'
      ? node.namedChildren.filter(({ type }) => /(?<!labeled)_statement$|^declaration$/.test(type))
      : inBlocks(node),
  calls: (node) =>
    isMisread(node) ? undefined : node.type === 'argument_list' && node.parent.type === 'call_expression',
  unread: ['preproc_arg'],
};

export default [
  { ...shared, language: 'c', extensions: 'c', grammar: shipped('c') },
  {
    ...shared,
    language: 'cpp',
    extensions: 'cpp cc cxx h hpp tcc',
    grammar: shipped('cpp'),
    typeArguments: ['template_argument_list', 'template_parameter_list'],
  },
];

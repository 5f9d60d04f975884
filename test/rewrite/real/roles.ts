// What a node of a grammar's tree is, in any of the languages.
const ARGUMENTS = /^(?:arguments|argument_list)$/;
const VALUE =
  /^(?:identifier|name|constant|variable_name|instance_variable|attribute|subscript|call|method_invocation|field_access|array_access|element_reference|expression|number|integer|float|true|false|list|dictionary|array|object|hash|table_constructor|function_call|lambda|arrow_function|binary|unary|conditional|composite_literal)$|(?<!parenthesized|generator|yield|sequence|vararg|comma|assignment|initializer|return|break|continue|throw|let)_expression$|_operator$|(?<!func|compound)_literal$|^(?:encapsed_|template_)?string$/;
const OWNER_OF_LEFT = /binary|boolean_operator|comparison_operator/;
const NO_CODE =
  /type|pattern|import|annotation|attribute_item|decorator|preproc|parameter|^case_|template|class_definition|constant_expression|static_variable|const_element|property_element/;

export const isBlock = ({ blocks }, node) => node.named !== false && blocks.includes(node.type);

export const statementsIn = (subject, node) =>
  isBlock(subject, node)
    ? node.children.filter(
        ({ named, type }) =>
          named && !/^(?:php_tag|text|statement_list|rescue|ensure|else|label|heredoc_body)/.test(type),
      )
    : [];

/** PHP wraps each argument in a node. */
const bare = (node) => (node.type === 'argument' && node.children.length === 1 ? node.children[0] : node);

/** The arguments of a call, if `node` is its list in parentheses. */
export const argumentsIn = (node) =>
  ARGUMENTS.test(node.type) && node.children[0]?.text === '('
    ? node.children.filter(({ named }) => named).map(bare)
    : [];

export const isArgument = (node) =>
  argumentsIn(node.parent).includes(node) || (bare(node.parent) === node && node !== node.parent);

/** An expression whose value is used, so that a call may take its place. */
export function isValue(node) {
  const { parent, field, type, named } = node;
  if (!parent || !named || !VALUE.test(type)) return false;
  for (let outer = parent; outer && !/block|body|statement$|^module$/.test(outer.type); outer = outer.parent)
    if (NO_CODE.test(outer.type) || (outer.field === 'left' && !OWNER_OF_LEFT.test(outer.parent.type))) return false;
  if (isArgument(node) || OWNER_OF_LEFT.test(parent.type)) return true;
  if (parent.type === 'expression_list') return parent.field !== 'left' && parent.parent.type !== 'delete_statement';
  if (/^return/.test(parent.type)) return true;
  if (/^(?:value|right|condition|receiver)$/.test(field))
    return !NO_CODE.test(parent.type) && !/case|with_item|enumerator/.test(parent.type);
  return (
    /^(?:object|operand|table)$/.test(field) &&
    /^(?:call|function_call|call_expression|method_invocation|member_call_expression)$/.test(type)
  );
}

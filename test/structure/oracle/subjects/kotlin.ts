import { childrenOf, ownedBy, shipped } from '../subject';

const statementsIn = childrenOf('source_file block class_body lambda_literal', /^(?:lambda_parameters|shebang)$/);

/** The grammar may part a loop from a body on the next line, and `@Suppress("a")` from what it annotates. */
function isSplit(node) {
  if (node?.isExtra) return isSplit(node.previousNamedSibling);
  if (/^(?:for|while)_statement$/.test(node?.type)) return node.lastChild.type === ')';
  return (
    node?.type === 'annotated_expression' &&
    (isSplit(node.lastChild) || node.lastChild.type === 'parenthesized_expression')
  );
}

export default {
  language: 'kotlin',
  extensions: 'kt kts',
  grammar: shipped('kotlin'),
  lists: ['value_arguments', 'function_value_parameters', 'class_parameters'],
  // No `typeArguments`: the grammar often reads `f<T>(x)` and `f<T> { }` as two comparisons.
  statementsIn: (node) => statementsIn(node).filter((each) => !isSplit(each) && !isSplit(each.previousNamedSibling)),
  // In `this@Outer.f()`, the chain of names starts at a label, which is no callee.
  calls: (node) => (/^(?:this|super)@/.test(node.parent.text) ? undefined : ownedBy('call_expression')(node)),
};

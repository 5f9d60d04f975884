import { borrowed, childrenOf, ownedBy } from '../subject';

const COMPOUND =
  /^(?:(?:if|unless|while|until|for|foreach)_statement|function_definition|special_block|standalone_block)/;

const neighbour = (node, side) => (/comment|pod/.test(node[side]?.type) ? neighbour(node[side], side) : node[side]);
const isEnded = (node) => COMPOUND.test(node.type) || node.text.endsWith(';');

/** The grammar lets a `;` be left out, and so makes several statements of `print $a, $b;` and of `a => 1`. */
function isWhole(node) {
  const [before, after] = [neighbour(node, 'previousSibling'), neighbour(node, 'nextSibling')];
  return (!before || before.type === '{' || isEnded(before)) && (isEnded(node) || !after || /^[;}]$/.test(after.text));
}

export default {
  language: 'perl',
  extensions: 'pl pm',
  grammar: borrowed('perl'),
  statementsIn: (node) => childrenOf('source_file block', /pod/)(node).filter(isWhole),
  calls: ownedBy('call_expression_with_args_with_brackets call_expression_with_variable method_invocation'),
};

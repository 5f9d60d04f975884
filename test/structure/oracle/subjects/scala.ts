import { borrowed, childrenOf } from '../subject';

const statementsIn = childrenOf('compilation_unit block template_body', /^self_type$/);

/** In `{ a => b; c }`, the statements are those of the body. The grammar misreads `{ a: T => b }` as a typed `a`. */
function inLambda(node) {
  if (node.previousSibling?.type !== '{') return node;
  if (node.type !== 'lambda_expression') return /^\w+\s*:.*=>/.test(node.text) ? [] : node;
  const body = node.lastChild;
  return body.type === 'indented_block' ? body.namedChildren : body.isNamed ? body : [];
}

export default {
  language: 'scala',
  extensions: 'scala',
  grammar: borrowed('scala'),
  lists: ['arguments', 'parameters', 'class_parameters', 'tuple_expression', 'type_arguments'],
  statementsIn: (node) =>
    node.type === 'case_clause'
      ? node.childrenForFieldName('body').filter(({ isNamed }) => isNamed)
      : statementsIn(node).flatMap(inLambda),
  calls: (node) => node.type === 'arguments' && node.parent.type === 'call_expression',
};

import { borrowed, childrenOf } from '../subject';

const statementsIn = childrenOf('compilation_unit block template_body', /^self_type$/);

/** In `{ a => b; c }`, the statements are those of the body. The grammar misreads `{ a: T => b }` as a typed `a`. */
function inLambda(node) {
  if (node.previousSibling?.type !== '{') return node;
  if (node.type !== 'lambda_expression') return /^\w+\s*:.*=>/.test(node.text) ? [] : node;
  const body = node.lastChild;
  return body.type === 'indented_block' ? body.namedChildren : body.isNamed ? body : [];
}

/** The grammar may take an operator at a line's end for a postfix one, though its right operand follows. */
const isCut = (node) =>
  node?.type === 'postfix_expression'
    ? node.lastChild.type === 'operator_identifier'
    : node?.lastChild && isCut(node.lastChild);

export default {
  language: 'scala',
  extensions: 'scala',
  grammar: borrowed('scala'),
  lists: ['arguments', 'parameters', 'class_parameters', 'tuple_expression', 'type_arguments'],
  statementsIn: (node) =>
    node.type === 'case_clause'
      ? node.childrenForFieldName('body').filter(({ isNamed }) => isNamed)
      : statementsIn(node)
          .flatMap(inLambda)
          .filter((each) => !isCut(each) && !isCut(each.previousNamedSibling)),
  calls: (node) => node.type === 'arguments' && node.parent.type === 'call_expression',
};

import { childrenOf, shipped, spanOf } from '../subject';

const shared = {
  lists: 'arguments formal_parameters array object array_pattern object_pattern named_imports export_clause'.split(' '),
  statementsIn(node) {
    if (node.type === 'switch_case' || node.type === 'switch_default') return node.childrenForFieldName('body');
    return childrenOf('program statement_block class_body', /hash_bang|decorator|comment/)(node).map(withDecorators);
  },
  calls: (node) => node.type === 'arguments' && node.parent.type === 'call_expression',
};
const typed = {
  ...shared,
  lists: [...shared.lists, 'tuple_type', 'enum_body'],
  typeArguments: ['type_arguments', 'type_parameters'],
};
const pairOf = (node) => node.type === 'jsx_element' && spanOf(node);

/** TypeScript's grammar makes a method's decorators its siblings. */
function withDecorators(node) {
  let { startIndex } = node;
  for (let at = node.previousNamedSibling; /decorator|comment/.test(at?.type); at = at.previousNamedSibling)
    if (at.type === 'decorator') startIndex = at.startIndex;
  return { type: node.type, startIndex, endIndex: node.endIndex };
}

export default [
  { ...shared, language: 'javascript', extensions: 'js jsx mjs cjs', grammar: shipped('javascript'), pairOf },
  { ...typed, language: 'typescript', extensions: 'ts mts cts', grammar: shipped('typescript') },
  { ...typed, language: 'tsx', extensions: 'tsx', grammar: shipped('tsx'), pairOf },
];

import { childrenOf, shipped, spanOf } from '../subject';

const childrenIn = childrenOf(
  'program compound_statement do_group subshell if_statement elif_clause else_clause case_item',
  /_clause$/,
);

/** The tree leaves the `&` of a job out of its statement. */
const withAmpersand = ({ type, startIndex, endIndex, isExtra, nextSibling }) => ({
  type,
  startIndex,
  isExtra,
  endIndex: nextSibling?.type === '&' ? nextSibling.endIndex : endIndex,
});

function statementsIn(node) {
  if (node.firstChild.type === '((') return [];
  const patternEnd = node.type === 'case_item' ? node.children.find(({ type }) => type === ')').startIndex : -1;
  return childrenIn(node)
    .filter(({ startIndex }) => startIndex > patternEnd)
    .map(withAmpersand);
}

export default {
  language: 'bash',
  extensions: 'sh bash',
  grammar: shipped('bash'),
  statementsIn,
  pairOf: (node) => /^(?:if|case|while|for|c_style_for)_statement$/.test(node.type) && spanOf(node),
};

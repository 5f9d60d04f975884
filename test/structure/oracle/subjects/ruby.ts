import { childrenOf, shipped } from '../subject';

const BLOCKS =
  /^(?:if|unless|while|until|for|case|case_match|begin|method|singleton_method|class|singleton_class|module|do_block)$/;

/** The `end` of a loop belongs to its body's node. */
const closerOf = (node) =>
  (node.lastChild.type === 'do' ? node.lastChild : node).children.find(({ type }) => type === 'end');

const statementsIn = childrenOf(
  'program body_statement block_body then else ensure do begin',
  // These are clauses, and the text after a heredoc's line or `__END__`.
  /^(?:rescue|else|ensure|heredoc_body|uninterpreted|empty_statement)$/,
);

/** The tree puts a heredoc's body after the statement that ends its line. To us it is a part of that statement. */
function withHeredocs(node) {
  const { type, startIndex, isExtra } = node;
  let { endIndex } = node;
  for (let outer = node; outer && outer.endIndex <= endIndex; outer = outer.parent) {
    for (let next = outer.nextSibling; /^(?:heredoc_body|comment)$/.test(next?.type); next = next.nextSibling)
      if (next.type === 'heredoc_body') endIndex = next.endIndex;
  }
  return { type, startIndex, endIndex, isExtra };
}

export default {
  language: 'ruby',
  extensions: 'rb rake gemspec',
  grammar: shipped('ruby'),
  lists: ['argument_list', 'method_parameters', 'array', 'hash'],
  statementsIn: (node) => statementsIn(node).map(withHeredocs),
  calls: (node) => node.type === 'argument_list',
  pairOf: (node) => BLOCKS.test(node.type) && closerOf(node) && { from: node.startIndex, to: closerOf(node).endIndex },
};

// A tree as text, without what a rewrite is free to choose: parentheses that only group, commas and semicolons.
import { nodesIn } from './trees';

const GROUPING = /^(?:parenthesized_|ParenthesizedExpression|ParenExpr)/;

/** The reader of the trees that a subject's results are judged by. */
export const readerOf = (subject) => subject.own ?? subject.read;

/** `changes` maps a node to a function from its own outline to the new one. */
export function outline(subject, node, changes = new Map()) {
  const parts = node.children.flatMap((child) =>
    GROUPING.test(node.type) && /^[()]$/.test(child.text) ? [] : outline(subject, child, changes),
  );
  if (node.type === 'block' && node.isExact && !parts.length) parts.push(subject.emptyBlock);
  // Grammars leave out a block that is empty, and may wrap a lone node in another.
  const isTransparent = GROUPING.test(node.type) || (!node.isExact && parts.length < 2);
  const own =
    node.text !== undefined
      ? [node.text].filter((text) => !/^[,;]$/.test(text))
      : isTransparent
        ? parts
        : [`${node.type}(${parts.join(' ')})`];
  return changes.get(node)?.(own) ?? own;
}

/** The outermost node that has this span, but for a statement where an expression is meant. */
export const nodeAt = (root, { from, to, type }) =>
  nodesIn(root).find(
    (node) =>
      node.from === from &&
      node.to === to &&
      node.parent &&
      (/statement|^call$|^assignment$/.test(type) || !/^Expr(?:essionStatement|Stmt)?\b/.test(node.type)) &&
      !/^(?:block|statement_list|body_statement|block_body|argument_list|expression_list|then)$/.test(node.type),
  );

/** How `wrapped(…)` and `added` look in a subject's outlines. */
export function snippetsOf(subject, name) {
  const of = (code) => {
    const from = subject.snippet.indexOf('…');
    const root = readerOf(subject)(subject.snippet.replace('…', code), name);
    return outline(subject, nodeAt(root, { from, to: from + code.length, type: '' }))[0];
  };
  const [added, call] = [of('added'), of('wrapped(added)')];
  return { added, wrap: (inner) => call.replace(added, () => inner) };
}

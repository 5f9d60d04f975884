import { shipped } from '../subject';

/** An entry that starts a line and goes on below it. Its body starts on the next line of its own. */
function pairOf(node) {
  if (!/^block_(?:mapping_pair|sequence_item)$/.test(node.type)) return undefined;
  const { startIndex, startPosition, text } = node;
  for (let outer = node.parent; outer?.startPosition.row === startPosition.row; outer = outer.parent)
    if (outer.startIndex < startIndex && /^block_(?:mapping_pair|sequence_item)$/.test(outer.type)) return undefined;
  for (const { index, 0: space } of text.matchAll(/\n\s*(?=\S)/g)) {
    const from = startIndex + index + space.length;
    if (startsLine(node.descendantForIndex(from, from + 1), from)) return { from, to: endOf(node) };
  }
  return undefined;
}

/** A comment is no line, and one in brackets or in a scalar goes on with the line before. */
function startsLine(leaf, from) {
  for (let node = leaf; node; node = node.parent)
    if (/^flow_(?:sequence|mapping)$|(?:quote|plain)_scalar$/.test(node.type) && node.startIndex < from) return false;
  return leaf.type !== 'comment';
}

/** Without the comments and blank lines that the grammar adds to an entry. */
function endOf(node) {
  const last = node.type !== 'block_scalar' && node.children.findLast(({ type }) => type !== 'comment');
  return last ? endOf(last) : node.startIndex + node.text.trimEnd().length;
}

export default {
  language: 'yaml',
  extensions: 'yaml yml',
  grammar: shipped('yaml'),
  lists: ['flow_sequence', 'flow_mapping'],
  pairOf,
};

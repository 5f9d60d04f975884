import { shipped, spanOf } from '../subject';

const OPTIONAL_END =
  /^(?:p|li|dt|dd|rt|rp|option|optgroup|caption|colgroup|thead|tbody|tfoot|tr|td|th|head|body|html)$/;

const nameOf = (node) => (node.type === 'element' ? node.firstChild.firstNamedChild.text.toLowerCase() : '');

/** The standard says that these hold only text, but the grammar reads tags there. */
function isInText(node) {
  for (let outer = node.parent; outer; outer = outer.parent)
    if (/^(?:textarea|title)$/.test(nameOf(outer))) return true;
  return false;
}

function pairOf(node) {
  if (!/^(?:script_|style_)?element$/.test(node.type) || isInText(node)) return undefined;
  if (node.lastChild.type === 'end_tag') return spanOf(node);
  if (node.firstChild.type !== 'start_tag' || !OPTIONAL_END.test(nameOf(node))) return undefined;
  // The standard ends an option at the next one, but the grammar nests them.
  const next = nameOf(node) === 'option' && node.children.find((child) => nameOf(child) === 'option');
  return { from: node.startIndex, to: next ? next.startIndex : node.endIndex };
}

export default { language: 'html', extensions: 'html', grammar: shipped('html'), pairOf };

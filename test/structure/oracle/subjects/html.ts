import { shipped, spanOf } from '../subject';

export default {
  language: 'html',
  extensions: 'html',
  grammar: shipped('html'),
  pairOf: (node) => /^(?:script_|style_)?element$/.test(node.type) && node.lastChild.type === 'end_tag' && spanOf(node),
};

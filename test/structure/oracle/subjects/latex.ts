import { borrowed, spanOf } from '../subject';

export default {
  language: 'latex',
  extensions: 'tex',
  grammar: borrowed('latex'),
  pairOf: (node) => /_environment$/.test(node.type) && spanOf(node),
};

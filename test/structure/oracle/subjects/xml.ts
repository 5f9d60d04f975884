import { borrowed, spanOf } from '../subject';

export default {
  language: 'xml',
  extensions: 'xml svg xsd xsl plist csproj',
  grammar: borrowed('xml'),
  pairOf: (node) => node.type === 'element' && node.lastChild.type === 'ETag' && spanOf(node),
};

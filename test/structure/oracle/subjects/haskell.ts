import { borrowed, childrenOf } from '../subject';

export default {
  language: 'haskell',
  extensions: 'hs',
  grammar: borrowed('haskell'),
  lists: ['tuple', 'list', 'exports', 'import_list'],
  statementsIn: childrenOf('imports declarations do', /^(?:pragma|haddock|cpp)$/),
};

import { borrowed } from '../subject';

export default {
  language: 'clojure',
  extensions: 'clj cljs cljc edn',
  grammar: borrowed('clojure'),
};

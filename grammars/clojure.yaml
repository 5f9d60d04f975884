languages:
  - id: clojure
    extends: lisp
    aliases: [clojurescript, clj, edn]
    files: ["*.clj", "*.cljs", "*.cljc", "*.edn", "*.bb"]
    comments:
      - { open: ";" }
    plain: ['\\.']
    brackets: ["()", "[]", "{}"]
    keywords: cond def defmacro defn do false fn if let loop nil ns recur true when

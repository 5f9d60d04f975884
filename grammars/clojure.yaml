languages:
  - id: clojure
    extends: lisp
    linguist: [Clojure, edn]
    aliases: [clojurescript, clj]
    files: ["*.bb"]
    comments:
      - { open: ";" }
      - { start: '#!(?<!\S#!)' }
    plain: ['\\.']
    brackets: ["()", "[]", "{}"]
    keywords: cond def defmacro defn do false fn if let loop nil ns recur true when

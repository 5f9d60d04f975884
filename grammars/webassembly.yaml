languages:
  - id: webassembly
    linguist: [WebAssembly]
    aliases: [wat]
    comments:
      - { open: ";;" }
      - { open: "(;", close: ";)", nested: true }
    strings:
      - { open: '"', close: '"', escape: '\' }
    brackets: ["()"]
    wordChars: $.
    pairing: paint
    directives: '^;;\s*(?:RUN|CHECK[\w-]*):|^;;@'
    keywords: >-
      block br br_if call data elem else end export func global if import local loop memory module mut param result
      return start table then type
    blocks:
      # The folded forms, in parentheses, have no end.
      - open: '(?<![^\s)])(?:block|loop|if|try|try_table)(?![^\s(])'
        middle: '(?<![^\s)])(?:else|catch|catch_all)(?![^\s(])'
        close: '(?<![^\s)])end(?![^\s)])'
    indentUnit: "  "
    expressions: false

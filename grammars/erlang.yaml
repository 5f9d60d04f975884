languages:
  - id: erlang
    linguist: [Erlang]
    comments:
      - { open: "%" }
    strings:
      - { start: '(?:~[a-zA-Z]?)?(?<quotes>"(?<!"")"{2,})(?=\s*$)', end: '^\s*\k<quotes>', multiline: true }
      - { open: '"', close: '"', escape: '\', skip: '\\\^.', multiline: true }
      - { open: "'", close: "'", escape: '\', skip: '\\\^.', multiline: true }
      - { match: '\$(?:\\\^.|\\.|.)' }
      - { match: '~[a-zA-Z]?(?:\([^)]{0,1000}\)|\[[^\]]{0,1000}\]|\{[^}]{0,1000}\}|/[^/]*/|\|[^|]*\|)' }
    wordChars: "@"
    pairing: paint
    directives: '^%%!|^%+\s*(?:elp:|erlfmt[-:]|elvis:)|coding\s*[:=]'
    keywords: >-
      after and andalso band begin bnot bor bsl bsr bxor case catch div else end fun if maybe not of or orelse receive
      rem try when xor
    blocks:
      # fun a/1 has no end, and nor has a type, fun((a) -> b) or fun().
      - open: '\b(?<![-?])(?:begin|case|if|receive|try|maybe(?=\s*$)|fun(?=\s*(?:$|(?:[A-Z_]\w*\s*)?\((?!\s*\(|\)\s*(?!->|when\b|\s|$)))))\b'
        middle: '\bafter\b'
        close: '\bend\b'
    dialects: [erlang]
    lists: { brackets: "([{" }
    # The head of a clause looks like a call.
    expressions:
      { access: ":", opens: "= ->", closes: of end ., declares: "- ?", continues: "", traits: [call-patterns] }

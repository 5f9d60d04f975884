languages:
  - id: rust
    linguist: [Rust]
    aliases: [rustic]
    files: ["*.rs"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/", nested: true }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { start: '\b[bc]?r(?<hashes>#*)"', end: '"\k<hashes>', multiline: true }
      # One character between the quotes, so a lifetime is none.
      - { match: '''(?:[^''\\]|\\(?:u\{[^}]*\}|x..|.))''' }
    directives: '^//(?:/(?!/)|!)|^/\*(?:\*(?![*/])|!)'
    keywords: >-
      as async await break const continue crate dyn else enum extern false fn for if impl in let loop match mod move mut
      pub ref return self Self static struct super trait true type unsafe use where while
    dialects: [rust]
    grammar: rust
    nodes:
      lists: [field_initializer_list, field_declaration_list, enum_variant_list, use_list, struct_pattern]
      calls: [call_expression, macro_invocation]
      opaque: [token_tree]
    lists: { trailingComma: "([{", padded: "{", oneTuples: true }
    expressions:
      operators:
        - right = += -= *= /= %= &= |= ^= <<= >>=
        - none .. ..=
        - left ||
        - left &&
        - none == != < > <= >=
        - left |
        - left ^
        - left &
        - left << >>
        - left + -
        - left * / %
        - left as
        - prefix ! - * & && mut
      access: ". ::"
      postfix: "?"
      opens: "= += -= *= /= %= &= |= ^= <<= >>= => : return break if while match in"
      closes: "{ =>"
      declares: fn struct
      values: true false self Self crate super
      unmixed: ["as <", "as <<"]
      traits: [call-patterns, generics, macro-calls, braces-in-conditions, field-calls]

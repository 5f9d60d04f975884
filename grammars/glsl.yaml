languages:
  - id: glsl
    linguist: [GLSL]
    files: ["*.frag"]
    comments:
      - { open: "//", continuation: '\' }
      - { open: "/*", close: "*/" }
    strings:
      # Only an #include or a debugging extension has one.
      - { match: '"[^"]*"' }
    preprocessor: true
    pairing: paint
    directives: '^/[/*]\s*clang-format o'
    keywords: >-
      attribute bool break buffer case centroid coherent const continue default discard do double else false flat
      float for highp if in inout int invariant layout lowp mediump noperspective out patch precise precision readonly
      restrict return shared smooth struct subroutine switch true uint uniform varying void volatile while writeonly
    dialects: [c, c-family]
    expressions:
      operators:
        - right = += -= *= /= %= &= |= ^= <<= >>=
        - "right ? :"
        - left ||
        - left ^^
        - left &&
        - left |
        - left ^
        - left &
        - none == != < > <= >=
        - left << >>
        - left + -
        - left * / %
        - prefix ! ~ + - ++ --
      postfix: ++ --
      opens: = += -= *= /= %= &= |= ^= <<= >>= ? return case else do
      closes: ":"
      values: true false
      callees: bool double float int uint
      notCallees: defined
      continuation: '\\[ \t]*(?:\r\n|\r|\n)'

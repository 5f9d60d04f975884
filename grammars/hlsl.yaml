languages:
  - id: hlsl
    linguist: [HLSL]
    files: ["*.fx"]
    comments:
      - { open: "//", continuation: '\' }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
    preprocessor: true
    pairing: paint
    directives: '^/[/*]\s*clang-format o'
    keywords: >-
      bool break case cbuffer centroid class column_major const continue default discard do double else extern false
      float for groupshared half if in inline inout int interface linear namespace nointerpolation noperspective out
      packoffset pass precise register return row_major shared static struct switch tbuffer technique true typedef
      uint uniform void volatile while
    dialects: [c, c-family]
    expressions:
      operators:
        - right = += -= *= /= %= &= |= ^= <<= >>=
        - "right ? :"
        - left ||
        - left &&
        - left |
        - left ^
        - left &
        - none == != < > <= >=
        - left << >>
        - left + -
        - left * / %
        - prefix ! ~ + - ++ --
      access: ". ::"
      postfix: ++ --
      opens: = += -= *= /= %= &= |= ^= <<= >>= ? return case else do
      closes: ":"
      values: true false
      callees: bool double float half int uint
      notCallees: defined unroll domain partitioning outputtopology outputcontrolpoints patchconstantfunc maxtessfactor maxvertexcount instance shader RootSignature
      continuation: '\\[ \t]*(?:\r\n|\r|\n)'
      traits: [casts, generics]

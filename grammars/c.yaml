languages:
  - id: c
    linguist: [C]
    comments:
      - { open: "//", continuation: '\' }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      # Not the separator in 1'000, nor an apostrophe in the text of an #error.
      - { match: '''(?<!\b\d[\w'']{0,160}'')(?:[^''\\]|\\.){1,10}''' }
    preprocessor: true
    directives: '^/[/*]\s*(?:NOLINT|clang-format o|IWYU pragma|cppcheck-suppress|LCOV_EXCL|(?:(?:ELSE|[Ee]lse|INTENTIONAL(?:LY)?|[Ii]ntentional(?:ly)?),? )?(?:FALLS?|[Ff]alls?)[ -]?(?:THROUGH|THRU|[Tt]hrough|[Tt]hru)[\s.!]*(?:-.*|\*/)?$)'
    keywords: >-
      auto bool break case char const continue default do double else enum extern false float for goto if inline int
      long nullptr register restrict return short signed sizeof static struct switch true typedef union unsigned void
      volatile while
    dialects: [c, c-family]
    grammar: c
    nodes:
      lists: [initializer_list, enumerator_list]
      calls: [call_expression]
      opaque: [preproc_arg]
      ambiguous: [macro_type_specifier, type_descriptor, parameter_declaration, declaration, attribute]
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
        - prefix ! ~ + - * & ++ -- sizeof
      access: . ->
      postfix: ++ --
      opens: = += -= *= /= %= &= |= ^= <<= >>= ? return case else do
      closes: ":"
      values: true false nullptr
      notPositional: '^\{|\.\.\.$|^__VA_ARGS__$|^(?:const|struct|enum|union|unsigned|signed|void|char|short|int|long|float|double)\b(?!\s*[({])'
      continuation: '\\[ \t]*(?:\r\n|\r|\n)'
      notCallees: defined
      traits: [casts]

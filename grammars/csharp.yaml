languages:
  - id: csharp
    linguist: ["C#"]
    aliases: [cs, c_sharp]
    files: ["*.cs"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: '@"', close: '"', escape: '"', multiline: true }
      - { open: '$"', close: '"', escape: '\', skip: '\{\{', interpolation: ["{", "}"], format: ":" }
      - {
          start: '\$@"|@\$"',
          close: '"',
          escape: '"',
          skip: '\{\{',
          interpolation: ["{", "}"],
          format: ":",
          multiline: true,
        }
      # In a raw string, code stands in as many braces as the string has dollars.
      - { start: '(?:\$(?<!\$\$)\${3,})?(?<quotes>"{3,})', <<: &raw { end: '\k<quotes>', multiline: true } }
      - { start: '\$(?<quotes>"{3,})', interpolation: ["{", "}"], format: ":", <<: *raw }
      - { start: '\$\$(?<quotes>"{3,})', interpolation: ["{{", "}}"], skip: '\{(?=\{\{)', format: ":", <<: *raw }
      - { start: '\$\$\$(?<quotes>"{3,})', interpolation: ["{{{", "}}}"], skip: '\{(?=\{{3})', format: ":", <<: *raw }
      - { match: '''(?:[^''\\]|\\.[^'']{0,8})''' }
    preprocessor: true
    keywords: >-
      abstract as await base bool break byte case catch char checked class const continue decimal default delegate do
      double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface
      internal is lock long namespace new null object operator out override params private protected public readonly
      ref return sbyte sealed short sizeof static string struct switch this throw true try typeof uint ulong unchecked
      unsafe ushort using var virtual void volatile while
    dialects: [csharp, c-family]
    grammar: c-sharp
    nodes:
      lists:
        [initializer_expression, enum_member_declaration_list, anonymous_object_creation_expression, switch_expression]
      calls: [invocation_expression]
    lists: { padded: "{" }
    expressions:
      operators:
        - right = += -= *= /= %= &= |= ^= <<= >>= ??= =>
        - "right ? :"
        - right ??
        - left ||
        - left &&
        - left |
        - left ^
        - left &
        - none == != < > <= >=
        - left << >>
        - left + -
        - left * / %
        - prefix ! ~ + - ++ -- await new
      access: ". ?. -> ::"
      postfix: ++ -- !
      opens: = += -= *= /= %= &= |= ^= <<= >>= ??= => ? return throw case else do in
      closes: ":"
      declares: new operator
      values: true false null this base string int long double char bool decimal float object byte
      notPositional: '^(?:ref|out|in)\s|^\w+\s*:(?!:)'
      notCallees: this base
      traits: [casts, generics, optional-chains, no-expression-statements]

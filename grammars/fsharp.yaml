languages:
  - id: fsharp
    linguist: ["F#"]
    files: ["*.fs"]
    comments:
      - { open: "//" }
      # (*) is the operator.
      - { start: '\(\*(?!\))', close: "*)", skip: '\(\*\)|"(?<!\\")(?:[^"\\]|\\.)*"', nested: true }
    strings:
      - { start: '\${0,20}"""', close: '"""', multiline: true }
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { open: '@"', close: '"', escape: '"', multiline: true }
      - { open: '$"', close: '"', escape: '\', skip: '\{\{', multiline: true, interpolation: ["{", "}"], format: ":" }
      - start: '\$@"|@\$"'
        close: '"'
        escape: '"'
        skip: '\{\{'
        multiline: true
        interpolation: ["{", "}"]
        format: ":"
      - { match: '''(?<![\w'']'')(?:[^''\\]|\\(?:\d{3}|[uUx][\da-fA-F]+|.))''' }
    plain:
      - "``.+?``"
    wordChars: "'"
    preprocessor: true
    pairing: paint
    directives: '^//\s*(?:fsharplint:|fantomas)'
    keywords: >-
      abstract and as assert base begin class default delegate do done downcast downto elif else end exception extern
      false finally for fun function if in inherit inline interface internal lazy let match member module mutable
      namespace new null of open or override private public rec return static struct then to true try type upcast use
      val when while with yield
    blocks:
      - open: '\b(?:begin|class|struct|interface)\b(?!'')(?<!:\s*\w+)(?=\s*(?:$|//|end\b))|\bbegin\b(?!'')'
        close: '\bend\b(?!'')'
        optional: true
    indentation: true
    dialects: [fsharp, curried]
    # In square brackets a comma makes a tuple, and where a line starts decides what it belongs to.
    lists: { brackets: "(", breaks: false }
    # A case in a pattern, and a member, look like calls.
    expressions:
      {
        operators: [left + -, left * /],
        opens: "-> <- then else",
        closes: then else with,
        declares: let rec and member type,
        values: true false null,
        traits: [juxtaposition, line-ends, call-patterns],
      }

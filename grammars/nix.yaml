languages:
  - id: nix
    linguist: [Nix]
    comments:
      - { open: "#" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\', skip: '\$\$', multiline: true, interpolation: ["${", "}"] }
      - start: '''''(?<![\w'']'''')'
        close: "''"
        skip: '''''''|''''\$|''''\\.|\$\$'
        multiline: true
        interpolation: ["${", "}"]
      # A bare URL may hold a // or a quote.
      - { match: '\b[a-zA-Z][\w+.-]{0,20}://[\w%/?:@&=+$,.!~*''-]+' }
      # A path: no name in it is a variable.
      - { match: '(?<![\w''.+/~-])(?:~|[\w.+-]*)(?:/[\w.+-]+)+|<[\w.+-]+(?:/[\w.+-]+)*>' }
    wordChars: "'"
    wordTail: '[\w''-]+'
    pairing: paint
    directives: '^#!|^#\s*(?:deadnix:|nixfmt:)'
    keywords: assert else if in inherit let or rec then with
    blocks:
      - { open: '\blet\b(?<![-.'']let)(?![-'']|\s*\{)', close: '\bin\b(?<![-.'']in)(?![-''])' }
    dialects: [nix]
    indentUnit: "  "
    # Spaces part a list's items, and semicolons a set's.
    lists: { brackets: "" }
    expressions:
      operators:
        - right ->
        - left ||
        - left &&
        - none == !=
        - none < > <= >=
        - right //
        - prefix !
        - left + -
        - left * /
        - right ++
        - prefix -
      opens: "= if then else in assert with"
      closes: then else
      ownBrackets: ": if let with assert or ?"
      continues: ""
      traits: [juxtaposition]

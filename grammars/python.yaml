languages:
  - id: python
    linguist: [Python]
    comments:
      - { open: "#" }
    strings:
      - start: '(?<quote>"""|'''''')(?<=\b(?:[fFtT][rR]?|[rR][fFtT])...)'
        multiline: true
        <<: &formatted
          prefix: "[fFtT][rR]?|[rR][fFtT]"
          end: '\k<quote>'
          skip: '\{\{|\\N\{[A-Z][A-Z\d -]+\}|\\[^{]'
          continuation: '\'
          interpolation: ["{", "}"]
          format: ":"
      - start: '(?<quote>["''])(?<=\b(?:[fFtT][rR]?|[rR][fFtT]).)'
        <<: *formatted
      - { open: '"""', close: '"""', multiline: true, <<: &plain { prefix: "[rRbBuU]{1,2}", escape: '\' } }
      - { open: "'''", close: "'''", multiline: true, <<: *plain }
      - { open: '"', close: '"', <<: *plain }
      - { open: "'", close: "'", <<: *plain }
    directives: '#\s*(?:type:|noqa|NOQA|nosec|pragma:|pylint:|pyright:|pyre-|mypy:|ruff:|flake8:|fmt:|isort:|yapf:|cython:|distutils:|buildifier:)|^# ?%%'
    keywords: >-
      False None True and as assert async await break class continue def del elif else except finally for from global if
      import in is lambda nonlocal not or pass raise return try while with yield
    indentation: true
    dialects: [python]
    emptyBlock: pass
    grammar: python
    nodes: { calls: [call] }
    lists: { trailingComma: "([{", oneTuples: true }
    expressions:
      operators:
        - none if right else
        - left or
        - left and
        - prefix not
        - none in not~in is is~not < > <= >= == !=
        - left |
        - left ^
        - left &
        - left << >>
        - left + -
        - left * / // % @
        - prefix + - ~
        - right **
        - none prefix await
      opens: "= += -= *= /= //= %= **= @= &= |= ^= <<= >>= := : -> return yield from raise assert if elif while with except"
      closes: ": for async as from"
      bareLists: "= += return yield"
      declares: def class
      values: True False None
      ownBrackets: ":= yield for"
      misparsed: "| ^ & not await ** if else"
      notPositional: '^\*|^\w+\s*=(?!=)'
      continuation: '\\(?:\r\n|\r|\n)'
      continues: elif else except finally
      traits: [line-ends-outside-brackets, strict-lines, call-patterns]
rules:
  - id: trailing-comma
    languages: [python]
    start: '(?<=^[ \t]{0,200})(?!__\w+__\s*=)[\w.]+[ \t]*=(?![=\s]*[*=])'
    end: '(?<comma>,)(?=\s*(?:#|$))|[,;]|$'
    balanced: true
    inside: code
    within: none
    # A starred value needs its comma.
    where: { body: '^(?!.*(?:=|\byield)\s*\*)' }
    unless: meant-tuple
    at: comma
    captures: { comma: error }
    message: this comma makes the value a tuple; write (value,) if that is meant
    fix: ""
    title: Remove the trailing comma
    examples:
      - { file: a.py, text: "x = f(1, 2),\ny = 1, 2,\nz = (1,)\n", fixed: "x = f(1, 2)\ny = 1, 2,\nz = (1,)\n" }

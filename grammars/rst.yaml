languages:
  - id: rst
    linguist: [reStructuredText]
    aliases: [rest]
    files: ["*.rest"]
    countsAs: [text]
    prose: true
    comments:
      # Whatever starts with `..` and is no directive, target, footnote or substitution, with the lines indented below it.
      - start: '^(?<indent> *)\.\. +(?![_\[|]|[\w:+.-]+ ?::)(?=\S)'
        end: '^(?!\k<indent>[ \t]|[ \t]*$)'
        endless: true
    # A comment also ends the list or the quotation before it, and one in a literal block is that block's text.
    directives: "^"
rules:
  - id: embedded-code
    languages: [rst]
    start: '^(?<indent> *)\.\. +(?:code-block|code|sourcecode)::[ \t]*(?<language>[\w+#-]*).*(?:\n +:[\w-]+:.*)*'
    end: '^(?!\k<indent>[ \t]|[ \t]*$)'
    maxLines: 10
    embed: ":[language]"
    embedding: prose
    examples:
      - { file: a.rst, text: ".. code:: c\n\n  f();\nText\n", finds: [".. code:: c\n\n  f();\n"] }

  - id: rst-section
    yields: true
    languages: [rst]
    builtin: underlined-section
    fold: true
    symbol: true
    examples:
      - { file: a.rst, text: "A\n-\n\nB\n=\n\nC\n-\n", finds: ["A\n-\n\nB\n=\n\n", "B\n=\n\n", "C\n-\n"] }

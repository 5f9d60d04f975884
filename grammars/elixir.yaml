languages:
  - id: elixir
    linguist: [Elixir]
    files: ["*.ex"]
    comments:
      - { open: "#" }
    strings:
      - start: '(?:~[a-z])?(?<quote>"""|'''''')'
        end: '^\s*\k<quote>'
        suffix: &modifiers "[a-zA-Z]+"
        escape: '\'
        multiline: true
        interpolation: ["#{", "}"]
      - { start: '(?<quote>["''])', end: '\k<quote>', escape: '\', multiline: true, interpolation: ["#{", "}"] }
      # A sigil in capitals has no code inside. Brackets do not nest in any.
      - { start: '~[A-Z][A-Z\d]*(?<quote>"""|'''''')', end: '^\s*\k<quote>', suffix: *modifiers, multiline: true }
      - start: '~[a-z](?<quote>["''/|(\[{<])'
        interpolation: ["#{", "}"]
        <<: &sigil { mirrored: true, suffix: *modifiers, escape: '\', multiline: true }
      - start: '~[A-Z][A-Z\d]*(?<quote>["''/|(\[{<])'
        <<: *sigil
      - { match: '\?(?<![\p{L}\p{N}_]\?)(?:\\.|\S)' }
    wordSuffixes: "?!"
    pairing: paint
    directives: '^#\s*(?:credo:|coveralls-ignore|sobelow_skip)'
    keywords: >-
      after alias and case catch cond def defdelegate defguard defimpl defmacro defmacrop defmodule defp defprotocol
      defstruct do else end false fn for if import in nil not or quote raise receive require rescue true try unless
      use when with
    blocks:
      - open: '\b(?<![.:@])(?:do|fn)\b(?![:?!])'
        middle: '\b(?<![.:@])(?:else|rescue|catch|after)\b(?![:?!])'
        close: '\b(?<![.:@])end\b(?![:?!])'
    indentUnit: "  "
    lists: { brackets: "([{" }
    expressions:
      opens: "= ->"
      closes: do end
      declares: def defp defmacro defmacrop defguard defguardp defdelegate spec callback type typep opaque
      # A pipe gives the call after it one more argument.
      needsCall: "|>"
      ownBrackets: "|>"
      values: true false nil
      notPositional: '^[\w?!]+:\s'
      continues: ""
      traits: [line-ends, command-calls]
    dialects: [elixir, bare-calls]

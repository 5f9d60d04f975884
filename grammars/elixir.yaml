languages:
  - id: elixir
    linguist: [Elixir]
    files: ["*.ex"]
    comments:
      - { open: "#" }
    strings:
      - start: '(?:~[a-z])?(?<quote>"""|'''''')'
        end: '^\s*\k<quote>'
        escape: '\'
        multiline: true
        interpolation: ["#{", "}"]
      - { start: '(?<quote>["''])', end: '\k<quote>', escape: '\', multiline: true, interpolation: ["#{", "}"] }
      - { start: '~[A-Z][A-Z\d]*(?<quote>"""|'''''')', end: '^\s*\k<quote>', multiline: true }
      # Each empty group says which bracket opened the sigil. One in capitals has no code inside.
      - start: '~[a-z](?:(?<quote>["''/|])|(?<round>)\(|(?<square>)\[|(?<curly>)\{|(?<angle>)<)'
        end: '\k<quote>|\k<round>\)|\k<square>\]|\k<curly>\}|\k<angle>>'
        escape: '\'
        multiline: true
        interpolation: ["#{", "}"]
      - start: '~[A-Z][A-Z\d]*(?:(?<quote>["''/|])|(?<round>)\(|(?<square>)\[|(?<curly>)\{|(?<angle>)<)'
        end: '\k<quote>|\k<round>\)|\k<square>\]|\k<curly>\}|\k<angle>>'
        escape: '\'
        multiline: true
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
    dialects: [bare-calls]

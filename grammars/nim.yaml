languages:
  - id: nim
    linguist: [Nim]
    comments:
      - { open: "#" }
      - { open: "#[", close: "]#", nested: true }
      - { open: "##[", close: "]##", nested: true }
    strings:
      - { open: '"""', end: '"{3,}', prefix: '\w+', multiline: true }
      # After a name, a string is raw.
      - { start: '"(?<=\w")(?!"")', close: '"', escape: '"', prefix: '\w+' }
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?<!\w'')(?:[^''\\]|\\(?:\w+|.))''' }
    plain:
      - "`[^`]+`"
    pairing: paint
    directives: "^#[?!]"
    keywords: >-
      addr and as asm bind block break case cast concept const continue converter defer discard distinct div do elif
      else end enum except export finally for from func if import in include interface is isnot iterator let macro
      method mixin mod nil not notin object of or out proc ptr raise ref return shl shr static template try tuple type
      using var when while xor yield
    indentation: true
    indentUnit: "  "
    emptyBlock: discard
    dialects: [bare-calls]
    lists: { oneTuples: true }
    expressions:
      opens: = += -= return if elif while
      declares: proc func method iterator template macro converter
      values: nil
      notPositional: '^\w+\s*(?:=(?!=)|:)'
      continues: elif else except finally of
      traits: [line-ends, command-calls]

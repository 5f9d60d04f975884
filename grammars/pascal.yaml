languages:
  - id: pascal
    linguist: [Pascal]
    aliases: [delphi, objectpascal, opascal]
    comments:
      - { open: "//" }
      - { open: "{", close: "}" }
      - { open: "(*", close: "*)" }
    strings:
      - { start: '''''''(?=\s*$)(?<![\w'']'''''')', end: '^\s*''''''', multiline: true }
      - { open: "'", close: "'", escape: "'" }
    brackets: ["()", "[]"]
    ignoreCase: true
    pairing: paint
    directives: '^(?:\{|\(\*)[$%]'
    keywords: >-
      and array as asm begin case class const constructor destructor div do downto else end except file finalization
      finally for function goto if implementation in inherited initialization interface is label library mod nil not
      object of or packed procedure program property raise record repeat set shl shr then to try type unit until uses
      var while with xor
    blocks:
      # The case of a variant record has no end of its own, and nor has a class that is only announced.
      - open: '\b(?<![.&])(?:begin|asm|record|case(?!\s+(?:\w+\s*:\s*\w+|integer|boolean|byte|word|cardinal|longint)\s+of\b)|(?:class|object|(?:disp)?interface)(?<==\s*(?:packed\s+)?\w+)(?!\s*(?:;|of\b|\([^)]*\)\s*;)))\b'
        close: '\b(?<![.&])end\b'
      - { open: '\b(?<![.&])try\b', middle: '\b(?<![.&])(?:except|finally)\b', close: '\b(?<![.&])end\b' }
      - { open: '\b(?<![.&])repeat\b', close: '\b(?<![.&])until\b' }
      - open: '\bunit\b(?<=^\s*unit)'
        middle: '\b(?:interface|implementation|initialization|finalization)\b(?<=^\s*\w+)'
        close: '\bend(?=\s*\.)'
        optional: true
    indentUnit: "  "
    expressions:
      opens: ":= if while until case"
      closes: then do of else end
      declares: procedure function constructor destructor operator program
      values: nil
      notPositional: ":"
      continues: else
      traits: [bare-conditions]

languages:
  - id: assembler
    linguist: [Assembly, Unix Assembly, Motorola 68K Assembly, ARM Assembly]
    aliases: [masm]
    files: ["*.asm"]
    comments:
      - { open: ";" }
      - { open: "//" }
      - { open: "/*", close: "*/" }
      # Not an immediate such as #1, nor a preprocessor line.
      - { start: '[#@](?<!\S.)(?=\s|#|$)(?!\s*(?:if|else|elif|endif|define|undef|include|error|pragma))' }
      # Motorola's. The `* = $c000` of others sets the address.
      - { start: '^\*(?!\s*=)' }
    strings:
      - { open: '"', close: '"', escape: '\' }
      # To most assemblers a backslash hides nothing, as in '\', 0.
      - { match: '''(?<!\\'')(?:[^''\\]|\\(?!''\s*(?:[,;]|$)).)*\\?''' }
      - { match: '`(?<=[\s,]`)(?:[^`\\]|\\.){0,500}`' }
    # Each assembler has its own comment marks.
    pairing: paint
    expressions: false

  # For x86 in AT&T's syntax, a ; parts two statements.
  - id: assembler-att
    extends: assembler
    countsAs: [assembler]
    signs: ['^[ \t]*(?:\w+:)?[ \t]*[a-z]\w+[ \t][^;\n]*%[er](?:[abcd]x|[sd]i|[sb]p)\b']
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
      - {
          start: '#(?<![^\s;]#)(?<!^\s*#\s*define\b.{0,500})(?!\s*(?:if|else|elif|endif|define|undef|include|error|pragma))(?=\s|#|$)',
        }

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
      - { start: '[#@](?<!\S.)(?=\s|#|$)(?!\s*(?:if|else|elif|endif|define|undef|include))' }
      # Motorola's. The `* = $c000` of others sets the address.
      - { start: '^\*(?!\s*=)' }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?<!\\'')(?:[^''\\]|\\.)*''' }
    # Each assembler has its own comment marks.
    pairing: paint
    expressions: false

languages:
  - id: dcl
    linguist: [DIGITAL Command Language]
    comments:
      - { open: "!" }
    strings:
      - { match: '"(?:[^"]|"")*"' }
    brackets: ["()", "[]"]
    ignoreCase: true
    wordChars: $
    pairing: paint
    keywords: call else endif endsubroutine exit gosub goto if on return set subroutine then write
    blocks:
      - open: '\bthen\b(?<=^\s*\$\s*then)'
        middle: '\belse\b(?<=^\s*\$\s*else)'
        close: '\bendif\b(?<=^\s*\$\s*endif)'
      - { open: '\bsubroutine\b(?<=[:$]\s*subroutine)', close: '\bendsubroutine\b' }
    expressions: false

languages:
  - id: inno-setup
    linguist: [Inno Setup]
    aliases: [iss, innosetup]
    comments:
      - { match: ';(?<=^\s*;).*' }
      - { start: '//(?<![^\s;)]//)' }
      - { open: "(*", close: "*)" }
      # In [Code] a brace opens a comment, and elsewhere a constant such as {app}.
      - { start: '\{(?<!\{\{)(?=\s|$)', close: "}" }
    strings:
      - { match: '"(?:[^"]|"")*"' }
      - { match: '''(?<!\w'')(?:[^'']|'''')*''' }
    ignoreCase: true
    pairing: paint
    keywords: >-
      and begin case const div do downto else end except finally for function if mod not of or procedure record repeat
      then to try type until var while
    blocks:
      - open: '\b(?:begin|record|try)\b(?<=(?:^|\b(?:then|else|do)\s|[:=])\s*\w+)(?!\s*=)|\bcase\b(?<=^\s*case)(?=.*\bof\b)'
        middle: '\b(?:except|finally)\b(?<=^\s*\w+)'
        close: '\bend\b(?=\s*(?:[;.]|$|else\b|//|\{))'
    indentUnit: "  "
    expressions: false

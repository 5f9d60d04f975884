languages:
  - id: gdb
    linguist: [GDB]
    aliases: [gdb-script]
    comments:
      - { match: '#(?<=^\s*#).*' }
      - { start: 'document(?<=^\s*document)\s+\S+', end: '^(?=\s*end\s*$)', heredoc: true }
    strings:
      - { match: '"(?<!\\")(?:[^"\\]|\\.)*"' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    pairing: paint
    # What `help` prints, from the end of the line of `document`.
    directives: '^[\r\n]'
    keywords: break commands continue define document echo else end if print printf python run set source while
    blocks:
      - open: '\b(?:define|document|if|while|commands|python(?=\s*$))\b(?<=^\s*\w+)(?!.*:\s*$)'
        middle: '\belse(?<=^\s*else)(?=\s*$)'
        close: '\bend(?<=^\s*end)(?=\s*(?:#|$))'
    indentUnit: "  "
    expressions: false

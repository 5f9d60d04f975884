languages:
  - id: robot
    aliases: [robotframework]
    files: ["*.robot", "*.resource"]
    comments:
      - { start: '#(?<=(?:^ ?|  |\t|\| )#)' }
    pairing: none
    blocks:
      - open: '(?<=^\s+)(?:IF(?=\s\s+\S+(?: \S+)*\s*(?:#.*)?$)|FOR|WHILE|TRY)\b'
        middle: '(?<=^\s+)(?:ELSE(?: IF)?|EXCEPT|FINALLY)\b'
        close: '(?<=^\s+)END\b'
    indentation: true
    expressions: false

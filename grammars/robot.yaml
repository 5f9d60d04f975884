languages:
  - id: robot
    linguist: [RobotFramework]
    comments:
      - { start: '#(?<=(?:^ ?|  |\t|\| )#)' }
    pairing: none
    blocks:
      - open: '\b(?<=^\s+)(?:IF(?=(?:\s\s+|\t)\S+(?: \S+)*(?:\s+#.*|\s*)$)|FOR|WHILE|TRY|GROUP)(?=\s\s|\t|\s*$)'
        middle: '\b(?<=^\s+)(?:ELSE(?: IF)?|EXCEPT|FINALLY)(?=\s\s|\t|\s*$)'
        close: '\b(?<=^\s+)END(?=\s\s|\t|\s*$)'
    indentation: true
    expressions: false

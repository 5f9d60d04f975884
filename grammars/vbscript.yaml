languages:
  - id: vbscript
    extends: visual-basic
    linguist: [VBScript]
    countsAs: [visual-basic]
    strings:
      - { open: '"', close: '"', escape: '"' }
    pairing: paint

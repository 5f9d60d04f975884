languages:
  - id: vba
    extends: visual-basic
    linguist: [VBA, Visual Basic 6.0]
    files: ["*.bas"]
    countsAs: [visual-basic]
    comments:
      - { open: "'", continuation: " _" }
      - { start: '\brem\b(?<=(?:^\d*|:)\s*rem)' }
    strings:
      - { open: '"', close: '"', escape: '"' }
    # A name in square brackets may be any text, and so may a sheet's in Excel's ['a b'!A1].
    plain: ['\[(?:(?<=[.!]\[)|(?=''))[^\[\]]*\]']
    pairing: paint

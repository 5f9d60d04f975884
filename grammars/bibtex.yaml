languages:
  - id: bibtex
    linguist: [BibTeX]
    aliases: [bib]
    comments:
      # Inside a field, a % is text: it is common in a URL.
      - { match: '%(?<=^\s*%).*' }
    strings:
      - {
          start: '"(?<=(?:[=#]|@preamble\s*[{(])\s*")',
          close: '"',
          skip: '\\.|\{(?:[^{}]|\{[^{}]*\})*\}',
          multiline: true,
        }
    entries: '@(?<!^\s*%.{0,500}@)(?:\s*\w+\s*[{(]|(?<=^\s*@)\w+\s*$)'
    brackets: ["{}"]
    ignoreCase: true
    pairing: paint
    # What has no % may be the rest of an entry with one brace too many. BibTeX reads a whole entry even after a %.
    directives: '^%\s*(?:Encoding:|!)|^[^%]|@\w+\s*\{.*\}'
    keywords: >-
      article book booklet comment inbook incollection inproceedings manual mastersthesis misc online phdthesis
      preamble proceedings string techreport unpublished
    indentUnit: "  "
    expressions: false

languages:
  - id: csv
    linguist: [CSV]
    aliases: [csv_semicolon, csv_pipe]
    files: ["*.psv"]
    countsAs: [text]
    prose: true
  - id: tsv
    linguist: [TSV]
    countsAs: [csv, text]
    prose: true
rules:
  - id: csv-columns
    yields: true
    languages: [csv]
    builtin: table-cells
    style: byDepth
    priority: -1
    examples:
      - { file: a.csv, text: "a,\"b,c\",d\n", finds: [a, '"b,c"', d] }

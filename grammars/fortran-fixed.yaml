languages:
  - id: fortran-fixed
    extends: fortran
    linguist: [Fortran]
    aliases: [fortranfixedform, f77]
    files: ["*.f", "*.for", "*.ftn"]
    refines: [fortran]
    countsAs: [fortran]
    comments:
      - { match: "^[c*!].*" }
      - { open: "!" }
    # A string goes on in the next line if that has a mark in column 6.
    strings:
      - { open: "'", end: "'|^(?! {5}[^ 0])", skip: "''|^ {5}[^ 0]|^[c*!].*", multiline: true }
      - { open: '"', end: '"|^(?! {5}[^ 0])', skip: '""|^ {5}[^ 0]|^[c*!].*', multiline: true }
    plain:
      - "^ {5}[^ 0]"
      - '!(?<=^#[ \t]*(?:if|elif|define|error|warning|pragma)\b.{1,500})|!(?=defined[ \t]*\()'
      # Hollerith text of one or two characters.
      - '\b(?:1h.|2h..)'
    lastColumn: 72
    # Spaces mean nothing here, not even inside a word.
    blockPairing: paint
    textPairing: paint
    lists: { breaks: false }
    expressions:
      continuation: "(?<=^ {5})[^ 0]"
rules:
  - id: fortran-directive
    languages: [fortran-fixed]
    ignoreCase: true
    variants:
      - match: '^[c*](?:\$omp|\$acc|dir\$).*'
        style: macro
      - match: '^(?<sentinel>[c*]\$)(?=[ \d]{3})(?<code>[^!]*)'
        captures: { sentinel: macro, code: normal }
    examples:
      - { file: a.f, text: "C$OMP DO\nC$OMP& PRIVATE(I)\nC OMP\n", finds: ["C$OMP DO", "C$OMP& PRIVATE(I)"] }

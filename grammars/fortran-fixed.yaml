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
      - { start: '/\*(?<=^\s*/\*|^#.{0,500}\s/\*|\s/\*(?= [^\s(]))(?!\s*\()', close: "*/" }
    # A string goes on in the next line if that has a mark in column 6, or a digit after a tab.
    strings:
      - {
          open: "'",
          end: "'|^(?! {5}[^ 0])",
          skip: '''''|^(?: {5}[^ 0]|\t[1-9]|[c*].*|[ \t]*(?:!.*|$))',
          multiline: true,
        }
      - {
          open: '"',
          end: '"|^(?! {5}[^ 0])',
          skip: '""|^(?: {5}[^ 0]|\t[1-9]|[c*].*|[ \t]*(?:!.*|$))',
          multiline: true,
        }
    plain:
      - "^ {5}[^ 0]"
      - '!(?<=^#[ \t]*(?:if|elif|define|error|warning|pragma)\b.{1,500})|!(?=defined[ \t]*\()'
      # Hollerith text, which its length comes before.
      - '\b(?<![a-z]\*)\d?(?:0h(?<=\d0h)|1h.|2h..|3h.{3}|4h.{4}|5h.{5}|6h.{6}|7h.{7}|8h.{8}|9h.{9})(?:(?<=\b1\dh.{0,9}).{10}|(?<=\b2\dh.{0,9}).{20}|(?<=\b3\dh.{0,9}).{30}|(?<=\b4\dh.{0,9}).{40}|(?<=\b5\dh.{0,9}).{50}|(?<=\b6\dh.{0,9}).{60})?'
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

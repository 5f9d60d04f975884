languages:
  - id: fortran
    linguist: [Fortran Free Form]
    aliases: [fortranfreeform, fortran-modern]
    files: ["*.f18"]
    comments:
      - { open: "!" }
      # The preprocessor's. In Fortran itself only a format may hold these marks.
      - { start: '/\*(?<=^\s*/\*|^#.{0,500}\s/\*|\s/\*(?= [^\s(]))(?!\s*\()', close: "*/" }
    # Comments and empty lines may stand between the parts of a continued string.
    strings:
      - { open: "'", close: "'", escape: "'", continuation: "&", skip: &between '^[ \t]*(?:!.*)?(?:\r\n|\r|\n)' }
      - { open: '"', close: '"', escape: '"', continuation: "&", skip: *between }
    plain:
      # To the preprocessor and to fypp a ! is an operator or text, and what a macro holds is for its users to read.
      - '!(?<=^[ \t]*(?:#[ \t]*(?:if|elif|define|error|warning|pragma)\b|[#$@]:).{1,500})|!(?=defined[ \t]*\()'
      # Hollerith text, which its length comes before.
      - '\b(?<![a-z]\*)\d?(?:0h(?<=\d0h)|1h.|2h..|3h.{3}|4h.{4}|5h.{5}|6h.{6}|7h.{7}|8h.{8}|9h.{9})(?:(?<=\b1\dh.{0,9}).{10}|(?<=\b2\dh.{0,9}).{20}|(?<=\b3\dh.{0,9}).{30}|(?<=\b4\dh.{0,9}).{40}|(?<=\b5\dh.{0,9}).{50}|(?<=\b6\dh.{0,9}).{60})?'
    brackets: ["()", "[]"]
    preprocessor: true
    ignoreCase: true
    directives: '^[!c*](?:\$|(?:dir|dec|gcc|hpf)\$|f2py)'
    keywords: >-
      allocatable allocate associate call case character close complex contains cycle deallocate dimension do double else
      elseif end enddo endif exit forall format function go goto if implicit inquire integer intent interface logical
      module none open parameter precision print program read real result return select stop subroutine then type use
      where while write
    blocks:
      - { open: '\bif\b', middle: '\belse(?:\s*if)?\b', close: '\bend\s*if\b' }
      - { open: '\bdo(?:while)?\b', close: '\bend\s*do\b|\b(?<=^\s*)\d+(?=\s+[a-z])' }
      - open: '\bselect(?:\s*(?:case|type|rank)\b|(?=\s*&))'
        middle: '\b(?:case|type\s*is|class\s*(?:is|default)|rank)\b'
        close: '\bend\s*select\b'
      - { open: '\bwhere\b', middle: '\belse\s*where\b', close: '\bend\s*where\b' }
      - open: '\b(?:abstract\s+|change\s+(?=team))?(?<kind>forall|associate|block|critical|interface|enum|team(?<=change\s+team))\b'
        close: '\bend\s*\k<kind>\b|\bend\s*team\b'
      - { open: '\btype\b', middle: '\bcontains\b', close: '\bend\s*type\b' }
      - open: '\b(?:program|module(?:\s+procedure)?|submodule|subroutine|function|block\s*data)\b'
        middle: '\bcontains\b'
        close: '\bend(?:\s*(?:program|module|procedure|submodule|subroutine|function|block\s*data))?\b'
    # The first two are fypp's, whose branches may each open a block.
    templateMarks: ["#:", "${", "{%", "<%", "{{#if", "{{#unless", "{{#each", "{{if", "{{ if", "{{- "]
    dialects: [fortran]
    indentUnit: "  "
    lists: { lineEnd: " &" }
    expressions:
      operators:
        - left .eqv. .neqv.
        - left .or.
        - left .and.
        - none prefix .not.
        - none == /= < > <= >= .eq. .ne. .lt. .gt. .le. .ge.
        - left //
        - left + - prefix + -
        - left * /
        - right **
      access: "%"
      opens: "= => :"
      closes: ":"
      declares: "subroutine function entry real integer logical complex character double dimension common type class :: allocate"
      values: real logical result
      notPositional: '^\w+\s*=(?!=)|^\*|^[^"''(]*:'
      continuation: '&(?=[ \t]*(?:!|$))|&(?<=^[ \t]*&)'
      needsCall: call
      traits: [line-ends, strict-lines, names-only-access, no-expression-statements]
rules:
  - id: fortran-io-comma
    languages: [fortran]
    inside: code
    within: none
    # Only at the start of a statement, or after a label or an `if (…)`: elsewhere `read` is someone's array or function.
    notPrecededBy: '(?:(?<!(?:^|;)[ \t]*(?:\d+[ \t]+)?)|&[ \t]*(?:!.*)?\n(?:[ \t]*(?:!.*)?\n)*[ \t]*|^ {5}[^\s0][ \t]*)(?<!(?:^|;)[ \t]*(?:\d+[ \t]+)?[iI][fF][ \t]*\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\)[ \t]*(?:&[ \t]*(?:!.*)?\n(?:[ \t]*(?:!.*)?\n)*[ \t]*(?:&[ \t]*)?|\n {5}[^\s0][ \t]*)?)'
    maxLines: 10
    style: error
    at: comma
    message: no comma may follow the control list
    severity: error
    fix: ""
    title: Remove the comma
    safe: true
    variants:
      - pattern: "write(:[_]) :[comma~,]"
      # In `read (form), x` the parentheses may hold a format, and then the comma is needed.
      - pattern: "read(:[control]) :[comma~,]"
        where: { control: '^\s*(?:(?:\d+|\*)\s*$|\w+\s*=|(?:[^''"(),]|\([^()]*\))*,)' }
    examples:
      - {
          file: a.f90,
          text: "if (ok) write(6,*), k\nprint *, read(1), k\n",
          fixed: "if (ok) write(6,*) k\nprint *, read(1), k\n",
        }

  - id: fortran-directive
    languages: [fortran]
    ignoreCase: true
    variants:
      - start: '!(?<=^\s*!)(?:\$omp|\$acc|dir\$)'
        end: '$(?<!&\s*(?:!.*)?)'
        style: macro
      - match: '(?<sentinel>!\$)(?<=^\s*!\$)(?=[\s&]|$)(?<code>(?:[^!"'']|"[^"]*"|''[^'']*'')*)'
        captures: { sentinel: macro, code: normal }
    examples:
      - {
          file: a.f90,
          text: "!$omp do &\n  private(i)\nx = 1 ! !$omp\n!$ n = 4\n",
          finds: ["!$omp do &\n  private(i)", "!$ n = 4"],
        }

  - id: block-depth
    languages: [fortran]
    start: '\b(?<!\b(?:else|end)\s*)(?:if\s*\(.*\)\s*then\b|do(?=\s*(?:$|!)|\s+(?:while|concurrent)\s*\(|\s+[a-z]\w*\s*=)|do\s+(?<label>\d+)\b|select\s*(?:case|type|rank)\s*\()'
    end: '\bend\s*(?:if|do|select)\b|(?<=^\s*)\k<label>\s(?!\s*end\s*do)'
    nested: true
    ignoreCase: true
    inside: code
    depthHint: true
    examples:
      - { file: a.f90, text: "do i = 1, 2\n  if (a) b = 1\nend do\n", finds: ["do i = 1, 2\n  if (a) b = 1\nend do"] }

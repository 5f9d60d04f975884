languages:
  - id: cython
    linguist: [Cython]
    comments:
      - { open: "#" }
    strings:
      - start: '\b(?:[fF][rR]?|[rR][fF])(?<quote>"""|'''''')'
        end: '\k<quote>'
        skip: '\{\{|\\[^{]'
        multiline: true
        interpolation: ["{", "}"]
        format: ":"
      - start: '\b(?:[fF][rR]?|[rR][fF])(?<quote>["''])'
        end: '\k<quote>'
        skip: '\{\{|\\[^{]'
        continuation: '\'
        interpolation: ["{", "}"]
        format: ":"
      - { open: '"""', close: '"""', escape: '\', prefix: "[rRbBuU]{1,2}", multiline: true }
      - { open: "'''", close: "'''", escape: '\', prefix: "[rRbBuU]{1,2}", multiline: true }
      - { open: '"', close: '"', escape: '\', prefix: "[rRbBuUc]{1,2}" }
      - { open: "'", close: "'", escape: '\', prefix: "[rRbBuUc]{1,2}" }
    pairing: paint
    directives: '#\s*(?:cython:|distutils:|type:|noqa|pragma:|no-cython-lint)|coding[:=]'
    keywords: >-
      DEF ELIF ELSE False IF None True and as assert async await break cdef cimport class continue cpdef cppclass
      ctypedef def del elif else except extern finally for from global if import in include inline is lambda nogil
      nonlocal not or pass raise return sizeof try while with yield
    indentation: true
    emptyBlock: pass
    dialects: [cython, python]
    lists: { trailingComma: "([{", oneTuples: true }
    expressions:
      operators:
        - none if right else
        - left or
        - left and
        - prefix not
        - none in not~in is is~not <= >= == !=
        - left |
        - left ^
        - left &
        - left << >>
        - left + -
        - left * / // % @
        - prefix + - ~
        - right **
      opens: "= += -= *= /= //= %= **= @= &= |= ^= <<= >>= : return yield from raise assert if elif while with"
      closes: ": for as from"
      bareLists: "= += return yield"
      declares: def class cdef cpdef ctypedef cppclass
      values: True False None
      # The < and > of a cast, <int>a, bind tightly and those of a comparison loosely, so the table has neither.
      ownBrackets: ":= yield for"
      notPositional: '^\*|^\w+\s*=(?!=)'
      continuation: '\\(?:\r\n|\r|\n)'
      continues: elif else except finally
      traits: [line-ends-outside-brackets, strict-lines]

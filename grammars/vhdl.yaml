languages:
  - id: vhdl
    linguist: [VHDL]
    comments:
      - { open: "--" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '"' }
      # After a name or a bracket, a quote starts an attribute, if a name or a bracket follows.
      - { match: '''(?:(?<![\w)\]]'').|[^\w(''])''' }
    plain:
      - '\\[^\\]+\\'
    brackets: ["()", "[]"]
    ignoreCase: true
    pairing: paint
    directives: '^--\s*(?:synopsys|synthesis|pragma|psl|vsg_o|altera|xilinx|coverage|rtl_synthesis)'
    keywords: >-
      abs access after alias all and architecture array assert attribute begin block body buffer case component
      configuration constant downto else elsif end entity exit file for function generate generic if impure in inout
      is library loop map mod nand next nor not null of on open or others out package port procedure process protected
      pure range record rem report return select severity signal subtype then to type units until use variable wait
      when while with xnor xor
    blocks:
      - {
          open: '\bif\b(?!.{0,300}\bgenerate\b)',
          middle: '\b(?:elsif\b|else\b(?<=(?:^|;)\s*else))',
          close: '\bend\s+if\b',
        }
      - open: '\b(?<kind>case|loop|record|generate|units|protected)\b(?!.{0,300}\bgenerate\b)'
        close: '\bend\s+\k<kind>\b'
      - { open: '\bcomponent\b(?<=^\s*component)', close: '\bend\s+component\b' }
      # Whether a function has a body shows only at its begin.
      - open: '\bbegin\b|\b(?:entity|package|configuration)\b(?<=^\s*\w+)(?=.*\bis\b(?!\s+new\b))'
        close: '\bend\b(?!\s+for\b)(?:\s+(?:process|block|entity|architecture|package|configuration|function|procedure)\b)?'
    indentUnit: "  "
    lists: { brackets: "(" }
    expressions:
      access: ". '"
      opens: ":= return if elsif while"
      closes: then loop
      declares: function procedure
      notPositional: '=>|\b(?:to|downto)\b'
      traits: [bare-conditions]

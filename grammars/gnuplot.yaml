languages:
  - id: gnuplot
    linguist: [Gnuplot]
    files: ["*.plt"]
    comments:
      - { open: "#", continuation: '\' }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: "'", continuation: '\' }
      - { match: "`[^`]*`" }
      - { start: '<<(?<=^\s*\$\w+\s*<<)\s*(?<tag>\w+)\s*$', end: '^\k<tag>\b', heredoc: true }
    pairing: paint
    keywords: call do else fit for if load pause plot print replot reset set show splot title unset using while with
    # A function is defined as f(x) = 1.
    expressions:
      opens: "="
      continuation: '\\(?:\r\n|\r|\n)'
      traits: [line-ends, call-patterns]

languages:
  - id: css
    linguist: [CSS]
    comments:
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: '\' }
      - { match: '(?<=\burl\()[^\s"''()][^\s()]*(?=\))' }
    plain: ['\\.']
    wordChars: "-"
    directives: '^/\*(?:!|# source|\s*(?:stylelint-|prettier-ignore|autoprefixer|rtl:|purgecss |@noflip|<!\[CDATA\[|\]\]>))'
    keywords: important inherit initial unset none auto
    dialects: [css]
    indentUnit: "  "
    lists: { brackets: "(" }
    expressions: false
    grammar: css
rules:
  - id: css-missing-semicolon
    languages: [css]
    inside: code
    within: "{"
    # Not in an at-rule such as `@apply a hover:b`, or too far into anything to tell; nor in a value's own braces.
    notPrecededBy: '(?:(?<![^\s;{}])@[-\w]|(?<![^]))(?:[^;{}/\n]|\n|/\*(?:(?!\*/)[^])*\*/|(?<!\*)/(?!\*))*|(?:--[-\w]+\s*:\s*|[$#@])\{[^{}]*'
    fix: ":[0];"
    title: Add the missing semicolon
    safe: true
    variants:
      # What follows is another declaration, and not a selector or more of the value.
      - match: '(?<=(?:^|[{;])[ \t]{0,80})(?!progid)[-\w]+[ \t]*:(?:"(?:[^"\\\n]|\\.)*"|''(?:[^''\\\n]|\\.)*''|(?!/\*)[^;{}"''\n])*?(?:"(?:[^"\\\n]|\\.)*"|''(?:[^''\\\n]|\\.)*''|[^\s;{},:/("''\\])(?=(?:[ \t]|/\*(?:(?!\*/).)*\*/)*\n(?:\s|/\*(?:(?!\*/)[^])*\*/)*(?!progid)[-a-z]+[ \t]*:(?!//)(?:[^;{}"''/]|"(?:[^"\\\n]|\\.)*"|''(?:[^''\\\n]|\\.)*''|/\*(?:(?!\*/)[^])*\*/|/(?!\*))*[;}])'
        message: this declaration needs a semicolon, or the next one is lost
        severity: error
      - match: '(?<=(?:^|[{;])[ \t]{0,80})[-\w]+[ \t]*:(?:"(?:[^"\\\n]|\\.)*"|''(?:[^''\\\n]|\\.)*''|(?!/\*)[^;{}"''\n])*?(?:"(?:[^"\\\n]|\\.)*"|''(?:[^''\\\n]|\\.)*''|[^\s;{},:/("''\\])(?=(?:[\s\n]|/\*(?:(?!\*/)[^])*\*/)*\})'
        message: the last declaration has no semicolon
        severity: hint
    examples:
      - {
          file: a.css,
          text: "a:hover,\nb {\n  top: 0 /* up */\n  left: 0\n}\n",
          fixed: "a:hover,\nb {\n  top: 0; /* up */\n  left: 0;\n}\n",
        }
      - { file: a.css, text: "@media print {\n  a:hover\n  b:focus { top: 0; }\n}\n", finds: [] }

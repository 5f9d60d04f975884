languages:
  - id: scss
    linguist: [SCSS, Less, PostCSS]
    refines: [css]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\', skip: '#\{[^{}]*\}' }
      - { open: "'", close: "'", escape: '\', skip: '#\{[^{}]*\}' }
      - { match: '(?<=\burl\()[^\s"''()][^\s()]*(?=\))' }
    plain: ['\\.']
    wordChars: "-"
    directives: '^/\*!|^/[/*](?:# source|\s*(?:stylelint-|prettier-ignore|autoprefixer|rtl:|purgecss |@noflip|<!\[CDATA\[|\]\]>))'
    pairing: paint
    dialects: [css]
    indentUnit: "  "
    lists: { brackets: "(" }
    expressions: false

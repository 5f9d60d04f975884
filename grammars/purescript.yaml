languages:
  - id: purescript
    linguist: [PureScript]
    comments:
      - { start: '--(?<![-!#$%&*+./<=>?@\\^|~:]--)-*(?![-!#$%&*+./<=>?@\\^~:])' }
      # Versions differ on whether these nest. With `start`, an opener inside one is not reported.
      - { start: '\{-', close: "-}" }
    strings:
      - { open: '"""', end: '"{3,}', multiline: true }
      - { open: '"', close: '"', escape: '\', skip: '^\s*\\|\\\s+\\' }
      - { match: '''(?<![\w'']'')(?:[^''\\]|\\(?:\w+|.))''' }
    wordChars: "'"
    pairing: paint
    keywords: >-
      ado case class data derive do else forall foreign if import in infix infixl infixr instance let module newtype
      of then type where
    indentation: true
    dialects: [curried, record-updates]
    indentUnit: "  "
    lists: { padded: "[{", indentsCloser: true }
    expressions:
      {
        operators: [left + -, left * /],
        opens: "= -> <- if then else case in",
        closes: then else of in,
        traits: [juxtaposition, line-ends, call-patterns],
      }

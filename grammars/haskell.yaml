languages:
  - id: haskell
    linguist: [Haskell]
    aliases: [hs]
    comments:
      - { start: '--(?<!(?!`)[-!#%&*./?@\\:\p{S}]--)-*(?!(?!`)[-!#%&*./?@\\:\p{S}])' }
      - { open: "{-", close: "-}", nested: true }
    strings:
      - { open: '"', close: '"', escape: '\', continuation: '\', skip: '^[ \t]*(?:\\|\r\n|\r|\n)|\\\^.|\\\s+\\' }
      - { open: '"""', close: '"""', escape: '\', multiline: true }
      - { match: '''(?<![\w'']'')(?:[^''\\]|\\(?:\^.|\w+|.))''' }
      # A quasi-quote, unless it reads as a list comprehension.
      - { start: '\[(?![edtp]\|)[a-zA-Z][\w.]*\|(?!\||(?!.{0,400}\|\]).{0,400}<-)', end: '\|\]', multiline: true }
    preprocessor: true
    wordChars: "'"
    directives: '^\{-#|^(?:\{-|--)\s*(?:cabal:|project:|stack\s+(?:--|script|runghc))'
    keywords: case class data deriving do else forall if import in infix infixl infixr instance let module newtype of then type where
    indentation: true
    dialects: [haskell, curried, record-updates]
    indentUnit: "  "
    lists: { padded: "{", indentsCloser: true }
    expressions:
      operators: [left + -, left * /]
      opens: = -> <- if then else case in
      closes: then else of in
      declares: data newtype
      traits: [juxtaposition, line-ends]

languages:
  - id: hack
    linguist: [Hack]
    aliases: [hacklang]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { open: "'", close: "'", escape: '\', multiline: true }
      - { start: '<<<\s*["'']?(?<tag>\w+)["'']?$', end: '^\k<tag>\b', multiline: true }
    plain:
      # The first line of an old file, which is no tag.
      - '<\?hh'
    elements: true
    wordChars: $
    pairing: paint
    directives: '^/\*\s*HH_(?:FIXME|IGNORE_ERROR)|^/[/*]\s*(?:HHAST_|strict\b|partial\b|decl\b|FALLTHROUGH|UNSAFE)|@(?:generated|partially-generated)'
    variables: { match: '\$[A-Za-z_]\w*', raw: '^''|^<<<\s*''' }
    keywords: >-
      abstract as async await break case catch class clone concurrent const continue default do echo else elseif enum
      extends false final finally for foreach function if implements inout interface is list namespace new newtype
      null private protected public require return shape static switch throw trait true try tuple type use using while
      yield
    lists: { trailingComma: "([" }
    expressions:
      operators:
        - right = += -= *= /= .= %= **= &= |= ^= <<= >>= ??=
        - "none ? : ?:"
        - right ??
        - left ||
        - left &&
        - left |
        - left ^
        - left &
        - none == != === !== <=> < > <= >=
        - left << >>
        - left + - .
        - left * / %
        - prefix ! ~ + - ++ --
        - right **
      access: '-> ?-> :: \'
      sigils: '\'
      postfix: ++ --
      opens: = += -= *= /= .= %= **= &= |= ^= <<= >>= ??= => ==> return echo throw case else
      closes: ": =>"
      declares: function new <<
      values: true false null static
      callees: shape tuple list
      ownBrackets: "|> ==> yield await as is"
      unmixed: [". + - << >>"]
      notPositional: '^\.\.\.|^inout\b'
      traits: [casts, generics, optional-chains, field-calls]

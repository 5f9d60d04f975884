languages:
  - id: swig
    linguist: [SWIG]
    files: ["*.i"]
    comments:
      - { open: "//", continuation: '\' }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    preprocessor: true
    pairing: paint
    directives: '^/\*@SWIG'
    keywords: >-
      bool char class const double else enum extern float for if int long namespace private protected public return
      short sizeof static struct template typedef typename unsigned virtual void while
    blocks:
      - { open: '%\{', close: '%\}' }
    # Nearly all that looks like a call is a declaration or a directive.
    expressions:
      access: ". -> ::"
      opens: = return
      traits: [casts, call-patterns]

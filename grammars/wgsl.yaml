languages:
  - id: wgsl
    linguist: [WGSL]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/", nested: true }
    pairing: paint
    keywords: >-
      alias break case const const_assert continue continuing default diagnostic discard else enable false fn for if
      let loop override requires return struct switch true var while
    lists: { brackets: "(" }
    expressions:
      { opens: = += -= *= /= return, declares: fn @, values: true false, traits: [generics, bare-conditions] }

languages:
  - id: julia
    linguist: [Julia]
    aliases: [jl]
    comments:
      - { open: "#" }
      - { open: "#=", close: "=#", nested: true }
    strings:
      - { start: '(?<quote>"""|"|```|`)', end: '\k<quote>', escape: '\', multiline: true, interpolation: ["$(", ")"] }
      - { start: '\b[A-Za-z]\w{0,20}(?<quote>"""|"|```|`)', end: '\k<quote>', escape: '\', multiline: true }
      # After an operand, a quote is the adjoint.
      - { match: '''(?<![\p{L}\p{N}\p{M}_′″)\]}''.]'')(?:[^''\\]|\\(?:\w+|.))''' }
    keywords: >-
      baremodule begin break catch const continue do else elseif end export false finally for function global if import in
      let local macro module quote return struct true try using while
    wordSuffixes: "!"
    blocks:
      - open: '\b(?<![.@]|(?<![\w)\]]):)(?:if|for|while|function|macro|let|begin|quote|do|try|(?:bare)?module|(?:mutable\s+)?struct|(?:abstract|primitive)\s+type)\b(?!!)'
        middle: '\b(?<![.:@])(?:else|elseif|catch|finally)\b'
        close: '\b(?<![.:@])end\b(?!!)'
    blockPairing: paint
    dialects: [julia]
    lists: { trailingComma: "([{", oneTuples: true }
    expressions:
      operators: [right ||, right &&, none == != < > <= >=, left + -, left * / %, right ^]
      postfix: "'"
      opens: = += -= *= /= return if elseif while
      declares: function macro @
      values: true false
      ownBrackets: for
      notPositional: '\.\.\.$|^\w+\s*=(?![=>])|::'
      continues: ""
      traits: [line-ends, bare-conditions, spaces-separate]

languages:
  - id: r
    linguist: [R]
    aliases: [ess-r]
    files: ["*.r"]
    comments:
      - { open: "#" }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { open: "'", close: "'", escape: '\', multiline: true }
      - { open: "`", close: "`", escape: '\', multiline: true }
      - start: '\b[rR](?<mark>["''])(?<dashes>-*)(?<quote>[(\[{])'
        end: '\k<quote>\k<dashes>\k<mark>'
        mirrored: true
        multiline: true
    plain: ["%[^%]{0,40}%"]
    wordChars: .
    directives: '^#''\s*@|^#\s*nolint|^#\|'
    keywords: FALSE NA NULL TRUE break else for function if in next repeat while
    dialects: [r]
    indentUnit: "  "
    lists: { brackets: "([" }
    expressions:
      operators:
        - left | ||
        - left & &&
        - prefix !
        - none == != < > <= >=
        - left + -
        - left * /
        - left |> %>% %<>% %in% %% %/% %*% %o% %||%
        - "left :"
        - prefix + -
        - right ^
      access: "$ @ :: :::"
      opens: = <- <<- in else
      values: TRUE FALSE NA NULL
      ownBrackets: = -> ->>
      notPositional: '^\.\.\.$|^[\w.`"'']+\s*=(?!=)'
      traits: [line-ends]

languages:
  - id: smarty
    linguist: [Smarty]
    files: ["*.tpl"]
    comments:
      - { open: "{*", close: "*}" }
    strings:
      - { open: "{literal}", close: "{/literal}", multiline: true }
      # What it holds is embedded.
      - { start: '\}(?<=\{php\})', end: '\{(?=/php\})', multiline: true }
    # A tag's strings are embedded, and here only must open no comment.
    plain:
      - '\{(?![\s*]|literal\}|php\})(?:[^{}"'']|"(?:[^"\\]|\\.){0,300}"|''(?:[^''\\]|\\.){0,300}''){0,200}\}'
    pairing: none
    keywords: >-
      as assign block capture else elseif extends for foreach foreachelse function if include literal section
      sectionelse strip while
    blocks:
      - open: '(?<=\{)(?<kind>if|foreach|for|while|section|block|capture|function|strip|nocache|setfilter)\b'
        middle: '(?<=\{)(?:else(?:if)?|(?:foreach|section|for)else)\b'
        close: '(?<=\{)/\k<kind>\b'
    expressions: false

  # With no operators, rewrites add parentheses.
  - id: smarty-expression
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { open: "'", close: "'", escape: '\', multiline: true }
    pairing: paint
    wordChars: $
    keywords: and as div eq even false ge gt gte is le lt lte mod ne neq not null odd or step to true xor
    expressions: { access: ". -> ::" }
rules:
  - id: embedded-expression
    yields: true
    languages: [smarty]
    notInside: [comment, string]
    embedding: expression
    variants:
      # A brace before white space is text.
      - start: '\{(?![\s*/}]|$|php\})(?:(?:if|elseif|while|foreach)\b|[A-Za-z_]\w*(?=[\s}]|$)(?!\s+\w+\())?'
        end: '\}'
        skip: '"(?<!\\")(?:[^"\\\n]|\n|\\[^])*"|''(?<!\\'')(?:[^''\\]|\\[^])*''|(?<opener>\{)|(?<closer>\})'
        skipsBrackets: true
        maxLines: 100
        embed: smarty-expression
        hostCode:
          - start: '(?<=[\w)\]"''])(?<!(?<![$\w])(?:and|x?or|not|mod|by|eq|neq?|[gl]te?|[gl]e|to|step))\s+(?=\w+\()'
            reason: only a space parts it from the value beside it, so the two might be read as one
      - { start: '\{php\}', end: '\{/php\}', embed: php }
    examples:
      - { file: a.tpl, text: "{if $a == '}'}{ b }{/if}{php}c();{/php}", finds: ["{if $a == '}'}", "{php}c();{/php}"] }

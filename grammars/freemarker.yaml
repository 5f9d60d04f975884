languages:
  - id: freemarker
    linguist: [FreeMarker]
    files: ["*.ftl"]
    comments:
      - { open: "<#--", close: "-->" }
      - { open: "[#--", close: "--]" }
    strings:
      - { start: '[<\[]#no[pP]arse\s*[>\]]', end: '[<\[]/#no[pP]arse\s*[>\]]', multiline: true }
    # A directive's strings are embedded, and here only must open no comment.
    plain:
      - '(?:\$\{|<[#@](?!--))(?:[^<>{}"'']{0,200}(?:"(?:[^"\\]|\\.){0,300}"|''(?:[^''\\]|\\.){0,300}'')){1,20}'
    pairing: none
    keywords: >-
      as assign attempt break case default else elseif function global if import include items list local macro nested
      recover return sep switch
    blocks:
      - open: '#(?<=[<\[]#)(?<kind>if|list|items|macro|function|switch|attempt|compress|escape|noescape|autoesc|noautoesc|outputformat)\b'
        middle: '#(?<=[<\[]#)(?:else(?:if)?|case|default|recover)\b'
        close: '/#(?<=[<\[]/#)\k<kind>\b'
    expressions: false

  # With no operators, rewrites add parentheses.
  - id: freemarker-expression
    comments:
      - { start: '[<\[][#!]--', end: '--[>\]]' }
    strings:
      - { start: '\br(?<quote>["''])', end: '\k<quote>', multiline: true }
      - { open: '"', close: '"', <<: &expands { escape: '\', multiline: true } }
      - { open: "'", close: "'", <<: *expands }
    pairing: paint
    keywords: as false function gt gte in lt lte macro true using
    expressions: { access: ". ?", declares: macro function }
rules:
  # One matcher finds all three kinds, so that none starts inside another.
  - id: embedded-expression
    yields: true
    languages: [freemarker]
    notInside: [comment, string]
    start: '\$\{(?<value>)|<(?:#(?=(?:macro|function)\b)|#[a-z]\w*|@)(?<angle>)|\[(?:#(?=(?:macro|function)\b)|#[a-z]\w*|@)(?<square>)'
    end: '\k<value>\}|\k<angle>/?>(?<![^-]->)|\k<square>/?\]'
    skip: '[<\[][#!]--(?:.|\n){0,2000}?--[>\]]|\br(?:"[^"]*"|''[^'']*'')|"(?<!\\")(?:[^"\\]|\\[^])*"|''(?<!\\'')(?:[^''\\]|\\[^])*''|(?<opener>[(\[{])|(?<closer>[)\]}])'
    skipsBrackets: true
    maxLines: 100
    embed: freemarker-expression
    embedding: expression
    hostCode:
      - start: '(?<=[\w)\]"''])(?<!\b(?:as|in|using|[gl]te?))\s+(?=[\w"''])(?!(?:as|in|using|[gl]te?)\b|[\w-]+\s*=(?!=))'
        reason: only a space parts it from the value beside it, so the two might be read as one
    examples:
      - { file: a.ftl, text: "<#if (a > b)>${c!'}'}</#if>", finds: ["<#if (a > b)>", "${c!'}'}"] }

languages:
  - id: sql
    linguist: [SQL, SQLPL]
    files: ["*.sql", "*.ddl", "*.prc"]
    comments:
      - { open: "--" }
      # In some dialects comments nest, so a second opener is no fault. `start` keeps `comment-in-comment` away.
      - { start: '/\*', close: "*/" }
      - { match: '^[ \t]*#(?:\s.*|#.*|$)' }
      # Jinja's, as in dbt.
      - { start: '\{#(?<![$#]\{#)', close: "#}" }
    strings:
      # Dialects disagree on a backslash. It escapes a quote unless that quote is followed by what follows a string.
      - {
          open: "'",
          close: "'",
          escape: "'",
          skip: '\\\\|\\''(?![,);]|\s*(?:$|\|\||[,)+=]|(?:as|and|or|from|then|else|end|when|where|escape|order|group)\b))',
          multiline: true,
        }
      - { start: '\bE''', close: "'", escape: '\', skip: "''", multiline: true }
      - { open: '"', close: '"', escape: '"', skip: '\\"(?![,);\s])' }
      - { open: "`", close: "`" }
      # Square brackets hold a name if no subscript or list could be so written: with an apostrophe after a word, with
      # a lone quote or parenthesis, or with dashes inside a word.
      - match: '\[[^\[\]''"]{0,127}[\p{L}\d.](?<![\[,(|]\s?(?:[bernux]{1,2}|date|time|timestamp|interval))''(?:[^\[\]'']|(?<=\p{L})''){0,127}\]'
      - match: '\[(?=[^\[\]'']{1,128}\])(?:[^\]"]*\w ?"[^\]"]*|[^\]()"]*[()][^\]()"]*|[^\]"]*\w--\w[^\]"]*)\](?![^\s,.;)=])'
      - {
          start: '(?<!\b(?:as|do)\s{1,9}|^\s{0,9}|\bend;?\s{0,9})(?<tag>\$[a-z_]*\$)(?!\s*(?:;|language\b|$))',
          end: '\k<tag>',
        }
    brackets: ["()"]
    ignoreCase: true
    # Hints, and what these read: goose, sql-migrate, dbmate, sqlc and its kin, other migrators, linters.
    directives: "^/\\*[+!]|^/\\*M!|^--\\+|^(?:--|#|/\\*|\\{#-?)\\s*(?:\
      \\+(?:goose|migrate)\\b|migrate:|\
      name\\s?:[^;]*$|:(?:name|doc|result|command)\\s|@(?:name|param|sqlc-vet-disable)\\s|\
      atlas:|flyway:|depends(?:_on)?:|transactional:|no-transaction\\b|!(?:Ups|Downs)\\b|-{3}\\s*!(?:Ups|Downs)\\b|//\\s*@UNDO\\b|\
      -{2} create above / drop below|>\\s*statement-breakpoint|\
      noqa\\b|sqlfluff:|squawk-ignore|fmt:\\s*o(?:n|ff)\\b)"
    keywords: >-
      add all alter and any as asc begin between by case check create default delete desc distinct drop else end except
      exists false filter foreign from group having in index inner insert intersect into is join key like limit not null
      offset on or order outer over primary references select set table then true union unique update using values view
      when where with
    blocks:
      - open: '\bcase\b(?<!\bend\s+case)'
        middle: '\b(?:when(?<!\b(?:exit|continue)\s+(?:\w+\s+)?when)(?!\s+(?:not\s+)?matched\b)|else)\b'
        close: '\bend(?:\s+case)?\b(?!\s+(?:if|loop|while|repeat|for)\b)'
      - open: '\bbegin\b(?!\s*;|\s+(?:tran|work|deferred|immediate|exclusive|isolation|distributed|dialog))'
        middle: '\b(?:exception(?<=^\s*exception)(?=\s*$|\s+when\b)|when(?<=(?:^|\bexception)\s*when)(?!\s+(?:not\s+)?matched\b))\b'
        close: '\bend\b(?!\s+(?:if|loop|while|repeat|for|case)\b)'
      # In T-SQL an `if` has no end.
      - open: '\bif\b(?<=(?:^|;|\b(?:then|else|begin|loop)\s)\s*if)'
        middle: '\bels(?:e|e?if)\b'
        close: '\bend\s+if\b'
        optional: true
      - { open: '\bloop\b(?<!\bend\s+loop)(?!\s*(?:[;:]|join\b))', close: '\bend\s+loop\b' }
    blockPairing: paint
    expressions:
      operators:
        - left or
        - left and
        - prefix not
        - none = <> != < > <= >=
        - left + -
        - left * / %
        - prefix + -
      opens: select where having when then else by
      closes: from as then when else end where order group
      declares: table into view function procedure references exists index key
      values: true false null
      notPositional: '^\*$|^(?:[dD][iI][sS][tT][iI][nN][cC][tT]|[sS][eE][lL][eE][cC][tT])\b|\s[aA][sS]\s'
      traits: []
rules:
  - id: trailing-comma
    languages: [sql]
    match: ',(?=(?:[\s\n]|--.*\n|/\*(?!!)(?:(?!\*/)[^])*\*/)*(?:from(?![\w$#@.])|\)))'
    ignoreCase: true
    inside: code
    unless: allowed-comma
    # The body of a function may be in another language, which is named before or after it.
    notFollowedBy: '[^$]*\$\w*\$\s*language\s+(?!\W?(?:plpg)?sql\b)'
    # That is no SQL either, nor are a template, a client's command, COPY's rows, the rarer quotes or a tuple of one.
    notPrecededBy: '\blanguage\s+(?!\W?(?:plpg)?sql\b)\w[^$;]*\$\w*\$[^$]*|(?:\{[{%]|\$\{)[^}]*|^[ \t]*(?:\\|\.[a-z]|(?:prompt|rem|remark)\s).*|\bstdin\b[^;]*;(?:(?!\n\\\.)[^])*|^[^\s,]+\t.*\t.*|(?:\s#\s|\\''|\bq'').*|\[[^\]\n(]*|\bvirtual\s+table\b[^;]*|(?:[=(,]|\bselect)\s*\([^(),\n]*'
    maxLines: 60
    style: error
    message: a list cannot end with a comma
    severity: error
    fix: ""
    title: Remove the trailing comma
    safe: true
    examples:
      - { file: a.sql, text: "select a, -- last\nFROM t", fixed: "select a -- last\nFROM t" }
      - {
          file: a.sql,
          text: "create table t (a int,);\nselect f(b,);",
          fixed: "create table t (a int,);\nselect f(b);",
        }

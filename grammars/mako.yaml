languages:
  - id: mako
    linguist: [Mako]
    comments:
      - { start: '##(?<=^\s*##)', skip: '\\(?:\r\n|\n)' }
      - { open: "<%doc>", close: "</%doc>" }
    strings:
      - { start: '<%text\b[^>]{0,300}>', close: "</%text>", multiline: true }
      # Only the value of a tag's attribute: the page around it has apostrophes, and Python's strings are embedded.
      - start: '(?<quote>["''])(?<=<%[\w.:]{1,100}(?:\s+\w+\s*=\s*(?:"[^"]{0,300}"|''[^'']{0,300}'')){0,20}\s+\w+\s*=\s*.)'
        end: '\k<quote>'
        multiline: true
    pairing: none
    # Babel reads the notes for translators.
    directives: 'coding[:=]|^##\s*TRANSLATORS?:'
    keywords: elif else endfor endif endtry endwhile endwith except for if in try while with
    blocks:
      - open: '\b(?<kind>if|for|while|try|with)\b(?<=^\s*%\s*\w+)'
        middle: '\b(?:elif|else|except|finally)\b(?<=^\s*%\s*\w+)'
        close: '\bend\k<kind>\b(?<=^\s*%\s*\w+)'
      - { open: '<%(?<kind>def|block|call)\b(?![^>]{0,1000}/>)', close: '</%\k<kind>>' }
    expressions: false
rules:
  # One matcher finds all three kinds, so that none starts inside another. A value ends where its filters start.
  - id: embedded-expression
    yields: true
    languages: [mako]
    notInside: [comment, verbatim-text]
    start: '\$\{(?<attribute>)|<%(?![\w.:]+(?:\s+\w+\s*=\s*["'']|\s*/?>|\s*$))!?(?<block>)|%(?<=^\s*%)(?!%|>|\s*end)(?<line>)'
    end: '\k<attribute>[|}]|(?<outermost>\k<block>%>|\k<line>$)'
    skip: '#.*|\\\r?\n|(?<quote>"{3}|''{3})(?<!\\...)(?:[^\\]|\\[^])*?\k<quote>|"(?<!\\")(?:[^"\\\n]|\\[^])*"|''(?<!\\'')(?:[^''\\\n]|\\[^])*''|(?<opener>[(\[{])|(?<closer>[)\]}])'
    skipsBrackets: true
    maxLines: 100
    embed: python
    embedding: expression
    examples:
      - { file: a.mako, text: "${f('}', {1: 2}) | h}<% a %>", finds: ["${f('}', {1: 2}) |", "<% a %>"] }

  - id: verbatim-text
    yields: true
    languages: [mako]
    notInside: comment
    start: '<%text\b[^>]{0,300}(?<!/)>'
    end: "</%text>"
    examples:
      - { file: a.mako, text: "<%text>${a}</%text>", finds: ["<%text>${a}</%text>"] }

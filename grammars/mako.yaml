languages:
  - id: mako
    linguist: [Mako]
    comments:
      - { match: '##(?<=^\s*##).*' }
      - { open: "<%doc>", close: "</%doc>" }
    strings:
      - { start: '<%text\b[^>]{0,300}>', close: "</%text>", multiline: true }
      # Only in an expression, a tag or a control line: the page around them has apostrophes.
      - match: '(?<quote>["''])(?<=(?:\$\{[^{}]{0,300}|<%[^>]{0,300}|^\s*%(?!%).{0,300})["''])(?:[^\\]|\\.)*?\k<quote>'
    pairing: none
    directives: "coding[:=]"
    keywords: elif else endfor endif endtry endwhile endwith except for if in try while with
    blocks:
      - open: '\b(?<kind>if|for|while|try|with)\b(?<=^\s*%\s*\w+)'
        middle: '\b(?:elif|else|except|finally)\b(?<=^\s*%\s*\w+)'
        close: '\bend\k<kind>\b(?<=^\s*%\s*\w+)'
      - { open: '<%(?<kind>def|block|call)\b(?![^>]{0,1000}/>)', close: '</%\k<kind>>' }
    expressions: false

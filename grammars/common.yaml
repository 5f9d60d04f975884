# The rules that belong to no one language. A rule with the same id in another file is one more variant of it.
disable: [block-words, trailing-whitespace, long-line, indent-levels, function-call, block-depth]
rules:
  - id: brackets
    builtin: brackets
    style: byDepth
    priority: -1
    examples:
      - { file: a.c, text: 'f(a[0], ")");', finds: ["(", "[", "]", ")"] }

  - id: unmatched-bracket
    builtin: unmatched-bracket
    message: ":[detail]"
    severity: error
    examples:
      - { file: a.c, text: "void f() { g(1]; }", finds: ["(", "]"] }

  - id: unmatched-conditional
    builtin: unmatched-conditional
    message: ":[detail]"
    severity: error
    examples:
      - { file: a.c, text: "#ifndef A\n#if B\n#endif\n", finds: ["#ifndef"] }

  - id: tag-pairs
    yields: true
    builtin: tag-pairs
    style: byDepth
    priority: -1
    examples:
      - { file: a.html, text: "<p>a<br><b>c</b></p>", finds: [p, b, b, p] }

  - id: block-words
    yields: true
    builtin: block-words
    style: byDepth
    priority: -1
    examples:
      - { file: a.rb, text: "if a\n  b if c\nelse\nend\n", finds: [if, else, end] }

  - id: unmatched-block
    yields: true
    builtin: unmatched-block
    message: ":[detail]"
    severity: error
    examples:
      - { file: a.lua, text: "function f()\n  if a then\n    b()\nend\n", finds: [if] }

  - id: unclosed-text
    yields: true
    builtin: unclosed-text
    message: ":[detail]"
    severity: error
    examples:
      - { file: a.py, text: "x = 1\ny = '''a\n", finds: ["'''"] }

  - id: nested-comment
    builtin: nested-comment
    style: byDepth
    examples:
      - { file: a.rs, text: "/* a /* b */ */ /* c */", finds: ["/* a /* b */ */", "/* b */"] }

  - id: comment-in-comment
    builtin: comment-in-comment
    message: "comments do not nest here: the first closer ends the outer one"
    examples:
      - { file: a.c, text: "/* a /* b */ /* src/*.c */", finds: ["/*"] }

  - id: inline-comment
    builtin: inline-comment
    style: muted
    examples:
      - { file: a.c, text: "f(/*size*/ 1); /* last */", finds: ["/*size*/"] }

  - id: todo
    words: [TODO, WIP]
    style: todo
    <<: &tag
      tag: true
      inside: [comment, prose]
      docstrings: [python, cython, starlark, mojo, gdscript, julia, elixir, graphql]
      notFiles: ["*.log"]
      captures: { owner: italic }
    examples:
      - { file: a.py, text: "TODO = 1  # TODO(ops), @todo, wip: a todo list", finds: [TODO, todo, wip] }

  - id: fixme
    words: [FIXME, BUG, XXX]
    style: fixme
    <<: *tag
    examples:
      - { file: a.md, text: "FIXME: a bug in DEBUG mode", finds: [FIXME] }

  - id: note
    words: [NOTE, NB]
    style: note
    <<: *tag
    examples:
      - { file: a.rs, text: "// NB see note::Kind", finds: [NB] }

  - id: hack
    words: [HACK]
    style: fixme
    <<: &later-tag
      <<: *tag
      yields: true
      priority: -1
      # In a log, WARN is a level.
      notFiles: ["*.log", "*.log.[0-9]*", syslog]
      notInside: log-level
    examples:
      - { file: a.py, text: "def f():\n    \"\"\"HACK: a hack\"\"\"\n    return \"\"\"HACK\"\"\"\n", finds: [HACK] }

  - id: warn
    words: [WARN]
    style: warning
    <<: *later-tag
    examples:
      - { file: a.c, text: "WARN(1); // WARN: no WARNING", finds: [WARN] }

  - id: perf
    words: [PERF, OPTIMIZE]
    style: note
    <<: *later-tag
    examples:
      - { file: a.rb, text: "# OPTIMIZE, PERF(ann): optimize it", finds: [OPTIMIZE, PERF] }

  - id: todo
    languages: [rust]
    supplement: true
    words: [todo!]
    tag: true
    inside: code
    notFollowedBy: '(?!\s*[(\[{])'
    style: todo
    examples:
      - { file: a.rs, text: 'fn f() { todo!("todo!()"); todo!= 1 }', finds: [todo!] }

  - id: color-literal
    yields: true
    color: true
    variants:
      - languages: [css, scss]
        inside: code
        match: '\b(?:rgb|hsl|RGB|HSL)[aA]?\((?<![-$@]\w+\()[-+\d.][^()]{4,60}\)'
      # After a property or a number, and not in a selector such as `a:hover #fab {`.
      - languages: [css, scss]
        inside: code
        match: '#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})(?![-\w])(?<=:(?!:|hover|focus|active|visited|checked|not\(|is\(|has\(|where\(|nth-|first-|last-|root)[^;{}]{1,400}|(?:^|\s)-?[\d.]+[a-z%]* +#\w+)(?![^;{}]{0,400}(?<![#@])\{)'
      - languages: [css, scss]
        inside: code
        within: "("
        match: '#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})(?![-\w])(?<!:(?:not|is|has|where)\([^()]{1,200})'
      # Sass's indented syntax and Stylus have a declaration a line.
      - files: ["*.sass", "*.styl"]
        match: '(?:#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})(?![-\w])|\b(?:rgb|hsl)a?\([-+\d.][^()]{4,60}\))(?<=^[ \t]*[-$\w]+ ?[:=] [^/\r\n]{0,400}(?:/[^/()\r\n]{1,9}\))?)'
      # Not a link's fragment, a character reference, a selector or an issue's number.
      - inside: string
        match: '#(?<![\w&/#]#)(?:(?<![A-Za-z] \(?#)|(?=\d*[a-fA-F]|(?<digit>\d)\k<digit>{2}))(?:[\da-fA-F]{3}|[\da-fA-F]{6}|[\da-fA-F]{8})(?![-\w])|\b(?:rgb|hsl)a?\([-+\d.][^()]{4,60}\)'
        notPrecededBy: '(?:href=|url\(|(?:\$|querySelector(?:All)?|find)\()["''`]?'
    examples:
      - { file: a.css, text: "#fab { color: #f80; fill: rgb(0 0 255) }", finds: ["#f80", rgb(0 0 255)] }
      - { file: a.js, text: 'f("#c16e0d", "see #123"); // #fff', finds: ["#c16e0d"] }

  - id: trailing-comma
    languages: [c, cpp, java, csharp]
    builtin: call-comma
    style: error
    message: a call cannot end with a comma
    severity: error
    fix: ""
    title: Remove the trailing comma
    safe: true
    examples:
      - { file: a.c, text: "void f() { g(1,); PAIR(x,); }", fixed: "void f() { g(1); PAIR(x,); }" }

  - id: unwrap-call
    action: unwrap-call
    examples:
      - { file: a.c, text: "int n = 2 * scale(a + b);", fixed: "int n = 2 * (a + b);" }

  - id: at-to-index
    variants:
      - { languages: [cpp], action: checked-at-to-index }
      - { languages: [javascript, typescript, tsx], action: relative-at-to-index }
    examples:
      - { file: a.cpp, text: "int n = p->at(v.at(0));", fixed: "int n = (*p)[v[0]];" }
      - { file: a.js, text: "v.at(0) + v.at(-1);", fixed: "v[0] + v.at(-1);" }

  - id: remove-comments
    action: remove-comments
    examples:
      - { file: a.py, text: "#!/bin/python\n# gone\nx = '#'  # gone\n", fixed: "#!/bin/python\nx = '#'\n" }

  # In the examples of these, ‸ is the cursor.
  - id: split-list
    action: split-list
    yields: true
    examples:
      - { file: a.py, text: "f‸(a, b)\n", fixed: "f(\n    a,\n    b,\n)\n" }

  - id: join-list
    action: join-list
    yields: true
    examples:
      - { file: a.json, text: "‸[\n  1,\n  2\n]", fixed: "[1, 2]" }

  - id: swap-items
    action: swap-items
    yields: true
    examples:
      - { file: a.c, text: "int n = f(a‸, b);", fixed: "int n = f(b, a);" }

  - id: remove-item
    action: remove-item
    yields: true
    examples:
      - { file: a.py, text: "f(a, ‸b)", fixed: "f(a)" }

  - id: keep-item
    action: keep-item
    yields: true
    examples:
      - { file: a.js, text: "x = 2 * f(1, ‸a + b);", fixed: "x = 2 * (a + b);" }

  - id: unwrap-block
    action: unwrap-block
    yields: true
    examples:
      - { file: a.lua, text: "‸if a then\n  b()\nend\n", fixed: "b()\n" }

  - id: remove-parentheses
    action: remove-parentheses
    yields: true
    examples:
      - { file: a.c, text: "int n = a + ‸(b * c);", fixed: "int n = a + b * c;" }

  - id: repeat-edit
    action: repeat-edit
    yields: true

  - id: trailing-whitespace
    style: onRed
    variants:
      - { match: '(?<![ \t\\])[ \t]+$', notInside: string, fix: "", title: Remove trailing white space }
      # In a string it is data, and without it a backslash would continue the line.
      - { match: '(?<![ \t\\])[ \t]+$', inside: string, notFollowedBy: "." }
      - { match: '(?<=\\)[ \t]+$' }
    examples:
      - { text: "a  \nb\n", fixed: "a\nb\n" }

  - id: long-line
    columns: [81]
    style: warning
    examples:
      - { text: "\t\t\t\t\t\t\t\t\t\tpast\nshort\n", finds: [past] }

  - id: indent-levels
    builtin: indent-levels
    priority: -1
    captures: { a: onYellow, b: onGreen, c: onMagenta, d: onCyan, e: onYellow, f: onGreen, g: onMagenta, h: onCyan }
    examples:
      - { text: "a\n\t\tb c\n", finds: ["\t\t"] }

  - id: function-call
    builtin: callee
    style: function
    examples:
      - { file: a.py, text: "def f(x): return g(x.h(1))", finds: [g, h] }

  - id: block-depth
    languages:
      [
        c,
        cpp,
        csharp,
        java,
        javascript,
        typescript,
        tsx,
        go,
        rust,
        php,
        kotlin,
        swift,
        scala,
        dart,
        css,
        scss,
        json,
        jsonc,
        r,
        perl,
      ]
    start: '\{'
    end: '\}'
    nested: true
    inside: code
    depthHint: true
    examples:
      - { file: a.c, text: 'void f() { { "}"; } }', finds: ['{ { "}"; } }', '{ "}"; }'] }

languages:
  - id: javascript
    aliases: [js, jsx, javascriptreact, js2, js-jsx, node]
    files: ["*.js", "*.mjs", "*.cjs", "*.jsx"]
    shebangs: [node, nodejs, bun]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
      - { open: "#!" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: '\' }
      - { open: "`", close: "`", escape: '\', multiline: true, interpolation: ["${", "}"] }
      # A regex literal: where an operand is due, at the start of a line, and where a method of regexes follows.
      - match: '/(?<=(?:[=(,:;&|?{\[*%~^]|=>|[<>] |(?<![*/])/ |\.\.\.|(?<!\+)\+|(?<!-)-|(?<![\w$)\]])!|(?<![\w$.#])(?:return|typeof|case|in|instanceof|new|void|delete|throw|else|do|default|yield|await))\s*/)(?![*/])(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+/[a-z]*'
      - match: '/(?![*/])(?:(?<=^\s*/)(?!\s)(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+/[dgimsuvy]*(?![\w$(])|(?<=[)}>!]\s*/)(?!\s)(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+/[dgimsuvy]*(?=\.(?:test|exec)\())'
    elements: true
    doubts:
      # A slash that may divide or start a regex, with what may be that regex's end and no lone `)` before it.
      - '/(?<=(?:^|[)}<>!/]|\+\+|--|\bof)\s*/)(?![*/]|(?:[^/()\\\[]|\([^/()\\\[]*\))*\))(?=(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+/[dgimsuvy]*\s*(?:[.\[;+]|$))'
      - '/(?<=^\s*/)(?= (?:[^/\\]|\\.)*/[dgimsuvy]*[,)\]])'
      # An end of an element whose start was missed, and a comment as in HTML.
      - '<(?=/[\w$.:-]*>|!--)|/>'
    wordChars: $#
    directives: '^///\s*<|^/[/*]\s*(?:[#@]\s*(?:source|__\w+__|ts-|jsx|flow|jest-|vite(?:st)?-|refresh )|(?:es|ts|ox)lint|deno-|globals?\s|exported\s|biome-ignore|prettier-ignore|svelte-ignore|(?:istanbul|c8|v8) ignore|webpack[A-Z]|\$Flow|<!\[CDATA\[|\]\]>|-->)|^/\*(?:!|::)|^/\*[^]*@(?:jsx|flow\b|(?:jest|vitest)-environment|license|preserve|__\w+__)'
    keywords: >-
      async await break case catch class const continue debugger default delete do else export extends false finally for
      function if import in instanceof let new null of return static super switch this throw true try typeof var void
      while with yield
    # Flow's `<T>(x: T) => x` looks like a tag, to the grammar too.
    blockPairing: paint
    dialects: [javascript, jsx]
    grammar: javascript
    nodes:
      calls: [call_expression]
      comments: [comment, html_comment, hash_bang_line]
      strings: [string, template_string, regex, jsx_text, html_character_reference]
      texts: [jsx_text, html_character_reference]
      interpolations: [template_substitution]
    expressions:
      operators:
        - right = += -= *= /= %= **= &= |= ^= <<= >>= >>>= &&= ||= ??= =>
        - "right ? :"
        - left || ??
        - left &&
        - left |
        - left ^
        - left &
        - none == != === !== < > <= >= in instanceof
        - left << >> >>>
        - left + -
        - left * / %
        - right **
        - prefix ! ~ + - ++ -- typeof void delete await new
      access: . ?.
      postfix: ++ --
      opens: "= += -= *= /= %= **= &= |= ^= <<= >>= >>>= &&= ||= ??= => ? : ... return throw yield case default else do of"
      closes: ":"
      declares: function new get set static async
      values: true false null this super import async of static
      ownBrackets: yield
      unmixed: ["?? ||", "?? &&"]
      notPositional: '^\.\.\.'
      notCallees: super import
      traits: [optional-semicolons, optional-chains, sign-before-power]

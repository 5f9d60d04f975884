languages:
  - id: javascript
    linguist: [JavaScript]
    aliases: [jsx, javascriptreact, js2, js-jsx, babel]
    shebangs: [node, bun]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
      - { open: "#!" }
      # Old pages hide a script from older browsers so.
      - { open: "<!--" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: '\' }
      - { open: "`", close: "`", escape: '\', multiline: true, interpolation: ["${", "}"] }
      # A regex literal: where an operand is surely due; and where one seems due, if it looks like no division.
      - match: '/(?<=(?:[=(,:;&|?{\[*%~^]|=>|\.\.\.)\s*/)(?![*/])(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+/[a-z]*'
      - match: '/(?![*/])(?:(?!\s)(?<=(?:^|[-+] |(?<![\p{L}\p{N}\p{M}_$#]|\.\s*)(?:return|typeof|case|in|instanceof|new|void|delete|throw|else|do|default|yield|await))\s*/)(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+/[dgimsuvy]*(?=\s*(?:[.,;)\]}]|$))|(?<=(?:[^\p{L}\p{N}_$)\]`!\s]|^|\breturn)\s*!+\s*/)(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+/[dgimsuvy]*(?=\.(?:test|exec)\())'
      # The best guess elsewhere, for pieces of code and quick paints, which have no tree.
      - match: '/(?![*/])(?<=(?:^|[<>!/]|(?<!\+)\+|(?<!-)-|(?<![\p{L}\p{N}\p{M}_$#]|\.\s*)(?:return|typeof|case|in|instanceof|new|void|delete|throw|else|do|default|yield|await))\s*/)(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+/[dgimsuvy]*(?![\w$/*]|[ \t]*(?!in)[\w$("''`])'
        doubtful: true
    elements: true
    doubts:
      # Any other slash that could start one: that is, unless a name, a literal or parentheses that are no head end before it.
      - '/(?![*/])(?<!(?:[\]"''`]|[\p{L}\p{N}\p{M}_$](?<!(?<![\p{L}\p{N}\p{M}_$#]|\.\s*)(?:return|typeof|case|in|instanceof|new|void|delete|throw|else|do|default|yield|await)|\b(?:of|extends))|(?<!(?:\b(?:if|while|for|with|await)|\*/|^)\s*)\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\))\s*/)(?=(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+/)'
      # An end of an element whose start was missed.
      - '<(?=\s*/\s*[\p{L}\p{N}_$.:-]*\s*(?:>|$))|/\s*>'
    wordChars: $#
    directives: '^<!--|^///\s*<|^/[/*]\s*(?:[#@]\s*(?:source|__\w+__|ts-|jsx|flow|jest-|vite(?:st)?-|refresh )|(?:es|ts|ox)lint|deno-|globals?\s|exported\s|biome-ignore|prettier-ignore|svelte-ignore|(?:istanbul|c8|v8) ignore|webpack[A-Z]|\$Flow|<!\[CDATA\[|\]\]>|-->)|^/\*(?:!|::)|^/\*[^]*@(?:jsx|flow\b|(?:jest|vitest)-environment|license|preserve|__\w+__)'
    keywords: >-
      async await break case catch class const continue debugger default delete do else export extends false finally for
      function if import in instanceof let new null of return static super switch this throw true try typeof var void
      while with yield
    # Flow's `<T>(x: T) => x` looks like a tag, to the grammar too.
    blockPairing: paint
    dialects: [javascript, jsx]
    grammar: javascript
    nodes:
      lists: [object, object_pattern, named_imports, export_clause]
      calls: [call_expression]
      comments: [comment, html_comment, hash_bang_line]
      strings: [string, template_string, regex, jsx_text, html_character_reference]
      texts: [jsx_text, html_character_reference]
      interpolations: [template_substitution]
    indentUnit: "  "
    lists: { trailingComma: "([{", padded: "{" }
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

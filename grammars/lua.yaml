languages:
  - id: lua
    linguist: [Lua]
    aliases: [luau]
    shebangs: [lua]
    comments:
      - { open: "--" }
      - { start: '--\[(?<level>=*)\[', end: '\]\k<level>\]' }
    strings:
      # Luau's.
      - { start: "`(?=.*`)", close: "`", escape: '\', interpolation: ["{", "}"] }
      - { open: '"', close: '"', escape: '\', continuation: '\z' }
      - { open: "'", close: "'", escape: '\', continuation: '\z' }
      - { start: '\[(?<level>=*)\[', end: '\]\k<level>\]', multiline: true }
    directives: '^---@|^--\s*luacheck:'
    keywords: and break do else elseif end false for function goto if in local nil not or repeat return then true until while
    blocks:
      - { open: '\bif\b', middle: '\belse(?:if)?\b', close: '\bend\b' }
      - { open: '\b(?:function|while|for|do)\b', close: '\bend\b' }
      - { open: '\brepeat\b', close: '\buntil\b' }
    # The last three are Luau's, whose if is also an expression with no end.
    templateMarks:
      ["{%", "<%", "{{#if", "{{#unless", "{{#each", "{{if", "{{ if", "{{- ", "= if ", "return if ", "declare function "]
    dialects: [lua]
    grammar: lua
    nodes: { calls: [function_call] }
    indentUnit: "  "
    lists: { brackets: "({", trailingComma: "{", padded: "{" }
    expressions:
      operators:
        - left or
        - left and
        - none == ~= < > <= >=
        - right ..
        - left + -
        - left * / // %
        - "prefix not # -"
        - right ^
      access: ". :"
      opens: = return if elseif while until in
      closes: then do end else elseif until local return if for while function repeat
      bareLists: = return
      declares: function
      values: true false nil
      notPositional: '^\.\.\.$'
      continues: ""
      traits: [optional-semicolons, bare-conditions, literals-need-parentheses, no-expression-statements]

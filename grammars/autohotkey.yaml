languages:
  - id: autohotkey
    linguist: [AutoHotkey]
    comments:
      - { start: ';(?<!\S;)' }
      - { start: '/\*(?<=^\s*/\*)', end: '^\s*\*/|\*/(?=\s*$)', endless: true }
    strings:
      # A quote that is not closed on its line is plain text, in a command or a hotkey.
      - { match: '"(?<!`")(?:[^"`]|`.|"")*"' }
      - { match: '''(?<=[(,=]\s*'')(?:[^''`]|`.)*''' }
      # A section of text between lines that start with parentheses.
      - { start: '\((?<=^\s*\()(?![^;]*[()])', end: '^\s*\)', multiline: true }
    plain:
      - "`."
    ignoreCase: true
    pairing: paint
    directives: '^(?:;|/\*)\s*@Ahk2Exe-'
    keywords: >-
      and break case catch class continue else extends finally for global gosub goto if in local loop new not or
      return static switch throw try until while
    expressions:
      opens: ":= return"
      traits: [line-ends, bare-conditions, call-patterns]

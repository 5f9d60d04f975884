languages:
  - id: just
    linguist: [Just]
    aliases: [justfile]
    comments:
      # An indented line is a recipe's, where a # inside a word is the shell's.
      - { start: '#(?<![^\s@]#)' }
    strings:
      - { start: "(?<quote>'''|```)", end: '\k<quote>', multiline: true }
      - { open: '"""', close: '"""', escape: '\', multiline: true }
      - match: '"(?<!\\")(?!(?<=^[ \t].{0,500})[^"]{0,200}?(?<!\{)\{\{(?!\{)[^{}]{1,200}\}\})(?:[^"\\]|\\.)*"|`[^`]*`'
      - match: '''(?!(?<=^[ \t].{0,500})[^'']{0,200}?(?<!\{)\{\{(?!\{)[^{}]{1,200}\}\})[^'']*'''
      # In a recipe, just fills in {{ }} before the shell sees the quotes around it.
      - start: '(?<quote>["''])(?<=^[ \t].{0,500})(?<!\\.)(?=(?:(?!\k<quote>|\{\{).){0,200}\{\{(?!\{\{)[^{}]{1,200}\}\}.{0,500}?\k<quote>)'
        end: '\k<quote>'
        skip: '\\.|\{\{\{\{|\{\{(?![^{}]{1,200}\}\})'
        interpolation: ["{{", "}}"]
      # Outside a recipe, any string may hold line endings.
      - {
          start: '"(?<=^(?:export\s+)?[\w-]+\s*:=\s*")(?=(?:[^"\\]|\\.)*\\?$)',
          close: '"',
          escape: '\',
          multiline: true,
        }
      - {
          start: '(?<quote>[''`])(?<=^(?:export\s+)?[\w-]+\s*:=\s*.)(?!.*\k<quote>)',
          end: '\k<quote>',
          multiline: true,
        }
    pairing: paint
    directives: "^#!"
    keywords: alias else export if import mod set unexport
    indentation: true
    dialects: [just]
    expressions: false

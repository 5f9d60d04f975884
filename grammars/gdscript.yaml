languages:
  - id: gdscript
    linguist: [GDScript]
    files: ["*.gd"]
    comments:
      - { open: "#" }
    strings:
      - { open: '"""', close: '"""', escape: '\', prefix: r, multiline: true }
      - { open: "'''", close: "'''", escape: '\', prefix: r, multiline: true }
      - { open: '"', close: '"', escape: '\', prefix: r, multiline: true }
      - { open: "'", close: "'", escape: '\', prefix: r, multiline: true }
    pairing: paint
    directives: '^#(?:(?:end)?region\b|\s*(?:warning-ignore|warnings-disable|gdlint\s*:))'
    keywords: >-
      and as assert await break breakpoint class class_name const continue elif else enum export extends false for
      func if in is match not null onready or pass preload return self setget signal static super true var void when
      while yield
    indentation: true
    indentUnit: "\t"
    emptyBlock: pass
    lists: { trailingComma: "[{" }
    expressions:
      opens: "= := += -= *= /= return if elif while match"
      closes: ":"
      declares: func signal @
      values: true false null self super
      callees: preload
      continues: elif else
      continuation: '\\(?:\r\n|\r|\n)'
      traits: [line-ends-outside-brackets, strict-lines]

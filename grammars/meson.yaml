languages:
  - id: meson
    linguist: [Meson]
    files: [meson.options]
    comments:
      - { open: "#" }
    strings:
      - { open: "'''", close: "'''", prefix: f, multiline: true }
      - { open: "'", close: "'", escape: '\', prefix: f }
    pairing: paint
    keywords: and break continue elif else endforeach endif false foreach if in not or true
    blocks:
      - { open: '\bif\b', middle: '\b(?:elif|else)\b', close: '\bendif\b' }
      - { open: '\bforeach\b', close: '\bendforeach\b' }
    indentUnit: "  "
    lists: { trailingComma: "([{" }
    expressions:
      opens: "= += if elif"
      values: true false
      notPositional: '^\w+\s*:'
      traits: [line-ends-outside-brackets, strict-lines, bare-conditions]

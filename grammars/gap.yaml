languages:
  - id: gap
    linguist: [GAP]
    comments:
      - { open: "#" }
    strings:
      - { open: '"""', close: '"""', multiline: true }
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    plain:
      - '\\.'
    pairing: paint
    directives: "^#[!@]"
    keywords: >-
      and atomic break continue do elif else end false fi for function if in local mod not od or rec repeat return
      then true until while
    blocks:
      - { open: '\bif\b', middle: '\b(?:elif|else)\b', close: '\bfi\b' }
      - { open: '\bdo\b', close: '\bod\b' }
      - { open: '\bfunction\b', close: '\bend\b' }
      - { open: '\brepeat\b', close: '\buntil\b' }
    expressions:
      {
        opens: ":= return if elif while until",
        closes: then do,
        values: true false,
        notPositional: ":",
        traits: [bare-conditions],
      }

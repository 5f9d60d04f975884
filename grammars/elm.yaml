languages:
  - id: elm
    linguist: [Elm]
    comments:
      - { open: "--" }
      - { open: "{-", close: "-}", nested: true }
    strings:
      - { open: '"""', close: '"""', escape: '\', multiline: true }
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
      - { open: "[glsl|", close: "|]", multiline: true }
    pairing: paint
    # A package must document what it exposes.
    directives: '^\{-\|'
    keywords: alias as case else exposing if import in let module of port then type
    blocks:
      - { open: '\blet\b', close: '\bin\b' }
    indentation: true
    dialects: [curried]
    lists: { padded: "[{", indentsCloser: true }
    expressions:
      operators: [left + -, left * /]
      opens: "= -> if then else case in"
      closes: then else of in
      traits: [juxtaposition, line-ends, call-patterns]
rules:
  - id: embedded-code
    languages: [elm]
    notInside: comment
    start: '\[glsl\|(?<=(?:^|[=(])\s*\[glsl\|)'
    end: '\|\]'
    embed: glsl
    embedding: prose
    examples:
      - { file: a.elm, text: "a = [glsl| void main() {} |]\nb = \"[glsl| |]\"", finds: ["[glsl| void main() {} |]"] }

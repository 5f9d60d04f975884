languages:
  - id: json
    linguist: [JSON, Jupyter Notebook, OASv2-json, OASv3-json]
    aliases: [js-json]
    files: ["*.ndjson"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
    brackets: ["[]", "{}"]
    keywords: true false null
    indentUnit: "  "
    lists: { brackets: "[{" }
    expressions: false
rules:
  - id: trailing-comma
    languages: [json]
    match: ',(?=[\s\n]*[\]}])'
    inside: code
    style: error
    message: JSON allows no trailing comma
    severity: error
    fix: ""
    title: Remove the trailing comma
    safe: true
    examples:
      - { file: a.json, text: "[1, \",]\",\n]", fixed: "[1, \",]\"\n]" }
      - { file: tsconfig.json, text: '{"a": 1,}', finds: [] }

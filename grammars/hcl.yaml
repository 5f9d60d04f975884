languages:
  - id: hcl
    linguist: [HCL]
    aliases: [terraform, tf, terraform-vars, opentofu]
    comments:
      - { open: "#" }
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\', skip: '\$\$\{|%%\{', interpolation: &code [["${", "}"], ["%{", "}"]] }
      - start: '<<-?(?<tag>[A-Za-z_][\w-]*)\s*$'
        end: '^\s*\k<tag>(?=\s*$)'
        skip: '\$\$\{|%%\{'
        multiline: true
        interpolation: *code
    wordTail: '[\w-]+'
    pairing: paint
    directives: '^(?:#|//|/\*)\s*(?:tflint-ignore|tfsec:|trivy:|checkov:|ts:skip|kics-scan|renovate:)'
    keywords: else endfor endif false for if in null true
    indentUnit: "  "
    lists: { brackets: "([", trailingComma: "([" }
    expressions:
      operators:
        - "right ? :"
        - left ||
        - left &&
        - none == != < > <= >=
        - left + -
        - left * / %
        - prefix ! -
      access: ". ::"
      opens: = => in if ?
      closes: "=> if"
      values: true false null
      notPositional: '\.\.\.$'
      continues: ""
      traits: [line-ends-outside-brackets, strict-lines]
    dialects: [hcl]

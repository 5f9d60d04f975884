languages:
  - id: crystal
    linguist: [Crystal]
    comments:
      - { start: '#(?!\{)' }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true, interpolation: ["#{", "}"] }
      - { open: "`", close: "`", escape: '\', multiline: true, interpolation: ["#{", "}"] }
      - { match: '''(?:[^''\\]|\\(?:u\{\w+\}|\w+|.))''' }
      - { start: '<<-(?<tag>\w+)', end: '^\s*\k<tag>$', heredoc: true, interpolation: ["#{", "}"] }
      - { start: "<<-'(?<tag>[^']+)'", end: '^\s*\k<tag>$', heredoc: true }
      - { start: '%(?<![\w)\]}{]%)q(?<quote>[(\[{<|])', mirrored: true, nested: true, multiline: true }
      - start: '%(?<![\w)\]}{]%)[wi](?<quote>[(\[{<|])'
        <<: &quoted { mirrored: true, nested: true, escape: '\', multiline: true }
      - start: '%(?<![\w)\]}{]%)[Qrx]?(?<quote>[(\[{<|])'
        suffix: '[imx]+\b'
        interpolation: ["#{", "}"]
        <<: *quoted
      # A slash starts a regex where a value is due, or after a space and before none, as in f /a/.
      - start: '/(?:(?<=(?:^|[(\[,=~!&|{;]|:\s|\b(?:return|when|if|unless))\s*/)|(?<=\w\s+/)(?<!\bdef\s+/)(?![\s=/]))(?=[^/]*/)'
        close: "/"
        suffix: '[imx]+\b'
        escape: '\'
        interpolation: ["#{", "}"]
    plain:
      - '\bdef\s+[`%/]'
    wordSuffixes: "?!"
    pairing: paint
    directives: '^#\s*(?:ameba:|:nodoc:|:ditto:|:inherit:)|^#<loc:'
    keywords: >-
      abstract alias annotation as begin break case class def do else elsif end ensure enum extend false for fun if in
      include lib macro module next nil of out private protected require rescue return select self struct super then
      true type union unless until when while with yield
    blocks:
      # After a statement, if and its kin only modify it. Those of a macro, in {% %}, are left out.
      - open: '\b(?<![.:@])(?:(?:if|unless|while|until)(?<=(?:^|[=(;,]|\|\||&&)\s*\w+)|def(?<!abstract\s+def)|(?:class|module|struct|enum|lib|union|macro|annotation|select)(?<=^\s*(?:(?:private|abstract)\s+){0,2}\w+)|case|begin|do)\b(?![:?!])(?<!\{%[^%]{0,200})'
        middle: '\b(?<![.:@])(?:else|elsif|when|rescue|ensure)\b(?![:?!])(?<=(?:^|;)\s*\w+)'
        close: '\b(?<![.:@])end\b(?![:?!])(?<!\{%[^%]{0,200})'
    indentUnit: "  "
    dialects: [bare-calls]
    lists: { trailingComma: "[{" }
    expressions:
      access: ". ::"
      opens: = += -= return
      declares: def macro fun
      values: true false nil self
      notPositional: '^[*&]|^\w+:\s|^out\s|\s:\s'
      continues: ""
      traits: [line-ends, leading-access, command-calls, trailing-blocks]

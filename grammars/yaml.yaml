languages:
  - id: yaml
    linguist: [YAML, OASv2-yaml, OASv3-yaml]
    files: ["*.yaml", "*.yml"]
    comments:
      - { start: '#(?<!\S#)' }
    strings:
      # A quote starts a string only where a value starts. After a comma or a bracket in plain text, as in `- sed 's,a,b,' c`, none does.
      - start: '"(?<=(?:^|[-:?]\s|[\[{,]|["'']:)\s*(?:[!&][^\s"'']{0,80}\s+){0,2}")(?<!^\s*(?:- +)*(?:-|[\w-]+:) +(?:[!&]\S+ +)?[^\s\[{"''&!?:-](?:(?!:\s).){0,200}(?:[\[{,]|[-?]\s|["'']:(?!\s))\s*(?:[!&]\S{0,80}\s+){0,2}")'
        close: '"'
        escape: '\'
        multiline: true
      - start: '''(?<=(?:^|[-:?]\s|[\[{,]|["'']:)\s*(?:[!&][^\s"'']{0,80}\s+){0,2}'')(?<!^\s*(?:- +)*(?:-|[\w-]+:) +(?:[!&]\S+ +)?[^\s\[{"''&!?:-](?:(?!:\s).){0,200}(?:[\[{,]|[-?]\s|["'']:(?!\s))\s*(?:[!&]\S{0,80}\s+){0,2}'')'
        close: "'"
        escape: "'"
        multiline: true
      # A block of text is indented further than its key, which in `- a: |` stands after the dash.
      - start: '[|>](?<=^(?=(?<indent> *(?! ))(?:-(?<gap> +)(?<item>)[^\s|>!&])?)(?:[^#]*[-:?]\s+(?:[!&]\S+\s+){0,2})[|>])[-+\d]{0,2}(?=\s*(?:#|$))'
        end: '^(?!\s*$)(?:(?!\k<indent> )|\k<item>(?!\k<indent>\k<gap>  ))'
        heredoc: true
    pairing: paint
    directives: '^#\s*(?:yaml-language-server:|yamllint\s|cloud-config)'
    keywords: "true false null"
    indentation: true
    indentMarks: "-"
    # `key: text` and `- text`.
    wrappedValue: '^\s*(?:\w(?:(?!:\s|\s#).)*:\s+[^\s!&#|>{\[]|-\s+\w(?:(?!:\s|:$).)*$)'
    indentUnit: "  "
    lists: { brackets: "[{", padded: "{" }
    expressions: false
    grammar: yaml
    nodes: { lists: [flow_sequence, flow_mapping] }

languages:
  - id: yaml
    linguist: [YAML, OASv2-yaml, OASv3-yaml]
    files: ["*.yaml", "*.yml"]
    comments:
      - { start: '#(?<!\S#)' }
    strings:
      # A quote starts a string only where a value starts. After a comma or a bracket in plain text, as in `- sed 's,a,b,' c`, none does.
      - {
          start: '"(?<=(?:^|[-:?]\s|[\[{,])\s*")(?<!^\s*(?:- +)*(?:-|[\w-]+:) +(?:[!&]\S+ +)?[^\s\[{"''&!?:-](?:(?!:\s).){0,200}[\[{,]\s*")',
          close: '"',
          escape: '\',
          multiline: true,
        }
      - {
          start: '''(?<=(?:^|[-:?]\s|[\[{,])\s*'')(?<!^\s*(?:- +)*(?:-|[\w-]+:) +(?:[!&]\S+ +)?[^\s\[{"''&!?:-](?:(?!:\s).){0,200}[\[{,]\s*'')',
          close: "'",
          escape: "'",
          multiline: true,
        }
      - {
          start: '[|>](?<=^(?<indent> *(?! ))(?:[^#]*[-:?]\s+(?:[!&]\S+\s+)?)[|>])[-+\d]{0,2}(?=\s*(?:#|$))',
          end: '^(?!\k<indent> |\s*$)',
          heredoc: true,
        }
    brackets: ["[]", "{}"]
    # A plain scalar may hold any bracket.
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

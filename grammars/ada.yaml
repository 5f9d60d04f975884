languages:
  - id: ada
    linguist: [Ada]
    comments:
      - { open: "--" }
    strings:
      - { open: '"', close: '"', escape: '"' }
      # After a name or a bracket, a quote starts an attribute, if a name or a bracket follows.
      - { match: '''(?:(?<![\w)]'').|[^\w(''])''' }
    brackets: ["()", "[]"]
    ignoreCase: true
    pairing: paint
    directives: '^--(?:#|!\s*pp\s|##\s*rule\s)'
    keywords: >-
      abort abs abstract accept access aliased all and array at begin body case constant declare delay delta digits do
      else elsif end entry exception exit for function generic goto if in interface is limited loop mod new not null
      of or others out overriding package pragma private procedure protected raise range record rem renames requeue
      return reverse select separate subtype synchronized tagged task terminate then type until use when while with
      xor
    blocks:
      # In parentheses, an if or a case is an expression and has no end.
      - { open: '\bif\b', middle: '\b(?:elsif|else(?<!\bor\s+else))\b', close: '\bend\s+if\b', within: none }
      - { open: '\b(?<kind>case|loop|select|record)\b(?<!\bnull\s+record)', close: '\bend\s+\k<kind>\b', within: none }
      # Whether a procedure has a body shows only at its begin.
      - { open: '\b(?:begin|do)\b', middle: '\bexception\b(?<=^\s*exception)', close: '\bend\b(?:\s+return\b)?' }
      - open: '\b(?:package|protected|task(?!\s+body))\b(?<=^\s*(?:private\s+)?\w+)(?!.*(?:\bis\s+new\b|\brenames\b|;))'
        close: '\bend\b'
        optional: true
    indentUnit: "   "
    expressions:
      access: ". '"
      opens: ":= => return if elsif while"
      closes: then loop is
      declares: procedure function entry accept pragma type
      values: "null"
      notPositional: '=>|\.\.|:'
      continues: ""
      # An element and a conversion look like calls.
      traits: [bare-conditions, call-patterns]

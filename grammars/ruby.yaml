languages:
  - id: ruby
    linguist: [Ruby]
    aliases: [enh-ruby]
    files: [config.ru]
    comments:
      - { open: "#" }
      - { start: '^=begin\b', end: '^=end\b.*' }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true, interpolation: ["#{", "}"] }
      - { open: "'", close: "'", escape: '\', multiline: true }
      - { open: "`", close: "`", multiline: true, <<: &expands { escape: '\', interpolation: ["#{", "}"] } }
      # Where a value is due, `<<` is no shift, so any name is a tag.
      - start: '<<(?:[~-](?<indented>)|(?<![\w)\]]<<)(?=["`]?[A-Z_][A-Z_\d]+\b)|(?<=[=(,]\s{0,80}<<))(?<mark>["`])?(?<tag>(?<=["`])[^"`]+|[A-Za-z_]\w*)\k<mark>'
        end: &tag '^(?:\k<indented>\s*)?\k<tag>$'
        heredoc: true
        <<: *expands
      - start: '<<(?:[~-](?<indented>)|(?<![\w)\]]<<)(?=''[A-Z_][A-Z_\d]+'')|(?<=[=(,]\s{0,80}<<))''(?<tag>[^'']+)'''
        end: *tag
        heredoc: true
      - { start: "^__END__$", end: "(?!)", multiline: true, endless: true }
      # A slash starts a pattern where an operand is due, and after a method's name if it has a space only before it.
      - start: '/(?<=(?:^|(?<![$:])[=(,~!&|{\[;]|=>|\s[?:+] |\w: |(?<![.:@$])\b(?:when|if|elsif|unless|while|until|and|or|not|then|return))\s{0,80}/)|/(?<=(?<![\w@$])(?<!\bdef )[a-z_]\w{0,80}[?!]? /)(?![\s=]|\d[\d._]{0,20}(?:\)| [#+*/-] ))(?=(?:[^/\\]|\\.){1,400}/)'
        close: /
        suffix: &flags '[imxounse]+\b'
        multiline: true
        <<: *expands
      - start: '%(?<![\w)\]]%)(?:[wiqs])(?<quote>[^\w\s])'
        <<: &quoted { mirrored: true, nested: true, escape: '\', multiline: true }
      - start: '%(?<![\w)\]]%)(?:[WIQrx]|(?<=(?:^|[=(,\[{|&]|=>|<<|\s[?:+] |\w: )\s{0,80}%)(?!=)|(?<=(?<![\w@$])(?<!\bdef )[a-z_]\w{0,80} %)(?=[(\[{]))(?<quote>[^\w\s])'
        suffix: *flags
        interpolation: ["#{", "}"]
        <<: *quoted
    plain:
      - '\$[^\w\s{]'
      - '(?<![\w)\]])\?\\?[^\w\s]'
      # Operators as names of methods.
      - '[`/%](?<=(?:\bdef |(?<!\.)\.|(?<![\w"'':]):).)'
    wordChars: "@$"
    directives: '^#.*(?:frozen[_-]string[_-]literal|shareable[_-]constant[_-]value|warn[_-]indent):|#\s*(?:rubocop|standard|typed|steep)\s?:|^#\s*:no(?:doc|cov):'
    keywords: >-
      alias and begin break case class def do else elsif end ensure false for if in module next nil not or redo rescue
      retry return self super then true undef unless until when while yield
    wordSuffixes: "?!"
    # No block word is a member, a symbol, a variable or a key.
    blocks:
      - open: '\b(?<![@$]|(?<!\.)\.|(?<![\w"'')\]}]):|::)(?:if|unless|while|until|for|case|begin|def|class|module|do)\b(?![?!]|:(?!:))'
        middle: '\b(?<![@$.:])(?:else|elsif|when|rescue|ensure|(?<=^\s*)in)\b(?![?!]|:(?!:))'
        close: '\b(?<![@$.:])end\b(?![?!]|:(?!:))'
    templateMarks: ["{%", "<%", "{{#if", "{{#unless", "{{#each", "{{if", "{{ if", "{{- "]
    dialects: [ruby]
    grammar: ruby
    nodes:
      calls: [call]
      comments: [comment]
      strings:
        [string, regex, heredoc_body, string_array, symbol_array, subshell, character, delimited_symbol, uninterpreted]
      interpolations: [interpolation]
      plain: [simple_symbol, operator, global_variable]
    indentUnit: "  "
    lists: { padded: "{" }
    expressions:
      operators:
        - none .. ...
        - left ||
        - left &&
        - none == != === =~ !~ <=> < > <= >=
        - left | ^
        - left &
        - left << >>
        - left + -
        - left * / %
        - prefix !
      sigils: ": ::"
      access: ". &. ::"
      opens: "= += -= *= /= ||= &&= => return if elsif unless while until when"
      closes: if unless while until then
      looser: and or
      lastItem: '^&|^\.\.\.$'
      bareLists: = return
      declares: def
      values: true false nil self super
      ownBrackets: and or not rescue do
      notPositional: '^[*&]|^\w+:(?!:)|=>|^\.\.\.$'
      continuation: '\\(?:\r\n|\r|\n)'
      continues: ""
      traits: [line-ends, leading-access, bare-conditions, trailing-blocks, command-calls, call-patterns]

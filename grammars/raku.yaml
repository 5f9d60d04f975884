languages:
  - id: raku
    linguist: [Raku]
    aliases: [perl6]
    comments:
      - { start: '#(?<![$@%&\\]#)' }
      - { start: '#[`|=](?<quote>(?<bracket>[(\[{<«])\k<bracket>*)', mirrored: true, nested: true }
      - { start: '^\s*=begin\s+(?<name>\w+)', end: '^\s*=end\s+\k<name>\b.*' }
      - { start: '^=finish\b', end: "(?!)", endless: true }
      - { start: '^\s*=(?!begin\b|finish\b)[a-zA-Z]\w*(?=\s|$)', end: '^(?=\s*$)', endless: true }
    strings:
      - { open: '"', close: '"', escape: '\', skip: '\{(?:[^{}"]|"[^"{}]*")*\}', multiline: true }
      # An apostrophe between letters is part of a name.
      - { start: '''(?<!\w'')|''(?![A-Za-z])', close: "'", escape: '\', multiline: true }
      - { start: "[“„]", end: "[”“]", escape: '\', multiline: true }
      - { start: "[‘‚]", end: "[’‘]", escape: '\', multiline: true }
      - { open: "｢", close: "｣", multiline: true }
      - start: '\b(?:qq?|Q)\s*(?::\w+\s*){0,5}:(?:to|heredoc)\s*(?::\w+\s*){0,5}[/<''"\[{(]\s*(?<tag>[^\s/>''"\]})](?:[^/>''"\]})]{0,100}[^\s/>''"\]})])?)\s*[/>''"\]})]'
        end: '^\s*\k<tag>\s*$'
        heredoc: true
      # These words take any quotes but a parenthesis, unless they are a name.
      - start: '\b(?:qq?(?:ww?|x)?|rx|ms?)(?<=(?<![-$@%&.:!''<\\]|\b(?:role|class|sub|method|token|rule|regex)\s+)\b\w+)(?:\s*:!?\w+(?:\(\w*\))?)*\s*(?<quote>(?<bracket>[\[{<«])\k<bracket>*|[/|!^~](?![~=]))'
        <<: &quoted { mirrored: true, nested: true, escape: '\', multiline: true }
      # In these a backslash hides nothing.
      - start: '\bQ(?:ww?|x)?(?<=(?<![-$@%&.:!''<\\]|\b(?:role|class|sub|method|token|rule|regex)\s+)\b\w+)(?:\s*:!?\w+(?:\(\w*\))?)*\s*(?<quote>(?<bracket>[\[{<«])\k<bracket>*|[/|!^~](?![~=]))'
        mirrored: true
        nested: true
        multiline: true
      # After a space, a parenthesis is a quote too.
      - start: '\b(?<![-$@%&.:!''<\\]|\b(?:sub|method)\s+)(?:qq?|Q)w?(?:\s+(?=\()|(?=[%@]))(?<quote>.)'
        <<: *quoted
      - start: '\b(?<![-$@%&.:!''<\\])(?:ss?|S|tr)(?:\s*:!?\w+(?:\(\w*\))?)*\s*(?<quote>[/|!])'
        twice: true
        <<: *quoted
      - match: '/(?<=(?:^|[(,=:~{;]|\b(?:when|if|unless|and|or|not|split|grep))\s*/)(?!/)(?:''[^'']{0,300}''|''(?![^'']{0,300}'')|<-?\[[^\]]{0,300}\]>|(?!<-?\[[^\]]{0,300}\]>)[^/\\'']|\\.){1,300}?/'
      - start: '/(?<=~~\s*/)(?![^/]*/)|/(?<=^\s*/)(?=\s*(?:\$<|[<^]))'
        close: "/"
        escape: '\'
        skip: '<-?\[[^\]]{0,300}\]>|''[^'']*'''
        multiline: true
      # The body of a named regex, and the first part of s{a} = b.
      - start: '\{(?<=(?<![-$@%&.:])\b(?:(?:token|rule|regex)(?:\s+[\w-]+(?::\w*(?:<[^>]*>|«[^»]*»))?\s*(?:\([^()]*\))?)?|s(?::\w+)+)\s*\{)'
        close: "}"
        escape: '\'
        skip: '<[-+?!]?\[(?:[^\]\\]|\\.){0,500}\]|''(?<!\\'')(?:[^''\\]|\\.)*''|"(?<!\\")(?:[^"\\]|\\.)*"|#.*'
        multiline: true
        interpolation: ["{", "}"]
      # A list of words, and a key such as that of %a<b>. The operator < has a space before it.
      - { match: '<(?<=(?:^|[\s(,=|\[])<)(?![=<!?\[-])(?:[^<>\s][^<>]*|\s[^<>$&|]*\s)>' }
      - { match: '<(?<=[$@%:.][\w''-]*<|[>})\]]<)(?![=!?\[-])[^<>\s][^<>]*>' }
      - { start: '<(?<=(?:[(,=]|\bfor)\s*<)(?=\s*(?:\w[^<>]*)?$)', close: ">", multiline: true }
    plain:
      # A set of characters in a grammar.
      - '<[-+?!]?\[(?:[^\]\\]|\\.){0,500}\]'
      - '\\.'
    wordChars: $
    wordTail: "(?:[-'][A-Za-z]\\w*)+"
    pairing: paint
    directives: '^#[|=]|^\s*=finish'
    keywords: >-
      but class constant default do does else elsif enum for gather given grammar has if is last loop method module
      multi my next our proto regex repeat return role rule state sub submethod subset take token try unit unless
      until use when while with without
    dialects: [bare-calls]
    lists: { brackets: "([" }
    expressions:
      opens: = return
      declares: sub method submethod multi proto token rule regex
      notPositional: "^[:|]|=>"
      traits: [command-calls, bare-conditions]

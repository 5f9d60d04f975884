languages:
  - id: raku
    linguist: [Raku]
    aliases: [perl6]
    comments:
      - { start: '#(?<![$@%&\\]#)' }
      - start: '#[`|=](?:(?<round>)\(|(?<square>)\[|(?<curly>)\{|(?<angle>)<)'
        end: '\k<round>\)+|\k<square>\]+|\k<curly>\}+|\k<angle>>+'
        skip: '\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}|<[^<>]*>'
      - { start: '^\s*=begin\s+(?<name>\w+)', end: '^\s*=end\s+\k<name>\b.*' }
      - { start: '^=finish\b', end: "(?!)", endless: true }
      - { start: '^\s*=(?!begin\b|finish\b)[a-zA-Z]\w*(?=\s|$)', end: '^(?=\s*$)', endless: true }
    strings:
      - { open: '"', close: '"', escape: '\', skip: '\{(?:[^{}"]|"[^"{}]*")*\}', multiline: true }
      # An apostrophe between letters is part of a name.
      - { start: '''(?<!\w'')|''(?![A-Za-z])', close: "'", escape: '\', multiline: true }
      - { open: "｢", close: "｣", multiline: true }
      - start: '\b(?:qq?|Q)\s*(?::\w+\s*)*:(?:to|heredoc)\s*(?::\w+\s*)*[/<''"\[{(]\s*(?<tag>[^/>''"\]})]+?)\s*[/>''"\]})]'
        end: '^\s*\k<tag>\s*$'
        heredoc: true
      - start: '\b(?<![-$@%&.:!''<])(?:(?:qq?|Q)(?:ww?|x)?|rx|ms?)(?:\s*:!?\w+(?:\(\w*\))?)*\s*\{'
        close: "}"
        escape: '\'
        skip: '\{(?:[^{}]|\{[^{}]*\})*\}'
        multiline: true
      - start: '\b(?<![-$@%&.:!''<])(?:(?:qq?|Q)(?:ww?|x)?|rx|ms?)(?:\s*:!?\w+(?:\(\w*\))?)*\s*\['
        close: "]"
        escape: '\'
        skip: '\[(?:[^\[\]]|\[[^\[\]]*\])*\]'
        multiline: true
      - start: '\b(?<![-$@%&.:!''<])(?:(?:qq?|Q)(?:ww?|x)?|rx|ms?)(?:\s*:!?\w+(?:\(\w*\))?)*<'
        close: ">"
        escape: '\'
        skip: "<[^<>]*>"
        multiline: true
      - start: '\b(?<![-$@%&.:!''<\\])(?:(?:qq?|Q)(?:ww?|x)?|rx|ms?)(?:\s*:!?\w+(?:\(\w*\))?)*\s*(?<mark>[/|!^~])'
        end: '\k<mark>'
        escape: '\'
        multiline: true
      - match: '\b(?<![-$@%&.:!''<\\])(?:ss?|S|tr)(?:\s*:!?\w+(?:\(\w*\))?)*\s*(?<mark>[/|!])(?:(?:\\.|(?!\k<mark>)[^\\])*\k<mark>){2}'
      - match: '/(?<=(?:^|[(,=:~{;]|\b(?:when|if|unless|and|or|not|split|grep))\s*/)(?!/)(?:''[^'']*''|[^/\\]|\\.){1,300}?/'
      # A list of words.
      - { match: '<(?<=(?:^|[\s(,=])<)(?![=<-])(?:[^<>\s][^<>]*|\s[^<>$&|]*\s)>' }
    plain:
      # A set of characters in a grammar.
      - '<[-+?!]?\[(?:[^\]\\]|\\.)*\]'
      - '\\.'
    wordChars: $
    wordTail: "(?:[-'][A-Za-z]\\w*)+"
    pairing: paint
    directives: '^#[|=]|^\s*=finish'
    keywords: >-
      but class constant default do does else elsif enum for gather given grammar has if is last loop method module
      multi my next our proto regex repeat return role rule state sub submethod subset take token try unit unless
      until use when while with without
    # With a space, f (a) * 2 passes the product.
    expressions: false

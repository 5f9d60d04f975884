languages:
  - id: perl
    linguist: [Perl]
    files: ["*.pl", "*.pm", "*.t"]
    shebangs: [perl]
    comments:
      - { open: "#" }
      - { start: "^=[a-zA-Z]", end: "^=cut(?![a-zA-Z]).*", endless: true }
      # What follows is mostly the manual. A script can read it as data too, so it is a directive.
      - { start: '^\s*__END__\b(?!\s*=>)', end: "(?!)", endless: true }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { open: "`", close: "`", escape: '\', multiline: true }
      # Between two names, as in isn't, a quote is the old spelling of ::.
      - start: '''(?:(?<!\w'')|(?![A-Za-z_])|(?<=(?<![\w$@%&])(?:return|print|say|die|warn|eq|ne|lt|gt|cmp|x|if|unless|and|or|not|join|split|pack|unpack|s?printf|require|use|eval|do)''))'
        close: "'"
        escape: '\'
        multiline: true
      - start: '<<(?<!(?:<|\)|(?<![\w$])\d\w*\s*)<<)(?:~(?<indented>))?(?:\s*(?<mark>["''`])|\\)?(?<tag>(?<=["''`]).*?|[A-Za-z_]\w*)\k<mark>'
        end: '^(?:\k<indented>\s*)?\k<tag>$'
        heredoc: true
      - { start: '=(?<=^\s*format(?:\s+[\w:]+)?\s*=)(?=\s*$)', end: '^\.\s*$', heredoc: true }
      # These words take any quotes, unless they are the name of a variable, a method, a file test or a key.
      - start: '\b(?:q[qwx]?)(?<=(?<![$@%*]|\$[#^]|\w''|(?<!&)&|->\s*|::|-|\bsub\s+)\b\w+)(?!\s*(?:=>|[)}])|::)(?:(?<quote>[^\w\s])|(?=\s))'
        <<: &quoted { mirrored: true, nested: true, escape: '\', multiline: true }
      - start: '\b(?:m|qr)(?<=(?<![$@%*]|\$[#^]|\w''|(?<!&)&|->\s*|::|-|\bsub\s+)\b\w+)(?!\s*(?:=>|[)}])|::)(?:(?<quote>[^\w\s])|(?=\s))'
        suffix: &flags "[msixpodualngcer]+"
        <<: *quoted
      - start: '\b(?:s|tr|y)(?<=(?<![$@%*]|\$[#^]|\w''|(?<!&)&|->\s*|::|-|\bsub\s+)\b\w+)(?!\s*(?:=>|[)}])|::)(?:(?<quote>[^\w\s])|(?=\s))'
        twice: true
        suffix: *flags
        <<: *quoted
      # A slash starts a pattern where an operand is due.
      - start: '/(?<=(?:(?<!\$)(?:[=(,~!&|{;?:\[]|=>|\.\.|\s[.+<>*-](?=\s))|(?<![$@%]|->)\b(?:if|elsif|unless|while|until|when|split|grep|map|and|or|not|xor|return|eq|ne))\s*/)'
        <<: &pattern { close: /, suffix: *flags, escape: '\', multiline: true }
      # At a line's start, or after a block or a function's name, it does so if what follows reads like one.
      - start: '/(?!/)(?:(?<=(?:^\s*|(?:\}|(?<![\w$@%>:])[a-z_]\w*)\s+(?=/[^\s=]))/)(?=(?:[^/\\]|\\.)+/[msixpodualngc]*\s*(?:$|[;,)}?#]|&&|\|\||\.\.|(?:and|or|if|unless|for|foreach|while)\b))|(?<=^\s*/)(?=[\^\\]|\(\?|\s*$))'
        <<: *pattern
      - { match: '<(?<=(?:[=(,]|\b(?:for|foreach))\s*<)(?![<=\s])[^<>]*[*/][^<>]*>' }
      - { start: '^\s*__DATA__\b(?!\s*=>)', end: "(?!)", multiline: true, endless: true }
    plain:
      # Variables and globs whose names are punctuation.
      - '\$(?:[#"''`(\[\]/]|\$(?![\w{$]))'
      - '\*(?<=(?:^|[=({\\]|\blocal)\s*\*)["''`/#]'
    wordChars: $@
    # Only perl can parse Perl.
    directives: '^#\s*line\s+\d|^##\s*(?:no|use) critic|^\s*__END__'
    pairing: paint
    variables:
      match: '\$\{?(?<name>[A-Za-z_]\w*)(?:\}(?<=\{\w+\}))?'
      raw: '^(?:(?:m|s|q[rx])?\s*''|q[^qrx]|tr|y|<<~?(?:\s*''|\\)|\s*__DATA__)'
    keywords: and cmp do else elsif eq for foreach if last local my ne next not or our package require return sub unless until use while
    dialects: [perl]
    lists: { padded: "{" }
    expressions:
      operators: [left ||, left &&, none == != < > <= >=, left + - ., left * /]
      access: "-> ::"
      postfix: ++ --
      opens: = += -= .= => return
      closes: if unless while until for foreach
      looser: and or xor
      declares: sub use no
      ownBrackets: and or not xor
      notPositional: "^[@%]"
      continues: elsif else continue
      traits: []

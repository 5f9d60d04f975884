languages:
  - id: awk
    linguist: [Awk]
    comments:
      - { open: "#" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      # A slash starts a regex only where a value is due.
      - match: '/(?<=(?:^|[(,~!&|{};=?:<>*%^\[]|(?<![-+])[-+]|\b(?:if|while)\s*\((?:[^()]|\([^()]{0,80}\)){0,80}\)|\b(?:return|printf?|case|else|do))\s*/)(?:[^/\\\[]|\\.|\[(?:\^\]|\^(?!\])|\]|(?![\^\]]))(?:\[:\w+:\]|[^\]\\\[]|\[(?!:\w+:\])|\\.){0,200}\]){1,1000}/'
    pairing: paint
    keywords: >-
      BEGIN BEGINFILE END ENDFILE break case continue default delete do else exit for func function getline if in next
      nextfile print printf return switch while
    dialects: [awk]
    # A line may end after a comma, but not after an opening bracket.
    lists: { brackets: "([", breaks: false }
    expressions:
      operators:
        - right = += -= *= /= %= ^=
        - "right ? :"
        - left ||
        - left &&
        - none in ~ !~ == != < <= >=
        - left + -
        - left * / %
        - prefix ! + -
        - right ^
        - prefix ++ --
        - prefix $
      access: "::"
      postfix: ++ --
      opens: = += -= *= /= %= ^= ? return else do
      closes: ":"
      declares: function func
      # After print, these would redirect.
      ownBrackets: "> >> | getline = += -= *= /= %= ^= ?"
      continuation: '\\(?:\r\n|\r|\n)'
      traits: [line-ends, strict-lines]

languages:
  - id: java
    linguist: [Java]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"""', close: '"""', escape: '\', multiline: true }
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: '\' }
    wordChars: $
    directives: '^//\s*(?:\$NON-NLS|noinspection|NOSONAR|NOPMD|CHECKSTYLE|@formatter:|spotless:)|^//(?:DEPS|JAVA) |^///usr/bin/env|\\u+000[aAdD]'
    keywords: >-
      abstract assert boolean break byte case catch char class continue default do double else enum extends false final
      finally float for if implements import instanceof int interface long native new null package private protected
      public return short static super switch synchronized this throw throws transient true try void volatile while
    dialects: [java, c-family]
    grammar: java
    nodes:
      lists: [array_initializer, element_value_array_initializer, enum_body]
      calls: [method_invocation]
    expressions:
      operators:
        - right = += -= *= /= %= &= |= ^= <<= >>= >>>= ->
        - "right ? :"
        - left ||
        - left &&
        - left |
        - left ^
        - left &
        - none == != < > <= >= instanceof
        - left << >> >>>
        - left + -
        - left * / %
        - prefix ! ~ + - ++ -- new
      access: ". ::"
      postfix: ++ --
      opens: "= += -= *= /= %= &= |= ^= <<= >>= >>>= -> ? return throw assert yield case else do"
      closes: ":"
      declares: new @
      callees: boolean byte char double float int long short void
      values: true false null this super
      traits: [casts, generics, no-expression-statements]

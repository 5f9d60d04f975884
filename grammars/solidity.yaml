languages:
  - id: solidity
    linguist: [Solidity]
    files: ["*.sol"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\', prefix: "hex|unicode" }
      - { open: "'", close: "'", escape: '\', prefix: "hex|unicode" }
    wordChars: $
    pairing: paint
    directives: 'SPDX-License-Identifier:|^/[/*]+\s*(?:solhint-|slither-|forgefmt:|forge-config:|prettier-ignore|@solidity\s|@custom:)'
    keywords: >-
      abstract anonymous as assembly break calldata catch constant constructor continue contract delete do else emit
      enum event external fallback false for function if immutable import indexed interface internal is let library
      mapping memory modifier new override payable pragma private public pure receive return returns storage struct
      true try type unchecked using view virtual while
    dialects: [solidity]
    lists: { brackets: "([" }
    expressions:
      operators:
        - "right = += -= *= /= %= &= |= ^= <<= >>= ? :"
        - left ||
        - left &&
        - none == != < > <= >=
        - left |
        - left ^
        - left &
        - left << >>
        - left + -
        - left * / %
        # It grouped to the left before 0.8, and does to the right since.
        - none **
        - prefix ! ~ - ++ -- delete new
      postfix: ++ --
      opens: = += -= *= /= %= &= |= ^= <<= >>= ? return else do
      closes: ":"
      declares: function modifier event error new is catch
      needsCall: emit revert try
      values: true false
      callees: payable type
      notPositional: '^\{'

languages:
  - id: aspx
    extends: html
    linguist: [ASP.NET]
    comments:
      - { open: "<%--", close: "--%>" }
      - { open: "<!--", close: "-->" }
    strings:
      # The server's code is C# or Visual Basic, in which a < starts no tag.
      - { open: "<%", close: "%>", multiline: true }
      - { start: '<script\b(?=[^<>]*\srunat=)[^<>]*(?<!/)>', end: '</script\s*>', multiline: true }
    pairing: none
    blockPairing: paint
    textPairing: paint
    # The server runs code and includes even in a page's comment.
    directives: '^<!--(?:\s*#include|\[if|[^]*(?:<%|runat=))'

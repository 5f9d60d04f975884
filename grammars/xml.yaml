languages:
  - id: xml
    linguist: [XML, SVG, XSLT, XML Property List]
    aliases: [nxml]
    files: ["*.plist"]
    comments:
      - { open: "<!--", close: "-->" }
    strings:
      - { open: "<![CDATA[", close: "]]>", multiline: true }
      - { match: '"(?<==")[^"]*"|''(?<=='')[^'']*''' }
    pairing: none
    tags: {}
    templateMarks: ["{%", "<%", "{{#", "{{if", "{{ if", "{{- ", "<?php", "<#"]
    blockPairing: check
    textPairing: check
    indentUnit: "  "
    expressions: false

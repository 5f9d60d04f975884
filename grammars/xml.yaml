languages:
  - id: xml
    aliases: [nxml, svg, xsd, xslt]
    files: ["*.xml", "*.svg", "*.xsd", "*.xsl", "*.xslt", "*.plist", "*.csproj", "*.xaml", "*.rss"]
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

languages:
  - id: text
    linguist: [Text]
    aliases: [plaintext, txt]
    files: ["*.txt", "*.text"]
    prose: true

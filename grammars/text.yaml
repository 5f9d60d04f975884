languages:
  - id: text
    linguist: [Text]
    aliases: [plaintext, txt, gitcommit]
    files: ["*.txt", "*.text", "*.adoc"]
    prose: true

languages:
  - id: text
    linguist: [Text]
    aliases: [plaintext, txt, rst, org, gitcommit]
    files: ["*.txt", "*.text", "*.rst", "*.org", "*.adoc"]
    prose: true

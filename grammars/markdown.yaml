languages:
  - id: markdown
    aliases: [md, gfm, mdx, pandoc]
    files: ["*.md", "*.markdown", "*.mdx"]
    prose: true
    comments:
      - { start: "^ {0,3}<!--(?!.*-->)", close: "-->" }
      - { match: "<!--(?<!`<!--).*?-->" }
rules:
  - id: embedded-code
    languages: [markdown]
    start: '^[ \t]*(?:[-*+] +|\d+\. +)?(?<fence>`{3,}|~{3,})[ \t]*\{?\.?(?<language>[\w+#-]*)[^`]*$'
    end: '^[ \t]*\k<fence>[`~]*[ \t]*$'
    embed: ":[language]"
    examples:
      - { file: a.md, text: "````txt\n```\n````\nprose\n", finds: ["````txt\n```\n````"] }

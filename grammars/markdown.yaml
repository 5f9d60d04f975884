languages:
  - id: markdown
    linguist: [Markdown, MDX]
    aliases: [gfm]
    files: ["*.md"]
    prose: true
    comments:
      - { start: "^ {0,3}<!--(?!.*-->)", close: "-->" }
      - { match: "<!--(?<!`<!--).*?-->" }
    directives: '^\s*<!--\s*(?:markdownlint-|prettier-ignore|eslint-|vale\s|(?:more|truncate|/?toc|/?TOC|tocstop)\s*-->)'
rules:
  - id: embedded-code
    languages: [markdown]
    start: '^[ \t]*(?:[-*+] +|\d+\. +)?(?<fence>`{3,}|~{3,})[ \t]*\{?\.?(?<language>[\w+#-]*)[^`]*$'
    end: '^[ \t]*\k<fence>[`~]*[ \t]*$'
    embed: ":[language]"
    embedding: prose
    examples:
      - { file: a.md, text: "````txt\n```\n````\nprose\n", finds: ["````txt\n```\n````"] }

  # Each level runs up to the next heading of its own level or a higher one.
  - id: markdown-section
    yields: true
    languages: [markdown]
    inside: prose
    maxLines: 2
    fold: true
    variants:
      - start: '^ {0,3}#{1}(?:[ \t]|$)|^(?<![^\s].*\n)\S.*\n=+[ \t]*$'
        end: '^(?= {0,3}#(?:[ \t]|$)|(?<![^\s].*\n)\S.*\n=+[ \t]*$)'
      - start: '^ {0,3}#{2}(?:[ \t]|$)|^(?<![^\s].*\n)[^\s-].*\n-{2,}[ \t]*$'
        end: '^(?= {0,3}#{1,2}(?:[ \t]|$)|(?<![^\s].*\n)\S.*\n=+[ \t]*$|(?<![^\s].*\n)[^\s-].*\n-{2,}[ \t]*$)'
      - start: '^ {0,3}#{3}(?:[ \t]|$)'
        end: '^(?= {0,3}#{1,3}(?:[ \t]|$)|(?<![^\s].*\n)\S.*\n=+[ \t]*$|(?<![^\s].*\n)[^\s-].*\n-{2,}[ \t]*$)'
      - start: '^ {0,3}#{4}(?:[ \t]|$)'
        end: '^(?= {0,3}#{1,4}(?:[ \t]|$)|(?<![^\s].*\n)\S.*\n=+[ \t]*$|(?<![^\s].*\n)[^\s-].*\n-{2,}[ \t]*$)'
      - start: '^ {0,3}#{5}(?:[ \t]|$)'
        end: '^(?= {0,3}#{1,5}(?:[ \t]|$)|(?<![^\s].*\n)\S.*\n=+[ \t]*$|(?<![^\s].*\n)[^\s-].*\n-{2,}[ \t]*$)'
      - start: '^ {0,3}#{6}(?:[ \t]|$)'
        end: '^(?= {0,3}#{1,6}(?:[ \t]|$)|(?<![^\s].*\n)\S.*\n=+[ \t]*$|(?<![^\s].*\n)[^\s-].*\n-{2,}[ \t]*$)'
    examples:
      - { file: a.md, text: "# A\n```sh\n# no\n```\n\nB\n===\n", finds: ["# A\n```sh\n# no\n```\n\n", "B\n===\n"] }

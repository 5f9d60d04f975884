languages:
  - id: fountain
    files: ["*.fountain", "*.spmd"]
    prose: true
    comments:
      - { open: "/*", close: "*/" }
      - { open: "[[", close: "]]" }
rules:
  - id: fountain-scene
    languages: [fountain]
    start: '^(?<![^\s].*\n)(?:(?:int|ext|est|int\.?/ext|i/e)[. ]|\.[\p{L}\p{N}]).*'
    end: '^(?=#|(?<![^\s].*\n)(?:(?:int|ext|est|int\.?/ext|i/e)[. ]|\.[\p{L}\p{N}]))'
    maxLines: 2
    ignoreCase: true
    inside: prose
    captures: { start: heading }
    fold: true
    symbol: true
    examples:
      - {
          file: a.fountain,
          text: "INT. SHED\n\nINTO the mud.\n\n.ROOF\n# Act 2\n",
          finds: ["INT. SHED\n\nINTO the mud.\n\n", ".ROOF\n"],
        }

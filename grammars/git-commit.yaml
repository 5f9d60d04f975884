languages:
  - id: git-commit
    linguist: [Git Commit]
    files: [MERGE_MSG, TAG_EDITMSG]
    countsAs: [text]
    prose: true
    pairing: none
    comments:
      # Git drops all that follows the scissors.
      - { start: '^#\s-+\s>8\s-+$', end: "(?!)", endless: true }
      - { match: "^#.*" }
    directives: '^#\s-+\s>8\s'

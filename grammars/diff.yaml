languages:
  - id: diff
    linguist: [Diff]
    files: ["*.rej"]
    countsAs: [text]
    prose: true
rules:
  # A file starts at its `diff` line, or at its `---` line if it has none. In a hunk such a line is a
  # removed `-- `, so only one that `+++` and `@@` follow counts.
  - id: diff-file
    yields: true
    languages: [diff]
    start: '^diff .*?(?<title>\S+)$(?:\n(?!diff |--- |@@).*){0,6}(?:\n--- .*)?|^--- (?=.*\n\+\+\+ .*\n@@)'
    end: '^(?=diff |--- .*\n\+\+\+ .*\n@@|-- $)'
    maxLines: 8
    fold: true
    symbol: true
    examples:
      - file: a.diff
        text: "--- a\n+++ a\n@@\n--- x\n+++ y\n--- b\n+++ b\n@@\n"
        finds: ["--- a\n+++ a\n@@\n--- x\n+++ y\n", "--- b\n+++ b\n@@\n"]

  - id: diff-hunk
    yields: true
    languages: [diff]
    start: '^@@+ -\d[-+\d, ]* @@+'
    end: '^(?=[^-+ \\\n]|--- .*\n\+\+\+ .*\n@@|-- $)'
    maxLines: 3
    captures: { start: heading }
    fold: true
    symbol: true
    examples:
      - { file: a.diff, text: "@@ -1 +1 @@\n-a\n+b\ndiff x\n", finds: ["@@ -1 +1 @@\n-a\n+b\n"] }

  - id: diff-line
    yields: true
    languages: [diff]
    inside: diff-hunk
    priority: -1
    variants:
      - { match: '^\+.*', style: green }
      - { match: "^-.*", style: red }
    examples:
      - { file: a.diff, text: "--- a\n+++ a\n@@ -1 +1 @@\n-a\n+b\n", finds: [-a, +b] }
      - { file: a.diff, text: "@@ -1,2 +1,2 @@\n--- a\n+++ b\n-c\n+d\n", finds: ["--- a", "+++ b", -c, +d] }

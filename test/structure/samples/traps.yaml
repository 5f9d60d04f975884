steps:
- name: it's plain, with a comma
  with: { a: [1, "2,]"], b: 'it''s' }
# A comment at the margin ends no block.
  run: |
    if true; then
      echo "a: ["
    fi
- sed 's,a,b,' c
- all: [a, 'b, c']
- - inner
  - list
folded: one line
  and the next
ports: [
  80,
  443
]
note: see [one
other:
  text: and] more
---
- second
- document

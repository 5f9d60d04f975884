languages:
  - id: tsx
    extends: typescript
    linguist: [TSX]
    files: ["*.tsx"]
    refines: [typescript]
    countsAs: [typescript]
    elements: true
    dialects: [javascript, jsx]
    grammar: tsx

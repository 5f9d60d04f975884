languages:
  - id: tsx
    extends: typescript
    aliases: [typescriptreact]
    files: ["*.tsx"]
    refines: [typescript]
    countsAs: [typescript]
    elements: true
    dialects: [javascript, jsx]
    grammar: tsx

languages:
  - id: tsx
    extends: typescript
    aliases: [typescriptreact]
    files: ["*.tsx"]
    refines: [typescript]
    countsAs: [typescript]
    dialects: [javascript, jsx]
    grammar: tsx

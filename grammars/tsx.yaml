languages:
  - id: tsx
    extends: typescript
    aliases: [typescriptreact]
    files: ["*.tsx"]
    refines: [typescript]
    countsAs: [typescript]
    grammar: tsx

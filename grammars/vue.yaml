languages:
  - id: vue
    extends: html
    linguist: [Vue]
    aliases: [vue-html]
    refines: [html]
    countsAs: [html]
rules:
  - id: embedded-expression
    yields: true
    languages: [vue]
    notInside: [comment, embedded-code, verbatim-text]
    embed: javascript
    embedding: expression
    variants:
      - { start: '\{\{', end: '\}\}' }
      # The value of a directive: `v-if="a"`, `:key="a"`, `@click="a"` or `#row="a"`.
      - start: '(?<quote>["''])(?<=(?:^|[\s(])(?:v-|[:@#])[^\s"''=<>]{1,100}=.)'
        end: '\k<quote>'
    examples:
      - { file: a.vue, text: '<p :a="b" c="d">{{ e }}</p>', finds: ['"b"', "{{ e }}"] }

  - id: verbatim-text
    yields: true
    languages: [vue]
    variants:
      - { start: '<(?<element>[\w-]+)(?=\s(?:[^<>]*\s)?v-pre\b)[^<>]*(?<!/)>', end: '</\k<element>\s*>' }
      - { start: '^<(?<element>docs|i18n|route)\b[^<>]*(?<!/)>', end: '</\k<element>\s*>' }
    examples:
      - { file: a.vue, text: "<p v-pre>{{ a }}</p>{{ b }}", finds: ["<p v-pre>{{ a }}</p>"] }

languages:
  - id: astro
    extends: html
    linguist: [Astro]
    refines: [html]
    countsAs: [html]
    strings:
      - { match: '"(?<==")[^"]*"|''(?<=='')[^'']*''' }
      # The script at the top, in which a `<` opens no tag.
      - { start: '^---[ \t]*$', end: '^---[ \t]*$', multiline: true, endless: true }
    # An element in an expression may hold an apostrophe or a `<!--` as text.
    textPairing: paint
rules:
  - id: embedded-code
    languages: [astro]
    start: '^---(?<!\n---)[ \t]*$'
    end: '^---[ \t]*$'
    maxLines: 2
    embed: typescript
    embedding: page
    examples:
      - { file: a.astro, text: "---\nf()\n---\n<p></p>\n", finds: ["---\nf()\n---"] }

  - id: embedded-expression
    yields: true
    languages: [astro]
    notInside: [comment, string, embedded-code, verbatim-text]
    start: '\{'
    end: '\}'
    nested: true
    skip: '"(?<!\\")(?:[^"\\]|\\.)*"|''(?<![\w\\]'')(?:[^''\\]|\\.)*''|`(?<!\\`)(?:[^`\\]|\\.)*`|/\*.{0,1000}?\*/|/(?<=(?:[(,=:\[!&|?;]|=>|\b(?:return|if))\s{0,9}/)(?![*/>])(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.){0,50}\]){1,200}/|\\.'
    embed: tsx
    embedding: expression
    examples:
      - { file: a.astro, text: '<p a="{b}">{c}</p>', finds: ["{c}"] }

  - id: verbatim-text
    yields: true
    languages: [astro]
    start: '<(?<element>[\w-]+)(?=\s(?:[^<>]*\s)?is:raw\b)[^<>]*(?<!/)>'
    end: '</\k<element>\s*>'
    examples:
      - { file: a.astro, text: "<p is:raw>{a}</p>{b}", finds: ["<p is:raw>{a}</p>"] }

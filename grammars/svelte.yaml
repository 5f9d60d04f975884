languages:
  - id: svelte
    extends: html
    linguist: [Svelte]
    refines: [html]
    countsAs: [html]
    blocks:
      - open: '\{#(?<name>if|each|await|key|snippet)\b'
        middle: '\{:(?:else|then|catch)\b'
        close: '\{/\k<name>\}'
rules:
  - id: embedded-expression
    yields: true
    languages: [svelte]
    notInside: [comment, embedded-code]
    start: '\{(?:[#:@](?:else if|[a-z]+)\b|/[a-z]+(?=\}))?'
    end: '\}'
    nested: true
    skip: '"(?<!\\")(?:[^"\\]|\\.)*"|''(?<!\\'')(?:[^''\\]|\\.)*''|`(?<!\\`)(?:[^`\\]|\\.)*`|/\*.{0,1000}?\*/|(?<!\S)//.*|/(?<=(?:[(,=:\[!&|?;]|=>|\b(?:return|if))\s{0,9}/)(?![*/>])(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.){0,50}\]){1,200}/|\\.'
    embed: javascript
    embedding: expression
    examples:
      - { file: a.svelte, text: '{#if a}<p>{"}"}</p>{/if}', finds: ["{#if a}", '{"}"}', "{/if}"] }

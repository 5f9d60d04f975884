languages:
  - id: jinja
    extends: html
    linguist: [Jinja, Nunjucks, Twig]
    aliases: [jinja2, jinja-html, django-html, html.twig]
    refines: [html]
    countsAs: [html]
    comments:
      - { open: "<!--", close: "-->" }
      - { start: '\{#(?<!\$\{#)', close: "#}" }
      - { start: '\{%-?\s*comment\b', end: '\{%-?\s*endcomment\s*-?%\}' }
    plain: ['\{\{(?:(?!\{\{).){0,1000}?\}\}', '\{%(?!-?\s*comment\b)(?:(?!\{%).){0,1000}?%\}']
    # JinjaX's arguments, Twig's types, notes for translators, and what formatters read.
    directives: '^<!--(?:\[if|<!\[endif|#)|^\{#-?(?:(?:def|css|js)\s|\s*(?:@var\b|Translators:|djlint:|prettier-ignore|twig-cs-fixer-))'
    blocks:
      - open: '\{%[-+]?\s*(?<name>if|for|block|macro|call|filter|with|raw|verbatim|autoescape|embed|apply|spaceless|blocktrans(?:late)?)\b'
        middle: '\{%[-+]?\s*(?:elif|elseif|else|empty)\b'
        close: '\{%[-+]?\s*end\k<name>\b'
    # A template may make any kind of text.
    textPairing: paint

  # It is not read as Python, where `a + b|upper` groups otherwise. With no operators, rewrites add parentheses.
  - id: jinja-expression
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { open: "'", close: "'", escape: '\', multiline: true }
    pairing: paint
    keywords: and as else false False if in is none None not or recursive true True
rules:
  - id: embedded-expression
    yields: true
    languages: [jinja]
    notInside: [comment, embedded-code, verbatim-text]
    skip: '"(?<!\\")(?:[^"\\]|\\.)*"|''(?<!\\'')(?:[^''\\]|\\.)*''|\{(?![{%])[^{}]*\}'
    embed: jinja-expression
    embedding: expression
    variants:
      - { start: '\{\{[-+~]?', end: '[-~]?\}\}' }
      - { start: '\{%[-+~]?\s*\w*', end: '[-+~]?%\}' }
    examples:
      - { file: a.j2, text: '{% if a %}{{ "}}" }}{# {{ b }} #}', finds: ["{% if a %}", '{{ "}}" }}'] }

  - id: verbatim-text
    yields: true
    languages: [jinja]
    start: '\{%[-+]?\s*(?<word>raw|verbatim)\s*-?%\}'
    end: '\{%[-+]?\s*end\k<word>\s*-?%\}'
    examples:
      - { file: a.j2, text: "{% raw %}{{ a }}{% endraw %}", finds: ["{% raw %}{{ a }}{% endraw %}"] }

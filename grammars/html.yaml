languages:
  - id: html
    aliases: [xhtml, mhtml, vue, svelte]
    files: ["*.html", "*.htm", "*.xhtml", "*.vue", "*.svelte"]
    comments:
      - { open: "<!--", close: "-->" }
    strings:
      - { match: '"(?<==")[^"]*"|''(?<=='')[^'']*''' }
    pairing: none
    directives: '^<!--(?:\[if|#)'
    expressions: false
rules:
  - id: embedded-code
    languages: [html]
    notInside: comment
    ignoreCase: true
    variants:
      - {
          start: '<script\b(?![^>]*\btype=(?!["'']?(?:module|\w+/(?:java|ecma)script)))[^>]*>',
          end: '</script\s*>',
          embed: javascript,
        }
      - {
          start: '<script\b[^>]*\btype=["'']?(?:importmap|application/[\w+]*json)[^>]*>',
          end: '</script\s*>',
          embed: json,
        }
      - { start: '<style\b[^>]*>', end: '</style\s*>', embed: css }
    examples:
      - { file: a.html, text: "<script>f()</script><!-- <style> -->", finds: ["<script>f()</script>"] }

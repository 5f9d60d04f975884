languages:
  - id: html
    linguist: [HTML]
    aliases: [mhtml]
    files: ["*.html", "*.mjml"]
    comments:
      - { open: "<!--", close: "-->" }
    strings:
      - { match: '"(?<==")[^"]*"|''(?<=='')[^'']*''' }
      - { start: '`(?<=\{@html\s[^`{}]{0,200}`)', close: "`", escape: '\', multiline: true, endless: true }
    plain:
      # Code in braces whose strings hold markup, as in Svelte's `{"<b>"}` and Vue's `{{ "<!--" }}`.
      - '\{(?:[^{}<"''`]|"[^"<]*"|''[^''<]*''|\{[^{}<]*\}){0,200}(?:"[^"<]*<[^"]*"|''[^''<]*<[^'']*''|`[^`<]*<[^`]*`)(?:[^{}<"''`]|"[^"]*"|''[^'']*''|`[^`]*`|\{[^{}<]*\}){0,200}\}'
    pairing: none
    directives: '^<!--(?:\[if|<!\[endif|#|/?\$[?!]?-->|esi\b|/\*|\s*(?:/?ko\b|/?wp:|svelte-ignore|@vue-|@component|eslint-|prettier-ignore|htmlmin:|(?:end)?(?:build|inject)(?::|\s*-->)))'
    tags:
      ignoreCase: true
      void: area base br col embed hr img input link meta param source track wbr
      raw: script style textarea title
      rawIf: { template: '\slang=["'']?(?:pug|jade|haml|sli?m)\b' }
      endedBy:
        p: >-
          address article aside blockquote details dialog div dl fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr
          main menu nav ol p pre search section table ul li dd dt td th tr tbody tfoot
        li: li
        dt: dt dd
        dd: dt dd
        rt: rt rp
        rp: rt rp
        option: option optgroup
        optgroup: optgroup
        caption: colgroup thead tbody tfoot tr
        colgroup: colgroup thead tbody tfoot tr
        thead: tbody tfoot
        tbody: tbody tfoot
        tfoot: tbody
        tr: tr tbody tfoot
        td: td th tr tbody tfoot
        th: td th tr tbody tfoot
        head: body
        body: ""
        html: ""
    textPairing: check
    templateMarks: ["{{", "{%", "{#", "<%", "<?", "@if", "@foreach"]
    indentUnit: "  "
    expressions: false
    grammar: html
rules:
  - id: embedded-code
    languages: [html]
    notInside: comment
    ignoreCase: true
    embedding: page
    hostCode:
      - { start: '\{(?=\{)|\{(?=\$\w+[\w.|>-]*\})', balanced: true }
      - { start: '\{%', end: '%\}' }
      - { start: '\{#', end: '#\}' }
      - { start: '\{!!', end: '!!\}' }
      - { start: "<%--", end: "--%>" }
      - { start: "<%", end: "%>|$" }
      - { start: '<\?', end: '\?>|$' }
      - { start: '@php\b', end: "@endphp" }
      - { start: '@(?:(?:if|elseif|unless|for|foreach|while|json|js)[ \t]*|[A-Z]\w*\.[\w.]+)?\(', balanced: true }
    variants:
      - start: '<script(?=[\s>])(?!(?:"[^"]*"|''[^'']*''|[^<>"'']|<(?!script|style)|\n)*?\s(?:lang=|language=["'']?vb|runat=["'']?server|type=(?!["'']?(?:module|\w+/(?:(?:java|ecma)script|babel|jsx)))))(?:"[^"]*"|''[^'']*''|[^<>"'']|<(?!script|style)|\n)*(?<!/)>'
        end: '</script\s*>'
        embed: javascript
      - start: '<script(?=(?:"[^"]*"|''[^'']*''|[^<>"'']|<(?!script|style)|\n)*?\stype=["'']?(?:importmap|speculationrules|application/[\w+]*json))(?:"[^"]*"|''[^'']*''|[^<>"'']|<(?!script|style)|\n)*(?<!/)>'
        end: '</script\s*>'
        embed: json
      - start: '<style(?=[\s>])(?!(?:"[^"]*"|''[^'']*''|[^<>"'']|<(?!script|style)|\n)*?\slang=)(?:"[^"]*"|''[^'']*''|[^<>"'']|<(?!script|style)|\n)*(?<!/)>'
        end: '</style\s*>'
        embed: css
      - start: '<(?<element>script|style)(?=(?:"[^"]*"|''[^'']*''|[^<>"'']|<(?!script|style)|\n)*?\s(?:lang=["'']?(?:text/)?|(?<!runat=[^<>]{0,200})(?:language=["'']?|type=["'']?text/)(?=vbs(?![^<>]{0,200}runat=)))(?<language>\w+))(?:"[^"]*"|''[^'']*''|[^<>"'']|<(?!script|style)|\n)*(?<!/)>'
        end: '</\k<element>\s*>'
        embed: ":[language]"
    examples:
      - { file: a.html, text: "<script>f()</script><!-- <style> -->", finds: ["<script>f()</script>"] }

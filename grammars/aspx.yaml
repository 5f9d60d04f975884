languages:
  - id: aspx
    extends: html
    linguist: [ASP.NET]
    refines: [html]
    countsAs: [html]
    comments:
      - { open: "<%--", close: "--%>" }
      - { open: "<!--", close: "-->" }
    # The server's code is embedded. Here it only must hide its tags and quotes: on one line as plain, else as a string.
    plain: ['<%\s*@', '<%(?!--|\s*@)(?:(?!<%).){0,1000}?%>']
    strings:
      - { match: '"(?<==\s?")[^"]*"|''(?<=='')[^'']*''' }
      - { open: "<%", close: "%>", multiline: true }
      - start: '>(?<=<%\s*@\s*[wW]eb(?:[hH]andler|[sS]ervice)\b[^%]{0,500}%>)'
        end: "(?!)"
        multiline: true
        endless: true
    blockPairing: paint
    textPairing: paint
    # The server runs code and includes even in a page's comment.
    directives: '^<!--(?:\s*#include|\[if|<!\[endif|\s*/?ko\b|[^]*(?:<%|[rR][uU][nN][aA][tT]\s*=))'
rules:
  # One matcher finds all three kinds, so that none starts inside another.
  - id: embedded-expression
    yields: true
    languages: [aspx]
    ignoreCase: true
    start: '<%(?<comment>--)|<%(?!\s*[@$])(?<code>)(?:(?<attribute>(?:(?<=["'']<%) +)?#:?)|[ \t]*=|:|(?<block>))|<(?<script>script)(?=\s)(?=[^<>]{0,500}?\brunat\s*=\s*["'']?server)(?:[^<>\n]|\n){0,1000}(?<!/)>'
    end: '\k<comment>%>|\k<code>%>|</\k<script>\s*>'
    embed: csharp
    embedding: expression
    serverCode: aspx
    examples:
      - { file: a.aspx, text: "<%@ Page %><%= a %><%$ b %>", finds: ["<%= a %>"] }

  # A handler or a service is its directives, and then code.
  - id: embedded-code
    languages: [aspx]
    ignoreCase: true
    notInside: comment
    start: '%(?<=<%)\s*@\s*Web(?:Handler|Service)\b(?:[^%\n]|\n){0,1000}%>(?:\s*<%\s*@[^%]{0,1000}%>)*'
    end: "(?!)"
    embed: csharp
    embedding: page
    serverCode: aspx
    examples:
      - { file: a.ashx, text: "<%@ WebHandler %>class A {}", finds: ["%@ WebHandler %>class A {}"] }

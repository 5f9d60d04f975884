languages:
  - id: erb
    extends: html
    linguist: [HTML+ERB]
    aliases: [eruby]
    refines: [html]
    countsAs: [html]
    comments:
      - { open: "<!--", close: "-->" }
      - { open: "<%#", close: "%>" }
    plain: ["<%(?![%#])(?:(?!<%).){0,1000}?%>"]
    # `-%>` also takes away the line ending, and Rails reads a partial's `locals:`.
    directives: '^<!--(?:\[if|<!\[endif|#)|^<%#\s*(?:locals:|encoding:|Template Dependency:)|-%>$'
    # A template may make any kind of text.
    textPairing: paint
rules:
  - id: embedded-expression
    yields: true
    languages: [erb]
    notInside: embedded-code
    start: "<%(?![%#])(?:==?|-)?"
    end: "-?%>"
    embed: ruby
    embedding: expression
    examples:
      - { file: a.erb, text: "<%= a %><%# b %><%% c %>", finds: ["<%= a %>"] }

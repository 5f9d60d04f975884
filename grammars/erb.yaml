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
      # Ruby's, which hides the tags up to the one with its end.
      - { start: '^=begin(?=\s|$)', end: '^=end\b' }
    plain: ["<%(?![%#])(?:(?!<%).){0,1000}?%>"]
    # Rails reads a partial's `locals:`.
    directives: '^<!--(?:\[if|<!\[endif|#)|^<%#\s*(?:locals:|encoding:|Template Dependency:|(?:erblint|rubocop|herb):)|^=begin'
    # A template may make any kind of text.
    textPairing: paint
rules:
  - id: embedded-expression
    yields: true
    languages: [erb]
    notInside: [embedded-code, verbatim-text]
    start: "<%(?![%#])(?:==?|-)?"
    end: "-?%>"
    embed: ruby
    embedding: expression
    examples:
      - { file: a.erb, text: "<%= a %><%# b %><%% c %>", finds: ["<%= a %>"] }

  - id: verbatim-text
    yields: true
    languages: [erb]
    start: '^=begin(?=\s|$)'
    end: '^=end\b'
    examples:
      - { file: a.erb, text: "<%\n=begin %><%= a %><%\n=end %>", finds: ["=begin %><%= a %><%\n=end"] }

languages:
  - id: sweave
    extends: latex
    linguist: [Sweave]
    aliases: [rnoweb, rnw]
    refines: [latex]
    countsAs: [latex]
    strings:
      - { start: '^[ \t]*<<.*>>=', end: '^[ \t]*@(?=\s|$)', multiline: true }
      - { match: '\\verb\*?(?<mark>[^A-Za-z\s*]).*?\k<mark>' }
    pairing: paint
rules:
  - id: embedded-code
    languages: [sweave]
    start: '^[ \t]*<<.*>>=.*'
    end: '^[ \t]*@(?=\s|$)'
    embed: r
    embedding: prose
    examples:
      - { file: a.Rnw, text: "<<plot>>=\nx <- 1\n@\n", finds: ["<<plot>>=\nx <- 1\n@"] }

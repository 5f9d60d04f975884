languages:
  - id: prolog
    linguist: [Prolog]
    comments:
      - { open: "%" }
      # Systems differ on whether these nest. With `start`, an opener inside one is not reported.
      - { start: '/\*', close: "*/" }
    strings:
      - { match: '0''(?<!\w0'')(?:\\.|''''|.)' }
      - { open: '"', close: '"', escape: '\', skip: '""|\\x[\da-fA-F]+\\|\\[0-7]+\\', multiline: true }
      # After a digit it gives a base, as in 16'ff.
      - { start: '''(?<!\b\d+'')', close: "'", escape: '\', skip: '''''|\\x[\da-fA-F]+\\|\\[0-7]+\\', multiline: true }
      - { match: '`(?:[^`\\]|\\.){0,1000}`' }
      # The text of a quasi-quotation.
      - { start: '\|\|(?<=\{\|.{1,200}\|\|)', close: "|}", multiline: true }
    plain:
      # In a name of symbols, these open nothing.
      - '/\*(?<=[-+*/\\^<>=~:?@#&$]/\*)(?<!\*//\*|0''./\*)'
    pairing: paint
    keywords: discontiguous dynamic fail initialization is mod module multifile rem true use_module xor
    dialects: [prolog]
    lists: { brackets: "([" }
    # A head and a term look like calls.
    expressions:
      opens: ":- is"
      closes: .
      access: ""
      traits: [call-patterns]

languages:
  - id: smarty
    linguist: [Smarty]
    files: ["*.tpl"]
    comments:
      - { open: "{*", close: "*}" }
    strings:
      - { open: "{literal}", close: "{/literal}", multiline: true }
      - { open: "{php}", close: "{/php}", multiline: true }
      # Only in a tag: the page around it has apostrophes.
      - { match: '(?<quote>["''])(?<=\{[^\s{}][^{}]{0,300}["''])(?:[^\\]|\\.)*?\k<quote>' }
    pairing: none
    keywords: >-
      as assign block capture else elseif extends for foreach foreachelse function if include literal section
      sectionelse strip while
    blocks:
      - open: '(?<=\{)(?<kind>if|foreach|for|while|section|block|capture|function|strip|nocache|setfilter)\b'
        middle: '(?<=\{)(?:else(?:if)?|(?:foreach|section|for)else)\b'
        close: '(?<=\{)/\k<kind>\b'
    expressions: false

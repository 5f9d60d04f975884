languages:
  - id: freemarker
    linguist: [FreeMarker]
    files: ["*.ftl"]
    comments:
      - { open: "<#--", close: "-->" }
      - { open: "[#--", close: "--]" }
    strings:
      - { open: "<#noparse>", close: "</#noparse>", multiline: true }
      # Only in a directive or an interpolation: the page around them has apostrophes.
      - { match: '(?<quote>["''])(?<=(?:\$\{[^{}]{0,300}|<[#@][^<>]{0,300})["''])(?:[^\\]|\\.)*?\k<quote>' }
    pairing: none
    keywords: >-
      as assign attempt break case default else elseif function global if import include items list local macro nested
      recover return sep switch
    blocks:
      - open: '#(?<=[<\[]#)(?<kind>if|list|items|macro|function|switch|attempt|compress|escape|noescape|autoesc|noautoesc|outputformat)\b'
        middle: '#(?<=[<\[]#)(?:else(?:if)?|case|default|recover)\b'
        close: '/#(?<=[<\[]/#)\k<kind>\b'
    expressions: false

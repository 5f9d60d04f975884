languages:
  - id: makefile
    linguist: [Makefile]
    aliases: [makefile-gmake, makefile-bsdmake, automake]
    comments:
      - { start: '#(?<![\\$]#|^\t.{0,500}\S#)', continuation: '\' }
    strings:
      - { match: '"(?<=^\t.{0,500})[^"]*"|''(?<=^\t.{0,500})[^'']*''' }
    brackets: ["()", "{}"]
    # Recipes are shell code.
    pairing: paint
    keywords: define else endef endif export ifdef ifeq ifndef ifneq include override
    blocks:
      # A bare `if` is Automake's. An `else` with anything else after it is in a continued recipe.
      - open: '\b(?<=^ *)ifn?(?:eq|def)\b|^if(?=\s+!?\w+\s*(?:#|$))'
        middle: '\b(?<=^ *)else(?=\s*(?:#|$)|\s+(?:ifn?(?:eq|def)\b|!?[A-Z_]+\s*$))'
        close: '\b(?<=^ *)endif\b'
      - { open: '\b(?<=^ *(?:(?:override|export) +)?)define\b', close: '\b(?<=^ *)endef\b' }
    expressions: false

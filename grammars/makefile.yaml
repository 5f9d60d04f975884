languages:
  - id: makefile
    linguist: [Makefile]
    aliases: [makefile-gmake, makefile-bsdmake, automake]
    comments:
      # In a recipe the shell decides, after make has taken off a leading @, - or +. In a function's call there is none.
      - { start: '#(?<![\\$]#|^\t(?![\s@+-]*#).{0,500}\S#|^(?!\t).{0,500}\$\([^()]{0,200}#)', continuation: '\' }
    strings:
      - { start: '"(?<=^\t.{0,500})(?<!\\")(?=.*(?:"|\\$))', close: '"', escape: '\' }
      - { start: '''(?<=^\t.{0,500})(?<!\\'')(?=.*(?:''|\\$))', close: "'", continuation: '\' }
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
    dialects: [makefile]
    expressions: false

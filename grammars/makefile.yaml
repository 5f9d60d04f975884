languages:
  - id: makefile
    aliases: [make, makefile-gmake, makefile-bsdmake, automake]
    files: [Makefile, GNUmakefile, Makefile.am, Makefile.in, "*.mk", "*.mak"]
    shebangs: [make]
    comments:
      - { start: '#(?<![\\$]#|^\t.{0,500}\S#)', continuation: '\' }
    strings:
      - { match: '"(?<=^\t.{0,500})[^"]*"|''(?<=^\t.{0,500})[^'']*''' }
    brackets: ["()", "{}"]
    # Recipes are shell code.
    pairing: paint
    keywords: define else endef endif export ifdef ifeq ifndef ifneq include override
    blocks:
      - { open: '\b(?<=^ *)ifn?(?:eq|def)\b', middle: '\b(?<=^ *)else\b', close: '\b(?<=^ *)endif\b' }
      - { open: '\b(?<=^ *(?:(?:override|export) +)?)define\b', close: '\b(?<=^ *)endef\b' }
    expressions: false

languages:
  - id: makefile
    aliases: [make, makefile-gmake, makefile-bsdmake, automake]
    files: [Makefile, GNUmakefile, Makefile.am, Makefile.in, "*.mk", "*.mak"]
    shebangs: [make]
    comments:
      - { start: '#(?<![\\$]#|^\t.*\S#)', continuation: '\' }
    strings:
      - { match: '"(?<=^\t.*)[^"]*"|''(?<=^\t.*)[^'']*''' }
    brackets: ["()", "{}"]
    # Recipes are shell code.
    pairing: paint
    keywords: define else endef endif export ifdef ifeq ifndef ifneq include override
    expressions: false

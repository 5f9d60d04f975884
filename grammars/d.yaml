languages:
  - id: d
    linguist: [D]
    aliases: [dlang]
    files: ["*.d"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
      - { open: "/+", close: "+/", nested: true }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { start: '\b[rx]"', close: '"', multiline: true }
      - { open: "`", close: "`", multiline: true }
      - { start: '\bq"(?<quote>[^\w\s])', suffix: '"', mirrored: true, nested: true, multiline: true }
      - { start: '\bq"(?<tag>\w+)$', end: '^\k<tag>"', multiline: true }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    pairing: paint
    directives: '^//\s*(?:dfmt\s|@suppress)|^/\+\s*dub\.(?:sdl|json):'
    keywords: >-
      abstract alias align asm assert auto bool break byte case cast catch char class const continue debug default
      delegate deprecated do double else enum export extern false final finally float for foreach foreach_reverse
      function goto if immutable import in inout int interface invariant is lazy long mixin module new nothrow null
      out override package pragma private protected public pure real ref return scope shared short static struct super
      switch synchronized template this throw true try typeid typeof ubyte uint ulong union unittest ushort version
      void while with
    dialects: [c-family]
    lists: { brackets: "([" }
    # In a!b(c), b is an argument of the template and not what is called.
    expressions:
      {
        opens: = += -= *= /= ~= return throw else,
        declares: "new ! @",
        values: true false null this super,
        traits: [casts],
      }

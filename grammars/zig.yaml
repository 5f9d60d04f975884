languages:
  - id: zig
    linguist: [Zig]
    comments:
      - { open: "//" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: '\\\\.*' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    pairing: paint
    directives: '^//\s*zig\sfmt:'
    keywords: >-
      addrspace align allowzero and anyframe anytype asm break callconv catch comptime const continue defer else enum
      errdefer error export extern false fn for if inline linksection noalias noinline null opaque or orelse packed
      pub resume return struct suspend switch test threadlocal true try undefined union unreachable usingnamespace var
      volatile while
    lists: { trailingComma: "({" }
    expressions:
      { opens: = += -= *= /= => return, declares: fn @, values: true false null undefined, needsCall: try, traits: [] }

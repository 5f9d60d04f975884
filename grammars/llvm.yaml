languages:
  - id: llvm
    linguist: [LLVM]
    aliases: [llvm-ir]
    comments:
      - { open: ";" }
    strings:
      # A quote inside is written \22.
      - { open: '"', close: '"', prefix: c, multiline: true }
    pairing: paint
    directives: '^;+\s*(?:RUN|REQUIRES|XFAIL|UNSUPPORTED|[A-Z][A-Z\d_-]*):'
    keywords: >-
      add alloca and attributes bitcast br call constant declare define external getelementptr global icmp internal
      invoke label load mul or phi private ret select store sub switch target to type unreachable void xor
    indentUnit: "  "
    expressions: false

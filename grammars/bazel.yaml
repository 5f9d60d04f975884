languages:
  - id: bazel
    extends: python
    linguist: [Starlark]
    files: ["*.star"]
    countsAs: [python]
    pairing: paint
    directives: '#\s*(?:buildifier:|buildozer:|gazelle:|keep\b|do\snot\ssort|@unused|@unsorted-dict-items)'
    keywords: False None True and break continue def elif else for if in lambda load not or pass return

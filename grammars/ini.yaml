languages:
  - id: ini
    linguist: [INI, Java Properties, EditorConfig]
    aliases: [cfg, conf-unix, conf-windows, properties]
    files: ["*.cfg", "*.conf", "*.desktop"]
    comments:
      - { match: '[;#](?<=^\s*.).*' }
    pairing: paint
    expressions: false
  # In these two a comment may follow a value.
  - id: git-config
    extends: ini
    linguist: [Git Config]
    refines: [ini]
    countsAs: [ini]
    comments: [{ open: "#" }, { open: ";" }]
    strings: [{ open: '"', close: '"', escape: '\' }]
    plain: ['\\.']
  # The configuration of OpenSSL and MySQL.
  - id: cnf
    extends: ini
    files: ["*.cnf"]
    refines: [ini]
    countsAs: [ini]
    comments: [{ open: "#" }, { match: ';(?<=^\s*;).*' }]
    strings: [{ match: '"(?<!\\")(?:[^"\\]|\\.)*"|''[^'']*''' }]
    plain: ['\\.']

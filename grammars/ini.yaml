languages:
  - id: ini
    linguist: [INI, Java Properties, EditorConfig, Git Config]
    aliases: [cfg, conf-unix, conf-windows, properties]
    files: ["*.cfg", "*.conf", "*.desktop"]
    comments:
      - { match: '[;#](?<=^\s*.).*' }
    pairing: paint
    expressions: false

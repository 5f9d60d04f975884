languages:
  - id: ini
    aliases: [dosini, cfg, conf-unix, conf-windows, gitconfig, editorconfig, properties]
    files: ["*.ini", "*.cfg", "*.conf", "*.properties", "*.desktop", "*.service", .editorconfig, .gitconfig]
    comments:
      - { match: '[;#](?<=^\s*.).*' }
    pairing: paint
    expressions: false

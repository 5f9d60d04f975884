languages:
  - id: batch
    linguist: [Batchfile]
    aliases: [dosbatch, cmd]
    comments:
      # A comment is a command, so it starts a line or follows another command.
      # After "rem." an & still starts another.
      - {
          match: '@?\brem(?<=(?:^|[&(]|\b(?:do|else)\s)[\s@]*(?<!\^[&(]\s*)rem)(?=[\s,;=]|$|[.:/\\+\[\]](?:[^&|<>()]|\([^&|<>()]*\))*$).*',
        }
      - { match: '::(?<=(?:^|[^^]&)\s*::).*' }
    strings:
      - { match: '"[^"]*"' }
      # What "rem." ignores before such a command is text, though it cannot be removed.
      - { match: '(?<=(?:^|[&(])[ \t@]{0,40}rem[.:/] ?)[^\s&|<>()](?:[^&|<>()]|\([^&|<>()]*\))*' }
    plain:
      - '\^.'
    brackets: ["()"]
    ignoreCase: true
    pairing: paint
    keywords: >-
      call defined do echo else endlocal equ errorlevel exist exit for geq goto gtr if in leq lss neq not set setlocal
      shift
    dialects: [command-comments, batch]
    expressions: false

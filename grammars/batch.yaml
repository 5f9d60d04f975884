languages:
  - id: batch
    linguist: [Batchfile]
    aliases: [dosbatch, cmd]
    comments:
      # A comment is a command, so it starts a line or follows another command.
      # After "rem." an & still starts another.
      - {
          match: '@?\brem(?<=(?:^;?|[&(]|\b(?:do|else)\s)[\s@]*(?<!\^[&(]\s*)rem)(?=[\s,;=]|$|[.:/\\+\[\]](?:[^&|<>()]|\([^&|<>()]*\))*$).*',
        }
      - { match: '::(?<=(?:^;?|[^^]&)\s*::).*' }
    strings:
      # A quote that is not closed runs to the end of its line.
      - { match: '"(?:%\w+:[^%"\s]{0,40}"[^%\s]{0,40}%|[^"])*(?:"|$)' }
      # What "rem." ignores before such a command is text, though it cannot be removed.
      - { match: '(?<=(?:^|[&(])[ \t@]{0,40}rem[.:/] ?)[^\s&|<>()](?:[^&|<>()]|\([^&|<>()]*\))*' }
    plain:
      - '\^.'
      # A variable is replaced before quotes count, so the one that %a:"=% takes out opens nothing.
      - '%\w+:[^%"\s]{0,40}"[^%\s]{0,40}%'
    brackets: ["()"]
    ignoreCase: true
    pairing: paint
    keywords: >-
      call defined do echo else endlocal equ errorlevel exist exit for geq goto gtr if in leq lss neq not set setlocal
      shift
    dialects: [command-comments, batch]
    expressions: false

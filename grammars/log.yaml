languages:
  - id: log
    aliases: [logs, logview, messages]
    files: ["*.log", "*.log.[0-9]", "*.log.[0-9][0-9]", syslog]
    prose: true
rules:
  - id: log-level
    languages: [log]
    match: >-
      ^.*?\b(?:(?<fatal>FATAL|CRITICAL|(?<=\[ ?|level="?)(?:[Ff]atal|[Cc]ritical)(?= *\]|(?<=level="?\w+)))|(?<error>ERROR|SEVERE|(?<=\[ ?|level="?)(?:[Ee]rror|[Ss]evere)(?= *\]|(?<=level="?\w+)))|(?<warning>WARN(?:ING)?|(?<=\[ ?|level="?)[Ww]arn(?:ing)?(?= *\]|(?<=level="?\w+)))|(?<info>INFO|NOTICE|(?<=\[ ?|level="?)(?:[Ii]nfo|[Nn]otice)(?= *\]|(?<=level="?\w+)))|(?<debug>DEBUG|TRACE|(?<=\[ ?|level="?)(?:[Dd]ebug|[Tt]race)(?= *\]|(?<=level="?\w+))))\b
    variants:
      - captures: { fatal: error, error: error, warning: warning, info: info, debug: debug }
      - { where: { fatal: "." }, line: true, style: onRed }
    examples:
      - { file: a.log, text: "1 [warn] no ERROR\n2 an error\nlevel=info up\n", finds: ["1 [warn", "level=info"] }

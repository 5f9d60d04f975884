languages:
  - id: log
    aliases: [logs, logview, messages]
    files: ["*.log", "*.log.[0-9]", "*.log.[0-9][0-9]", syslog]
    prose: true
rules:
  - id: log-level
    languages: [log]
    # The first word that names a level, or the level's field in a line of JSON, where the outermost counts. After the five
    # groups comes where a word counts, one a line: in capitals; a rarer one before a colon; as three letters; in brackets;
    # as a field's value; at the line's start, or a compiler's place, before a colon; right after the time; after
    # syslog's host and program, before a colon; as logcat's letter, in its two layouts; as glog's letter.
    match: "\
      ^(?:\\{(?:(?:[^{}\"\\r\\n]|\"(?:[^\"\\\\\\r\\n]|\\\\.)*\"|\\{[^{}\\r\\n]*\\})*?|.*?)\
      \"(?:(?:[\\w.@]*[._@]|[Ll]og|)[Ll]evel(?:_?[Nn]ame)?|[Ss]everity(?:_?[Tt]ext)?|lvl|@l)\" ?: *\"?|.*?)\\b(?:\
      (?<fatal>FATAL|[Ff]atal|CRITICAL|[Cc]ritical|CRIT|[Cc]rit|D?PANIC|[Pp]anic|dpanic|EMERG(?:ENCY)?|[Ee]merg(?:ency)?|ALERT|[Aa]lert|FTL|CRT|[FA]|60)|\
      (?<error>ERROR|[Ee]rror|SEVERE|[Ss]evere|ERR|[Ee]rr|eror|fail(?=: )|E|50)|\
      (?<warning>WARNING|[Ww]arning|WARN|[Ww]arn|WRN|W|40)|\
      (?<info>INFO|[Ii]nfo|NOTICE|[Nn]otice|INFORMATION|[Ii]nformation|INF|I|30)|\
      (?<debug>DEBUG|[Dd]ebug|TRACE|[Tt]race|VERBOSE|[Vv]erbose|FINE(?:R|ST)?|dbug|trce|DBG|TRC|VRB|[DV]|[12]0)\
      )(?:\\b(?:\
      (?<=FATAL|CRITICAL|ERROR|SEVERE|WARN|WARNING|INFO|NOTICE|DEBUG|TRACE)|\
      (?<=PANIC|\\w\\.(?:EMERGENCY|ALERT))(?=: )|\
      (?<=(?:^|[\\s\\[|])(?:FTL|CRT|ERR|WRN|INF|DBG|TRC|VRB))(?<!(?:\\b[a-z]+ ){2}\\w+)(?=[\\]|:!]|[ \\t]+\\S)|\
      (?<=(?:\\[ ?|(?<![a-z] |\\S)<)[A-Za-z]{3,}|\\[\\w+:[a-z]+)(?= *[\\]>])|\
      (?<=(?:level|lvl)=\"?[A-Za-z]{3,}|\"(?:(?:[\\w.@]*[._@]|[Ll]og|)[Ll]evel(?:_?[Nn]ame)?|[Ss]everity(?:_?[Tt]ext)?|lvl|@l)\" ?: *\"[A-Za-z]{3,}|\"level\" ?: *\\d\\d|\"s\":\"[A-Z])|\
      (?<=(?:^(?:[ \\t]+(?=[A-Z])|PHP )?|^\\S+:\\d+: )[A-Za-z]{3,})(?=(?:\\[\\w+\\]| error)?:(?!:))|\
      (?<=\\d:\\d\\d:\\d\\d(?:[.,]\\d+)?(?:Z| ?[-+]\\d\\d:?\\d\\d| UTC)?\\]?[,:]?[ \\t]+(?:[-|] +)?[A-Za-z]{3,})(?![^\\s:|\\]])|\
      (?=: )(?<=\\d:\\d\\d:\\d\\d\\S{0,13} \\S{1,64} [^\\s:]{1,64}: [A-Za-z]{3,})|\
      (?<=(?:^|\\d:\\d\\d\\.\\d{3}:? +(?:\\d+-\\d+/\\S+ )?)[A-Z])(?=/[^\\s/:]{2}[^:/]*:)|\
      (?<=\\d:\\d\\d\\.\\d{3} +(?:\\d+ +\\d+|\\d+-\\d+ +\\S+ +\\S+) +[A-Z])(?= )\
      )|(?<=^\\[?[FEWI])(?=\\d{4}(?:\\d{4})? \\d\\d:\\d\\d:\\d\\d))"
    variants:
      - captures: { fatal: error, error: error, warning: warning, info: info, debug: debug }
      - { where: { fatal: "." }, line: true, style: onRed }
    examples:
      - { file: a.log, text: "1 [warn] no ERROR\n2 an error\nlevel=info up\n", finds: ["1 [warn", "level=info"] }
      - { file: a.log, text: "E0102 10:00:00.1 1 a.cc:1] x\nWarning: y\nI saw an error\n", finds: [E, Warning] }

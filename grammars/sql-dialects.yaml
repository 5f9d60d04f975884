# A file that is `sql` by its name is in the first of these whose signs it shows. Each reads its own comments and strings.
languages:
  - id: bigquery
    extends: sql
    aliases: [googlesql, sql-bigquery]
    files: ["*.bqsql", "*.bq.sql"]
    countsAs: [sql]
    signs:
      - '(?i)^#(?:standard|legacy)sql\b|\b(?:from|join|table|view|into)\s+(?:`[\w-]+\.[\w.*-]+`|\w+(?:-\w+)+\.\w+\.\w)|^(?:--|#|/\*).*\bbigquery\b'
      - '(?i)\b(?:safe_(?:cast|divide|offset)|countif|generate_(?:date_)?array)\(|\b(?:struct|array)<\w|\b(?:int|float)64\b|\*\s+except\s*\((?!\s*select)|\b_table_suffix\b'
    comments:
      [{ open: "--" }, { open: "#" }, { open: "/*", close: "*/" }, &jinja { start: '\{#(?<![$#]\{#)', close: "#}" }]
    strings:
      - { open: '"""', close: '"""', escape: '\', multiline: true, prefix: "[rb]{1,2}" }
      - { open: "'''", close: "'''", escape: '\', multiline: true, prefix: "[rb]{1,2}" }
      - { open: '"', close: '"', escape: '\', prefix: "[rb]{1,2}" }
      - { open: "'", close: "'", escape: '\', prefix: "[rb]{1,2}" }
      - { open: "`", close: "`", escape: '\' }
    brackets: ["()", "[]"]

  - id: snowflake
    extends: sql
    aliases: [snowflake-sql]
    countsAs: [sql]
    signs:
      - '(?i)^(?:--|//|/\*).*\bsnowflake\b|\b(?:iff|object_construct|zeroifnull)\(|\blateral\s+flatten\b|\btimestamp_[nl]tz\b|::variant\b|\b(?:use|create)\s+warehouse\b'
    comments: [{ open: "--" }, { start: "(?<![:/])//" }, { open: "/*", close: "*/" }, *jinja]
    strings:
      - { open: "'", close: "'", escape: '\', skip: "''", multiline: true }
      - &name { open: '"', close: '"', escape: '"' }
      - { open: "$$", close: "$$", multiline: true }

  - id: duckdb
    extends: sql
    countsAs: [sql]
    signs:
      - '(?i)^(?:--|/\*).*\bduckdb\b|\bread_(?:csv|json|parquet)(?:_auto)?\(|\bfrom\s+''[^''\n]+\.(?:csv|json|parquet)|\*\s+exclude\b|\b(?:group|order)\s+by\s+all\s*(?:[;)]|$)|\bhugeint\b'
    comments: &nesting [{ open: "--" }, { open: "/*", close: "*/", nested: true }, *jinja]
    strings:
      - &standard { open: "'", close: "'", escape: "'", multiline: true }
      - &escaped { start: '\bE''', close: "'", escape: '\', skip: "''", multiline: true }
      - *name
      - { start: '(?<![\w$])(?<tag>\$(?:[a-z_]\w*)?\$)', end: '\k<tag>', multiline: true }

  - id: tsql
    extends: sql
    linguist: [TSQL]
    aliases: [t-sql, mssql, sqlserver]
    files: ["*.tsql"]
    countsAs: [sql]
    signs:
      - '(?i)^[ \t]*go[ \t]*$|\[dbo\]|\bdbo\.\w|\bset\s+(?:nocount|ansi_nulls|quoted_identifier)\s+o|\bdeclare\s+@\w|\bidentity\s*\(\s*\d|\bnvarchar\s*\(\s*max|\bwith\s*\(nolock\)|\bselect\s+(?:distinct\s+)?top(?:\s+\d|\s*\(\s*[\d@]\w*\s*\)\s*(?!from\b|as\b)[\w*\[])'
    comments: *nesting
    strings:
      - { <<: *standard, prefix: n }
      - *name
      - &bracketed { match: '\[(?:[^\]]|\]\]){0,300}\]' }

  - id: plsql
    extends: sql
    linguist: [PLSQL]
    aliases: [oracle-sql, oraclesql, sqloracle]
    countsAs: [sql]
    signs:
      - '(?i)\bn?varchar2\b(?![`''])|\bdbms_\w+\.\w|\bcreate\s+(?:or\s+replace\s+)?(?:package|type\s+body)\b|\braise_application_error\b|\bpls_integer\b|\bset\s+serveroutput\b'
    comments:
      - { open: "--" }
      - { open: "/*", close: "*/" }
      - *jinja
      - { match: '^[ \t]*rem(?:ark)?(?:[ \t]+(?![ \t:=]|(?:number|integer|varchar2?)\b).*|$)' }
    strings:
      - { <<: *standard, prefix: n }
      - *name
      - { start: '\bn?q''\[', close: "]'", multiline: true }
      - { start: '\bn?q''\(', close: ")'", multiline: true }
      - { start: '\bn?q''\{', close: "}'", multiline: true }
      - { start: '\bn?q''<', close: ">'", multiline: true }
      - { start: '\bn?q''(?<mark>[^\s\[({<])', end: '\k<mark>''', multiline: true }
    # SQL*Plus prints the rest of the line, unless it is the declaration or the assignment of a variable of that name.
    plain:
      - '^[ \t]*prompt[ \t]+(?![ \t:=]|(?:in|out)\s+\w|[a-z][\w.%]{2,}(?:\([\w, ]+\))?\s*(?:[,;)]|:=|default\b)).*'

  - id: mysql
    extends: sql
    aliases: [mariadb]
    files: ["*.mysql"]
    countsAs: [sql]
    signs:
      - '(?i)\bengine\s*=\s*(?:innodb|myisam|memory|aria)\b|\bauto_increment\b|/\*!\d{5}|^delimiter[ \t]+\S|^-- (?:mysql|mariadb) dump|\bon\s+duplicate\s+key\b'
    comments: [{ start: '--(?=\s|$)' }, { match: "^[ \\t]*--.*" }, { open: "#" }, { open: "/*", close: "*/" }, *jinja]
    strings:
      - { open: "'", close: "'", escape: '\', skip: "''", multiline: true }
      - { open: '"', close: '"', escape: '\', skip: '""', multiline: true }
      - &backticks { open: "`", close: "`", escape: "`" }

  - id: sqlite
    extends: sql
    aliases: [sqlite3]
    countsAs: [sql]
    signs:
      [
        '(?i)^[ \t]*pragma\s+\w+\s*[=(;]|\bprimary\s+key\s+autoincrement\b|\bwithout\s+rowid\b|\bsqlite_(?:master|schema|sequence)\b',
      ]
    comments: [{ open: "--" }, { open: "/*", close: "*/", endless: true }, *jinja]
    strings: [*standard, *name, *backticks, *bracketed]
    plain: ['^\.[a-z].*']

  - id: postgresql
    extends: sql
    linguist: [PLpgSQL]
    aliases: [postgres, pgsql, psql]
    files: ["*.psql"]
    countsAs: [sql]
    signs:
      - '(?i)\bplpgsql\b|\bpg_catalog\b|\b(?:big)?serial\s+(?:primary|not\s+null)\b|\bjsonb\b|\btimestamptz\b|\bcreate\s+extension\b|^-- postgresql database dump|^\\(?:set|echo|connect|c|i|copy)[ \t]'
      # A comment that holds another, and is closed after it.
      - '/\*(?:(?!\*/|/\*)[^]){0,500}/\*(?:(?!\*/|/\*)[^]){0,500}\*/(?:(?!\*/|/\*)[^]){0,500}\*/'
    comments: *nesting
    strings:
      - *standard
      - *escaped
      - *name
      # The body of a function is read as code.
      - {
          start: '(?<![\w$]|\b(?:as|do)\s{1,9}|^\s{0,9}|\bend;?\s{0,9})(?<tag>\$(?:[a-z_]\w*)?\$)(?!\s*(?:;|language\b|$))',
          end: '\k<tag>',
        }
      # The rows of a dump.
      - { start: ';(?<=\bfrom\s+stdin\b[^;]*;)[ \t]*$', end: '^\\\.', multiline: true, endless: true }
    plain: ['^[ \t]*\\(?:echo|qecho|warn|!)[ \t].*']

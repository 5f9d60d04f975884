languages:
  - id: powershell
    linguist: [PowerShell]
    aliases: [ps1, pwsh]
    comments:
      # Inside a bare word, as in a#b, it is a letter.
      - { start: '#(?<![^\s;(){}|&,=\]"'']#)(?!>)' }
      - { open: "<#", close: "#>" }
    strings:
      - { start: '@"(?=\s*$)', end: '^"@', escape: "`", multiline: true, interpolation: ["$(", ")"] }
      - { start: '@''(?=\s*$)', end: "^'@", multiline: true }
      - { open: '"', close: '"', escape: "`", skip: '""', multiline: true, interpolation: ["$(", ")"] }
      - { open: "'", close: "'", escape: "'", multiline: true }
    plain:
      - "`."
      # What follows is handed to the program as it is.
      - '--%(?<=\s--%)\s[^|]*'
      - '\$\{[^}]{0,300}\}'
    ignoreCase: true
    wordChars: $
    # Get-Item is one word, but $a-1 and $a.Length-1 are differences.
    wordTail: '(?<![$.:]\w{1,99})(?:-\w+)+'
    pairing: paint
    directives: '^#(?:[Rr]equires\s|REQUIRES\s|\s*(?:end)?region\b|\s*SIG\s#)|^<#PSScriptInfo|^#\s[A-Za-z\d+/=]{40,64}$'
    variables: { match: '\$[A-Za-z_]\w*', raw: "^@?'" }
    keywords: >-
      begin break catch class continue data do dynamicparam else elseif end enum exit filter finally for foreach
      function if in param process return switch throw trap try until using while
    dialects: [powershell]
    # A last comma is an error, and a command's arguments end with the line.
    lists: { brackets: "(", breaks: false }
    expressions:
      operators:
        - left -and -or -xor
        - left -band -bor -bxor
        - none -eq -ne -lt -gt -le -ge -ceq -cne -like -notlike -match -notmatch -contains -notcontains -in -notin -is -isnot -as -replace -split -join -shl -shr
        - left + -
        - left * / %
        - left -f
        - none ..
        - prefix ! -not -bnot - + ++ --
      access: ". ::"
      postfix: ++ --
      opens: = += -= *= /= %= return throw
      declares: function filter
      ownBrackets: "| = += -= *= /= %="
      continues: else elseif catch finally until
      continuation: '`(?:\r\n|\r|\n)'
      traits: [line-ends]

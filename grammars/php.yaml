languages:
  - id: php
    linguist: [PHP, HTML+PHP]
    files: ["*.php"]
    comments:
      - { start: '//|#(?!\[)', until: '\?>' }
      - { open: "/*", close: "*/" }
    strings:
      # The page around the code.
      - { open: "?>", end: '<\?(?:[pP][hH][pP]\b|=|(?=\s|$))', multiline: true, initial: true }
      - open: '"'
        close: '"'
        # Only a brace before a dollar starts code. The older "${a["b"]}" is left as text.
        <<:
          &expands {
            escape: '\',
            skip: '\$\{\w+\["[^"]*"\]\}|\$\{|\{(?!\$)',
            interpolation: ["{", "}"],
            multiline: true,
          }
      - { open: "'", close: "'", escape: '\', multiline: true }
      - { open: "`", close: "`", <<: *expands }
      - start: '(?<!<)<<<[ \t]*"?(?<tag>[\p{L}\p{N}_]+)"?$'
        end: &tag '^[ \t]*\k<tag>(?![\p{L}\p{N}_])'
        <<: *expands
      - { start: '(?<!<)<<<[ \t]*''(?<tag>[\p{L}\p{N}_]+)''$', end: *tag, multiline: true }
      # The rest of the file is data.
      - {
          start: '(?<![\w$>:])__(?:halt_compiler|HALT_COMPILER)\s*\(\s*\)',
          end: "(?!)",
          multiline: true,
          endless: true,
        }
    wordChars: $
    directives: '^/\*\*[^]*@(?:[A-Z]|(?:test|dataProvider|depends|before|after|requires|runInSeparateProcess|testWith|expectedException)\w*)|@(?:phpstan-ignore|psalm-suppress|codeCoverageIgnore)|^(?://|#|/\*)\s*phpcs:'
    variables:
      match: '\$[A-Za-z_]\w*'
      raw: '^''|^<<<\s*'''
    keywords: >-
      abstract and array as break case catch class clone const continue declare default do echo else elseif empty enum
      extends false final finally fn for foreach function global if implements include include_once instanceof interface
      isset list match namespace new null or print private protected public readonly require require_once return static
      switch throw trait true try unset use while xor yield
    # Only where a colon follows the head, as in `if ($a): … endif;`.
    blocks:
      - { open: '\b(?:if|IF)\b', middle: '\b(?:else(?:if)?|ELSE(?:IF)?)\b', close: '\b(?:[eE]nd[iI]f|ENDIF)\b' }
      - { open: '\b(?:for|FOR)\b', close: '\b(?:[eE]nd[fF]or|ENDFOR)\b' }
      - { open: '\b(?:foreach|FOREACH)\b', close: '\b(?:[eE]nd[fF]oreach|ENDFOREACH)\b' }
      - { open: '\b(?:while|WHILE)\b', close: '\b(?:[eE]nd[wW]hile|ENDWHILE)\b' }
      - { open: '\b(?:switch|SWITCH)\b', close: '\b(?:[eE]nd[sS]witch|ENDSWITCH)\b' }
      - { open: '\b(?:declare|DECLARE)\b', close: '\b(?:[eE]nd[dD]eclare|ENDDECLARE)\b' }
    templateMarks: ["{%", "<%", "{{#if", "{{#unless", "{{#each", "{{if", "{{ if", "{{- "]
    dialects: [php]
    grammar: php
    nodes:
      lists: [match_block, namespace_use_group]
      preamble: "<?php "
      calls: [function_call_expression, member_call_expression, nullsafe_member_call_expression, scoped_call_expression]
    lists: { trailingComma: "[" }
    expressions:
      operators:
        - right = += -= *= /= .= %= **= &= |= ^= <<= >>= ??=
        - "none ? : ?:"
        - right ??
        - left ||
        - left &&
        - left |
        - left ^
        - left &
        - none == != === !== <=> < > <= >=
        - left .
        - left << >>
        - left + -
        - left * / %
        - prefix ! ~ + - ++ -- @
        - none instanceof
        - right **
      access: '-> ?-> :: \'
      sigils: '\'
      postfix: ++ --
      opens: = += -= *= /= .= %= **= &= |= ^= <<= >>= ??= => return echo throw case else do
      closes: ": as =>"
      declares: function new
      values: true false null static
      ownBrackets: and or xor yield print include include_once require require_once
      callees: array empty isset list
      looser: and or xor
      unmixed: [". + - << >>"]
      notPositional: '^\.\.\.|^\w+\s*:(?!:)'
      traits: [call-patterns, casts, optional-chains, field-calls]
rules:
  - id: php-session-unregister
    languages: [php]
    ignoreCase: true
    message: session_unregister() was removed in PHP 5.4
    variants:
      # After `<?=`, and as the condition of a `for`, it looks like a statement but its value is used.
      - pattern: "session_unregister(:[key:arg])"
        notPrecededBy: '(?:<\?=|\bfor\s*\([^;]*;)[\s\n]*'
        fix: "unset($_SESSION[:[key]])"
        statement: true
        title: Replace with unset($_SESSION[…])
      - pattern: "session_unregister(:[key:arg])"
        notPrecededBy: '(?<!(?:<\?=|\bfor\s*\([^;]*;)[\s\n]*)'
    examples:
      - { file: a.php, text: "<?php session_unregister('k');", fixed: "<?php unset($_SESSION['k']);" }

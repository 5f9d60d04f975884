languages:
  - id: perl
    linguist: [Perl]
    files: ["*.pl", "*.pm", "*.t"]
    shebangs: [perl]
    comments:
      - { open: "#" }
      - { start: "^=[a-z]", end: '^=cut\b.*' }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { start: '''(?<!\w'')', close: "'", escape: '\', multiline: true }
      - { start: '<<~?["'']?(?<tag>[A-Za-z_]\w*)["'']?', end: '^\s*\k<tag>$', heredoc: true }
      - { match: '(?<![$@%&>{-])\b(?:s|tr|y)(?<mark>[/|!#])(?:(?:(?!\k<mark>)[^\\]|\\.)*\k<mark>){2}[a-z]*' }
      - {
          match: '(?<![$@%&>{-])\b(?:m|q[qrw]?)(?:(?<mark>[/|!#])(?:(?!\k<mark>)[^\\]|\\.)*\k<mark>|\{(?:[^{}]|\{[^{}]*\})*\}|\((?:[^()]|\([^()]*\))*\))',
        }
      - { match: '(?<![$@%&>{-])\b(?:s|tr|y)(?:\s*\{(?:[^{}\\]|\\.|\{[^{}]*\})*\}){2}[a-z]*' }
      - { match: '(?<![$@%&>{-])\b(?:m|q[qrw]?)(?:\[(?:[^\[\]\\]|\\.|\[[^\[\]]*\])*\]|<[^<>]*>)' }
      # Lists of words and patterns often take several lines.
      - {
          start: '(?<![$@%&>{-])\b(?:m(?=[/|!]|(?<=[=!]~\s{0,9}m),)|q[qrw]?(?!,))(?<mark>[/|!#,])',
          end: '\k<mark>',
          escape: '\',
          multiline: true,
        }
      - { start: '(?<![$@%&>{-])\bqw\s*\(', close: ")", multiline: true }
      - { start: '(?<![$@%&>{-])\b(?:m|q[rw])\s*\{', close: "}", escape: '\', skip: '\{[^{}]*\}', multiline: true }
      - { match: '/(?<=(?:^|[=(,~!&|{]|\b(?:if|unless|split|and|or|not))\s{0,80}/)(?:[^/\\]|\\.)+/[a-z]*' }
      - { start: "^__(?:END|DATA)__$", end: "(?!)", multiline: true }
    plain: ['\$[#"''`(\[\]]']
    wordChars: $@
    # Only perl can parse Perl.
    directives: '^#\s*line\s+\d|^##\s*(?:no|use) critic'
    pairing: paint
    variables:
      match: '\$\{?(?<name>[A-Za-z_]\w*)(?:\}(?<=\{\w+\}))?'
      raw: "^(?:'|q[^qr]|tr|y|<<~?')"
    keywords: and cmp do else elsif eq for foreach if last local my ne next not or our package require return sub unless until use while
    dialects: [perl]
    lists: { padded: "{" }
    expressions:
      operators: [left ||, left &&, none == != < > <= >=, left + - ., left * /]
      access: "-> ::"
      postfix: ++ --
      opens: = += -= .= => return
      closes: if unless while until for foreach
      looser: and or xor
      declares: sub use no
      ownBrackets: and or not xor
      notPositional: "^[@%]"
      continues: elsif else continue
      traits: []

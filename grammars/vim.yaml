languages:
  - id: vim
    linguist: [Vim script, Vim9 Script]
    aliases: [vimrc]
    comments:
      - { match: '^[ \t]*(?:"|#(?!\{)).*' }
      # A quote that is never closed starts a comment, but not among the keys of a mapping, a menu or :normal.
      - &unclosed
        match: '"(?<=\s")(?=[^"]*$)(?<!^\s*(?:let|const?)\s[^"=]{1,200}=\s*")(?<!^[\s:]*(?:sil(?:ent)?!?\s+)?(?:[nvxsoilct]?(?:nore|un)?(?:map|menu)|[nvx]n|[nvxoic]?no|a(?:nore)?menu|an|[ic]?(?:nore)?ab(?:br(?:ev(?:iate)?)?)?|norm(?:al)?)[!\s][^|]*).*'
      # Vim9's, after a statement in which the older language has no use for a lone #.
      - start: '#(?<=\s#)(?=\s)(?<=^\s*(?:(?:var|const|final|export|import|return|else(?:if)?|(?:end)?(?:def|if|for|while))\b|[\w.:]{1,80}(?:\(| [-+.]{0,2}= )).{0,400})'
    strings:
      - { match: '"(?<!\\")(?:[^"\\]|\\.)*"|"(?<=^\s*\\")(?:[^"\\]|\\.)*"' }
      - { match: "'(?:[^']|'')*'" }
      # Where a value is due, one that is not closed goes on in the continuation lines.
      - start: '"(?<=^\s*(?:let|const?)\s[^"=]{1,200}=\s*"|^\s*(?:let|call|exe\w*|\\).{0,400}(?:\(|\s\.\.?\s*)")(?=(?:[^"\\]|\\.)*$)'
        end: '"|^(?!\s*(?:\\|"\\ ))'
        skip: '^\s*(?:\\|"\\ .*)|\\.'
        multiline: true
      - start: '''(?<=^\s*(?:let|const?|var|call|exe\w*|\\).{0,400}[=(.,]\s*''|^\s*exe\w*\s+'')(?=[^'']*$)'
        end: '''|^(?!\s*(?:\\|"\\ ))'
        skip: '^\s*"\\ .*|'''''
        multiline: true
      - start: '\$"(?<![^\s(\[,:]\$")(?=(?:[^"{}\\]|\\.|\{\{|\}\}|\{(?!\{)[^{}]{0,200}\}){0,500}")'
        close: '"'
        skip: '\{\{|\\.'
        interpolation: ["{", "}"]
      - start: '\$''(?<![^\s(\[,:]\$'')(?=(?:[^''{}]|\{\{|\}\}|\{(?!\{)[^{}]{0,200}\}){0,500}'')'
        close: "'"
        skip: '\{\{|'''''
        interpolation: ["{", "}"]
      # The patterns of :syntax, :substitute and :global, between marks of the author's choice.
      - start: '(?<quote>[/+!@#%|~,;:''])(?<=(?:\b(?:start|skip|end)=|\bsyn?(?:tax)?\s+(?:sync\s+)?match\s+\w+(?:\s+[a-z]+(?:=[\w@,.*]+)?){0,9}\s+).)(?<=^\s*(?:\\|(?:sil\w*!?\s+)?syn?(?:tax)?\s).{0,400})'
        <<: &pattern { mirrored: true, escape: '\', skip: '\[\^?\]?(?:\[:\w+:\]|[^\]\\]|\\.){0,80}\]' }
      - start: '(?<quote>[/+!@#~,;])(?<=^[\s:]*(?:(?:sil\w*!?|keep\w+)\s+){0,3}(?:[%.$\d,+-]|''[<>\w]){0,20}s(?:ubstitute)?.)(?!(?<=,)\s)(?=(?:(?!\k<quote>).){0,400}\k<quote>)'
        twice: true
        <<: *pattern
      - start: '(?<quote>[/+@~])(?<=^[\s:]*(?:(?:sil\w*!?|keep\w+)\s+){0,3}(?:[%.$\d,+-]|''[<>\w]){0,20}(?:g(?:lobal)?!?|v(?:global)?).)(?=(?:(?!\k<quote>).){0,400}\k<quote>)'
        <<: *pattern
      - { start: '=<<\s*(?:(?:trim|eval)\s+){0,2}(?<tag>[^\sa-z]\S*)\s*$', end: '^\s*\k<tag>$', heredoc: true }
      - start: '<<(?<=^[\s:]*(?:py\w{0,6}|lua|perl|ruby|tcl|mz\w{0,6})\s*<<)\s*(?:trim\s+)?(?<tag>\w+)\s*$'
        end: '^\s*\k<tag>$'
        heredoc: true
    # Mappings and patterns hold any bracket.
    directives: '\s(?:vim?|ex):\s*(?:set?\s|\w+[=:])|^\s*"\s*vint:'
    pairing: paint
    keywords: augroup autocmd call command else elseif endfor endfunction endif endwhile execute for function if let return set while
    # A command starts a line or follows a bar. An opener may also follow a modifier, or the head of an :autocmd.
    blocks:
      - open: '\b(?=if[\s(!])(?<=(?:(?:^|[^|\\]\||^\s*\\\s*\|)[\s:]*|^\s*\\\s*|\b(?:au(?:tocmd)?|com(?:mand)?)!?(?:\s+\S{1,200}){1,6}\s+:?)(?:(?:sil(?:ent)?!?|keep\w+|noa\w*|(?:win|buf|arg|tab)do)\s+){0,3})if'
        middle: '\b(?=el)(?<=(?:^|[^|\\]\||^\s*\\\s*\|)[\s:]*)el(?:se?(?=\s*(?:$|[|"#]))|(?=\s*$)|seif?\b(?!\s*$))'
        close: '\b(?=en)(?<=(?:^|[^|\\]\||^\s*\\\s*\|?)[\s:]*(?:(?:sil(?:ent)?!?|keep\w+)\s+)?)en(?:dif?|(?<!\\\s*en)d?)(?=\s*(?:$|[|"#]))'
      - open: '\b(?=for\s|wh)(?<=(?:(?:^|[^|\\]\||^\s*\\\s*\|)[\s:]*|^\s*\\\s*|\b(?:au(?:tocmd)?|com(?:mand)?)!?(?:\s+\S{1,200}){1,6}\s+:?)(?:(?:sil(?:ent)?!?|keep\w+|noa\w*|(?:win|buf|arg|tab)do)\s+){0,3})(?:for(?=\s+(?:\[|[\w:]+(?:\s+\S+)?\s+in\b))|wh(?:i|il|ile)?(?=[\s(!])(?!\s*=))'
        close: '\b(?=end)(?<=(?:^|[^|\\]\||^\s*\\\s*\|?)[\s:]*(?:(?:sil(?:ent)?!?|keep\w+)\s+)?)end(?:for?|w(?:h|hi|hil|hile)?)\b'
      - open: '\b(?=try(?:\s*[|"#]|(?<!\\\s*try)\s*$))(?<=(?:(?:^|[^|\\]\||^\s*\\\s*\|)[\s:]*|^\s*\\\s*|\b(?:au(?:tocmd)?|com(?:mand)?)!?(?:\s+\S{1,200}){1,6}\s+:?)(?:(?:sil(?:ent)?!?|keep\w+|noa\w*|(?:win|buf|arg|tab)do)\s+){0,3})try'
        middle: '\b(?=cat|fina)(?<=(?:^|[^|\\]\||^\s*\\\s*\|)[\s:]*)(?:cat(?:ch?)?|fina(?:lly)?(?=\s*(?:$|[|"#])))\b'
        close: '\b(?=end)(?<=(?:^|[^|\\]\||^\s*\\\s*\|?)[\s:]*(?:(?:sil(?:ent)?!?|keep\w+)\s+)?)endt(?:ry?)?\b'
      - open: '\b(?=fu|def)(?<=(?:^|[^|\\]\||^\s*\\\s*\|)[\s:]*(?:(?:export|static|sil(?:ent)?!?)\s+)?)(?:fu(?:n|nc|nct|ncti|nctio|nction)?|def)\b(?=(?:!\s*|\s+)[^(\s]+\s*\()'
        close: '\b(?=end)(?<=(?:^|[^|\\]\||^\s*\\\s*\|)[\s:]*)end(?:f(?:u|un|unc|unct|uncti|unctio|unction)?|def)\b'
      # One group may follow another with no end between them.
      - open: '\b(?=aug)(?<=(?:^|[^|\\]\||^\s*\\\s*\|)[\s:]*)aug(?:roup)?(?=\s+(?!END\b|end\b)\S)'
        close: '\b(?=aug)(?<=(?:^|[^|\\]\||^\s*\\\s*\|)[\s:]*)aug(?:roup)?\s+(?:END|end)\b'
        optional: true
    indentUnit: "  "
    lists: { lineStart: '\ ', indentsCloser: true }
    expressions:
      operators: [left ||, left &&, none == != < > <= >=, left + - . .., left * / %]
      access: ": #"
      opens: = += -= .= return if elseif while
      declares: function def !
      continuation: '\\(?<=^\s*\\)'
      traits: [line-ends, strict-lines, bare-conditions]

  # Its functions may still be in the older language, so a quote that starts a line and reads like no string is a comment.
  - id: vim9
    extends: vim
    countsAs: [vim]
    signs: ['^vim9s(?:cript)?\b']
    comments:
      - match: '^[ \t]*(?:#(?!\{(?!\{))|"(?!(?:[^"\\]|\\.)+"\s*(?:$|[,:?)\]}]|\.\.|->|[=!][=~]|#))).*'
      - *unclosed
      - start: '#(?<=\s#)(?=\s+\S|\{\{)(?<!^[\s:]*(?:sil(?:ent)?!?\s+)?(?:[nvxsoilct]?(?:nore|un)?(?:map|menu)|[nvx]n|[nvxoic]?no|a(?:nore)?menu|an|[ic]?(?:nore)?ab(?:br(?:ev(?:iate)?)?)?|norm(?:al)?|syn(?:tax)?|!)[!\s].{0,400})'

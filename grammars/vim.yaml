languages:
  - id: vim
    aliases: [viml, vimscript, vimrc]
    files: ["*.vim", .vimrc, _vimrc, vimrc, .gvimrc]
    comments:
      - { match: '^[ \t]*(?:"|#(?!\{)).*' }
      # A quote that is never closed starts a comment.
      - { match: '"(?<=\s")[^"]*$' }
    strings:
      - { match: '"(?:[^"\\]|\\.)*"' }
      - { match: "'(?:[^']|'')*'" }
    # Mappings and patterns hold any bracket.
    pairing: paint
    keywords: augroup autocmd call command else elseif endfor endfunction endif endwhile execute for function if let return set while
    blocks:
      - {
          open: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)if\b',
          middle: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)el(?:se?|seif?)?\b(?!\s*=)',
          close: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)en(?:d|dif?)?\b(?!\s*[-+.]?=)',
        }
      - {
          open: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)(?:for|wh(?:i|il|ile)?)\b(?!\s*=)',
          close: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)end(?:for?|w(?:h|hi|hil|hile)?)\b',
        }
      - {
          open: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)try\b',
          middle: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)(?:cat(?:ch?)?|fina(?:lly)?)\b',
          close: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)endt(?:ry?)?\b',
        }
      - open: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)(?:fu(?:n|nc|nct|ncti|nctio|nction)?|def)\b(?=!?\s+[^(\s]+\s*\()'
        close: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)end(?:f(?:u|un|unc|unct|uncti|unctio|unction)?|def)\b'
      - {
          open: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)aug(?:roup)?(?=\s+(?!END\b|end\b)\S)',
          close: '\b(?<=^[\s:]*(?:(?:export|static|silent!?)\s+)?|[^|\\]\|\s*)aug(?:roup)?\s+(?:END|end)\b',
        }
    expressions:
      operators: [left ||, left &&, none == != < > <= >=, left + - . .., left * / %]
      access: ": #"
      opens: = += -= .= return if elseif while
      declares: function def !
      continuation: '\\(?<=^\s*\\)'
      traits: [line-ends, strict-lines, bare-conditions]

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
    expressions:
      operators: [left ||, left &&, none == != < > <= >=, left + - . .., left * / %]
      access: ": #"
      opens: = += -= .= return if elseif while
      declares: function def !
      traits: [line-ends]

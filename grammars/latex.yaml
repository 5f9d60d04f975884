languages:
  - id: latex
    linguist: [TeX]
    aliases: [plaintex, context]
    files: ["*.tikz"]
    dialects: [tex]
    comments:
      - { open: "%", joinsLines: true }
      - { start: '\\begin\{comment\}', end: '\\end\{comment\}' }
    strings:
      - { match: '\\(?:verb\*?|lstinline(?:\[[^\]]*\])?)(?<mark>[^A-Za-z\s{*\[]).*?\k<mark>' }
      # The same in minted, fancyvrb, url and their kin. After a name that we only guess at, the mark must be a usual one.
      - match: '\\(?:(?:mint(?:inline)?|SaveVerb\*?)(?:\[[^\]]*\])?\{[^{}]*\}|(?:Verb\*?|spverb|piton)(?:\[[^\]]*\])?|(?:verb|url)def\{?\\[A-Za-z]+\}?(?:\\url)?)(?<mark>[^A-Za-z\d\s{}*\[\]\\#%]).*?\k<mark>'
      - match: '\\(?:url|path|[A-Za-z]+(?:inline|[vV]erb))(?:\[[^\]]*\])?(?<mark>[|!+]).*?\k<mark>'
      - match: '\{(?<=\\(?:mint(?:inline)?(?:\[[^\]]*\])?\{[^{}]*\}|lstinline\[[^\]]*\]|Verb\*?(?:\[[^\]]*\])?)\{)(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}'
      - {
          start: '\\begin\{(?<name>(?:(?:[BL]|Save)?Verbatim(?:Out)?|(?:sp|boxed)?verbatim(?:tab|write)?|lstlisting|tcblisting|minted|filecontents|luacode|pycode|sage(?:block|silent))\*?)\}',
          end: '\\end\{\k<name>\}',
          multiline: true,
        }
      - { match: '(?<=\\(?:url|nolinkurl|href|path)\{)[^{}]+(?=\})' }
      # It ends at the first closing brace.
      - { match: '(?<=\\lstinline\{)[^}]+(?=\})' }
    plain: ['\\[^A-Za-z]']
    brackets: ["{}"]
    directives: '^%\s*!|^%&'
    blocks:
      - { open: '\\begin\s*\{(?<name>[^{}\s\\#]+)\}', close: '\\end\s*\{\k<name>\}', tag: true }
    # A macro may open an environment that another closes.
    blockPairing: paint
    indentUnit: "  "
    expressions: false
rules:
  - id: latex-color
    languages: [latex]
    xcolor: true
    inside: code
    end: '\}'
    skip: '\\[\\{}]'
    nested: true
    balanced: true
    variants:
      - start: '\{(?<!(?<!\\)\\\{)\s*\\color *(?:\[(?<model>[\w/]+)\] *)?\{(?<colour>[^{}]+)\}'
        style: ":[colour]"
      - start: '\\textcolor *(?:\[(?<model>[\w/]+)\] *)?\{(?<colour>[^{}]+)\}\s*\{'
        captures: { body: ":[colour]" }
      # Elsewhere in a group it lasts to the group's end or the next colour. In an option it is for other text.
      - start: '\\color(?<!\{(?<!(?<!\\)\\\{)\s*\\color|(?<!\\)[=\[] ?(?:\\[A-Za-z]+ ?){0,5}\\color) *(?:\[(?<model>[\w/]+)\] *)?\{(?!black\})(?<colour>[^{}]+)\}'
        end: '(?<outermost>)(?=\})|(?<shallower>)(?=\\(?:end|endgroup|egroup|right)\b|\\[)\]]|(?<!\$)\$)|(?=&|\\(?:normal)?color\b)'
        skip: '\\[\\{}$&]|(?<deeper>\\(?:begin|begingroup|bgroup|left)\b|\\[(\[]|(?<![^\s(~])\$\$?(?![\s.,;:)$]|$))'
        style: ":[colour]"
    examples:
      - { file: a.tex, text: 'a {\color{red} b {c} \} d} e', finds: ['{\color{red} b {c} \} d}'] }

  - id: latex-section
    languages: [latex]
    inside: code
    variants:
      - start: '\\(?:part|chapter|(?:sub){0,2}section|(?:sub)?paragraph)\*?\s*(?:\[[^\]]*\])?\{'
        end: '\}'
        skip: '\\[\\{}]'
        balanced: true
        captures: { body: heading }
      # Each level runs up to the next heading of its own level or a higher one.
      - start: '\\part\*?\s*(?:\[[^\]]*\])?\{(?<title>(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)'
        end: '(?=\\part\b|\\end\{document\})'
        <<: &outlined { fold: true, symbol: true }
      - start: '\\chapter\*?\s*(?:\[[^\]]*\])?\{(?<title>(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)'
        end: '(?=\\(?:part|chapter)\b|\\end\{document\})'
        <<: *outlined
      - start: '\\section\*?\s*(?:\[[^\]]*\])?\{(?<title>(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)'
        end: '(?=\\(?:part|chapter|section)\b|\\end\{document\})'
        <<: *outlined
      - start: '\\subsection\*?\s*(?:\[[^\]]*\])?\{(?<title>(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)'
        end: '(?=\\(?:part|chapter|(?:sub)?section)\b|\\end\{document\})'
        <<: *outlined
      - start: '\\subsubsection\*?\s*(?:\[[^\]]*\])?\{(?<title>(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)'
        end: '(?=\\(?:part|chapter|(?:sub){0,2}section)\b|\\end\{document\})'
        <<: *outlined
    examples:
      - { file: a.tex, text: '\section{A} b \section{C}', finds: ['\section{A} b ', '\section{A}', '\section{C}'] }

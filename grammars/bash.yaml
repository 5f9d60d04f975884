languages:
  - id: bash
    linguist: [Shell]
    aliases: [shellscript, ksh, dash]
    comments:
      - { start: '#(?<![^\s;&|(]#|(?<!\\)\\.#|[^\s$;&|(]\(#|\(#(?=[a-zA-Z]\w*\)))' }
      # The way to put a comment in the middle of a command.
      - { match: '#(?<=(?:^|\s)`#)[^`]*(?=`)' }
    strings:
      - open: '"'
        close: '"'
        escape: '\'
        multiline: true
        interpolation: &commands [["$(", ")"], ["`", "`"]]
        # An expansion with quotes of its own, as in "${a:-"b"}"; and backquotes that may not end where they seem to.
        skip: '\$\{(?:[^{}"''`\\$]|\\.|\$(?!\()|''[^'']*''|"(?:[^"`\\$]|\\.|\$(?!\())*"|\{[^{}"]*\}){1,200}\}|`[^`]*\s#[^`]*`|`(?![^`]*`)|\$\$'
      - { open: "'", close: "'", multiline: true }
      - { open: "$'", close: "'", escape: '\', multiline: true }
      - start: '<<(?<!<<<|\(\((?:[^()]|\([^()]*\)|\((?!\()){0,80}<<)-?\s*(?<tag>[^\s"''`\\<>;&|()$=][^\s"''`\\<>;&|()]*)(?![^\s<>;&|()`])'
        escape: '\'
        interpolation: *commands
        skip: '`[^`]*[#''"][^`]*`|`(?![^`]*`)'
        <<: &heredoc { end: '^\t*\k<tag>$', heredoc: true, continuation: '\' }
      - start: '<<(?<!<<<)-?\s*(?:(?<mark>["''])|\\)(?<tag>(?<=["'']).*?|[^\s<>;&|()`]+)\k<mark>'
        <<: *heredoc
    plain:
      - '\\.'
      - '\$\$'
      # The pattern or the default value of an expansion, as in ${a%% #*}.
      - '[-#%/^,=+?](?<=\$\{[#!]?[\w@*]+(?:\[[^\]]{0,80}\])?:?.)(?:[^{}"''`\\$]|\\.|\$(?![({'']))*'
    casePatterns:
      after: ';(?:;&?|&|\|)(?<!\(\([^()]{0,200};;)|\bin(?=\s|$)(?<=(?:^|[;&|(){!`]|\b(?:then|do|else|if|while|until|in))\s*case\s(?:(?!\sin\s).){1,200}\sin|^\s*in(?=\s*(?:$|#|[^\s()]+\))))'
      unless: '\besac(?<![^\s;&]esac)(?![^\s;&|)`<>])'
    # The grammar misreads more scripts than these delimiters do, so it only confirms what is to be reported.
    doubts: []
    # To a shell most brackets are parts of words, and a script may hand the rest of its file to another program.
    pairing: paint
    directives: '^#\s*(?:shellcheck\s|chkconfig:)|^#(?:SBATCH|PBS|BSUB|compdef|autoload)\b|^#\$ -|^#!\s*nix'
    variables:
      match: '\$\{?(?<name>[A-Za-z_]\w*)(?:\}(?<=\{\w+\}))?'
      raw: '^\$?''|^<<-?\s*[''"\\]'
    keywords: case do done elif else esac export fi for function if in local readonly return select then until while
    # The dialect keeps those that start a command.
    blocks:
      - open: '\b(?<![^\s;&|()`])if(?![^\s;&|()<>`])'
        middle: '\b(?<![^\s;&|()`])el(?:if|se)(?![^\s;&|()<>`])'
        close: '\b(?<![^\s;&|()`])fi(?![^\s;&|()<>`])'
      - open: '\b(?<![^\s;&|()`])(?:for|while|until|select)(?![^\s;&|()<>`])'
        close: '\b(?<![^\s;&|()`])done(?![^\s;&|()<>`])'
      - open: '\b(?<![^\s;&|()`])case(?![^\s;&|()<>`])'
        close: '\b(?<![^\s;&|()`])esac(?![^\s;&|()<>`])'
    textPairing: check
    dialects: [shell]
    emptyBlock: ":"
    expressions: false
    grammar: bash
    nodes:
      comments: [comment]
      strings: [string, raw_string, ansi_c_string, heredoc_body]
      interpolations: [command_substitution]
      plain: [word, regex, extglob_pattern, heredoc_start, heredoc_end]
      loose: [case_item]
rules:
  - id: embedded-code
    languages: [bash, zsh]
    start: '<<(?<!<<<|\(\([^)]{0,80}<<)-?[ \t]*(?<verbatim>[\\"''])?(?<tag>[A-Za-z_][\w-]*).*'
    end: '^\t*\k<tag>$'
    notInside: [comment, string]
    embed: ":[tag]"
    embedding: heredoc
    hostCode:
      - { start: '\\[$`\\\r\n]|\$(?:\w+|[@*#?$!-])' }
      - { start: '\$[({[]', balanced: true }
      - { start: "`", end: '(?<!\\)`|$' }
    examples:
      - { file: a.sh, text: "psql <<SQL\nselect 1\nSQL\n", finds: ["<<SQL\nselect 1\nSQL"] }

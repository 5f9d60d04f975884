languages:
  - id: dockerfile
    linguist: [Dockerfile]
    aliases: [docker]
    files: ["Dockerfile.*"]
    comments:
      - { match: '#(?<=^\s*#).*' }
      # The shell's way to put one in the middle of a command.
      - { match: '#(?<=\s`#)[^`]*(?=`)' }
    strings:
      - open: '"'
        close: '"'
        escape: '\'
        interpolation: ["$(", ")"]
        # A command that does not plainly end on its line, or that is inside JSON's quotes, is left as text.
        skip: '\$\((?![^()\\]{0,300}\))'
      - { match: "'[^']*'" }
      - {
          start: '<<(?<=\s\d?<<)-?(?<mark>["'']?)(?<tag>[A-Za-z_]\w*)\k<mark>',
          end: '^\t*\k<tag>$',
          heredoc: true,
          continuation: '\',
        }
    pairing: paint
    directives: '^#\s*(?:syntax|escape|check)\s*=|^#\s*hadolint|^#!'
    keywords: ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL RUN SHELL USER VOLUME WORKDIR
    dialects: [dockerfile]
    expressions: false

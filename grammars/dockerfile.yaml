languages:
  - id: dockerfile
    linguist: [Dockerfile]
    aliases: [docker]
    files: ["Dockerfile.*"]
    comments:
      - { match: '#(?<=^\s*#).*' }
    strings:
      - { open: '"', close: '"', escape: '\' }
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

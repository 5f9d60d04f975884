languages:
  - id: dockerfile
    aliases: [docker, containerfile]
    files: [Dockerfile, Containerfile, "Dockerfile.*", "*.dockerfile"]
    comments:
      - { match: '#(?<=^\s*#).*' }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: "'[^']*'" }
    pairing: paint
    directives: '^#\s*(?:syntax|escape|check)\s*=|^#\s*hadolint|^#!'
    keywords: ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL RUN SHELL USER VOLUME WORKDIR
    expressions: false

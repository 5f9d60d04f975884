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
    pairing: paint
    directives: '^#\s*(?:syntax|escape|check)\s*=|^#\s*hadolint|^#!'
    keywords: ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL RUN SHELL USER VOLUME WORKDIR
    expressions: false

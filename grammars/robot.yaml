languages:
  - id: robot
    aliases: [robotframework]
    files: ["*.robot", "*.resource"]
    comments:
      - { start: '#(?<=(?:^ ?|  |\t|\| )#)' }
    pairing: none
    expressions: false

- id: nestlight
  name: nestlight check
  description: Reports unmatched brackets, stray commas and the findings of your own rules
  entry: nestlight check
  language: node
  types: [text]
  require_serial: true

# Writes the tokens of each file to FILE.view. How deep a line is indented says nothing that its token does not.
fs = require 'fs'
{tokens, nodes} = require require('path').join fs.realpathSync(process.env.COFFEE), '../../lib/coffeescript'
for file in process.argv[2..]
  try
    text = fs.readFileSync file, 'utf8'
    nodes text
    lines = for [kind, value] in tokens text when kind isnt 'JS' or "#{value}"
      if kind in ['INDENT', 'OUTDENT', 'TERMINATOR'] then kind else "#{kind} #{value}"
    fs.writeFileSync "#{file}.view", lines.join('\n').replace /^TERMINATOR\n/, ''

# Answers each line of JSON, [text], with Ruby's own tokens under Pygments' names: [[type, text], ...].
require 'json'
require 'ripper'

def type_of(event, text)
  case event
  when /comment|embdoc/ then 'Comment'
  when /CHAR|embexpr|embvar|heredoc_beg|label_end/ then 'Literal.String.Delimiter'
  when /tstring|regexp|heredoc_end|words_|symbols_|backtick/ then 'Literal.String'
  when /symbeg/ then text == ':' ? 'Text' : 'Literal.String.Symbol'
  when /__end__/ then 'Other'
  else 'Text'
  end
end

$stdout.sync = true
$stdin.set_encoding('UTF-8').each_line do |line|
  text, = JSON.parse(line)
  tokens = Ripper.lex(text, raise_errors: true)
  runs = tokens.map { |_, event, piece| [type_of(event, piece), piece] }
  runs << ['Other', text[runs.sum { |_, piece| piece.size }..]] if tokens.last&.at(1) == :on___end__
  puts JSON.generate(runs)
rescue SyntaxError, StandardError
  puts '[]'
end

languages:
  - id: matlab
    aliases: [octave]
    files: ["*.m"]
    comments:
      - { open: "%" }
      - { start: '^[ \t]*%\{[ \t]*$', end: '^[ \t]*%\}[ \t]*$', nested: true }
      - { match: '(?<=\.\.\.)[ \t]*[^\s%].*' }
    strings:
      # After an operand, a quote is the transpose.
      - { start: '''(?<![\w)\]}''."]'')|''(?<=\bcase'')', close: "'", escape: "'" }
      - { open: '"', close: '"', escape: '"' }
    # Objective-C and Mathematica use .m too, and a command's arguments are bare text.
    pairing: paint
    directives: "^%#"
    keywords: break case catch classdef continue else elseif end for function global if otherwise parfor persistent return switch try while
    expressions:
      operators:
        [left ||, left &&, left |, left &, none == ~= < > <= >=, left + -, left * / \ .* ./ .\, prefix + - ~, left ^ .^]
      postfix: "' .'"
      opens: = if elseif while switch case
      declares: function @
      values: end
      notPositional: '^:$|\bend\b|^\w+\s*=(?!=)'
      continuation: '\.\.\.[ \t]*(?:\r\n|\r|\n)'
      traits: [line-ends, names-only-access, spaces-separate]

languages:
  - id: matlab
    linguist: [MATLAB]
    files: ["*.m"]
    comments:
      - { open: "%" }
      - { start: '^[ \t]*%\{[ \t]*$', end: '^[ \t]*%\}[ \t]*$', nested: true }
      - { start: '(?<=\.\.\.)[ \t]*[^\s%]' }
    strings:
      # After an operand, a quote is the transpose.
      - { start: '''(?<![\w)\]}''."]'')|''(?<=\bcase'')', close: "'", escape: "'" }
      - { open: '"', close: '"', escape: '"' }
      # A command for the shell. To Octave, `!a && b` is a negation.
      - { match: '!(?<=^\s*!)[\w./]+ +[-\w./"''~$].*' }
    # Objective-C and Mathematica use .m too, and a command's arguments are bare text.
    pairing: paint
    directives: "^%[#!]"
    keywords: break case catch classdef continue else elseif end for function global if otherwise parfor persistent return switch try while
    blocks:
      - open: '\b(?<=(?:^|[,;]|\belse\s)\s*)(?:if|for|parfor|while|switch|try|spmd|classdef|unwind_protect|(?:properties|methods|events|enumeration|arguments)(?=\s*(?:\([^)]*\)\s*)?(?:%.*)?$))\b'
        middle: '\b(?<!\.)(?:else|elseif|case|otherwise|catch|unwind_protect_cleanup)\b'
        close: '\b(?<!\.)end(?:if|for|while|switch|_try_catch|_unwind_protect)?\b(?!\()'
        within: none
      - { open: '\b(?<=^\s*)function\b', close: '\b(?<!\.)end(?:function)?\b(?!\()', within: none, optional: true }
    dialects: [matlab]
    lists: { lineEnd: " ..." }
    expressions:
      operators:
        [left ||, left &&, left |, left &, none == ~= < > <= >=, left + -, left * / \ .* ./ .\, prefix + - ~, left ^ .^]
      postfix: "' .'"
      opens: = if elseif while switch case
      declares: function @
      values: end
      notPositional: '^:$|\bend\b|^\w+\s*=(?!=)'
      continuation: '\.\.\.'
      traits: [line-ends, strict-lines, bare-conditions, names-only-access, spaces-separate]

languages:
  - id: cmake
    linguist: [CMake]
    comments:
      - { open: "#" }
      - { start: '#\[(?<level>=*)\[', end: '\]\k<level>\]' }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { start: '(?<![^\s(])\[(?<level>=*)\[', end: '\]\k<level>\]', multiline: true }
    plain: ['\\.']
    brackets: ["()"]
    ignoreCase: true
    keywords: else elseif endforeach endfunction endif endmacro endwhile foreach function if macro return set while
    blocks:
      - open: '\b(?<=^\s*)(?<kind>if|foreach|while|function|macro|block)(?=\s*\()'
        middle: '\b(?<=^\s*)else(?:if)?(?=\s*\()'
        close: '\b(?<=^\s*)end\k<kind>(?=\s*\()'
        within: none
    templateMarks: ["{%", "<%", "{{#if", "{{#unless", "{{#each", "{{if", "{{ if", "{{- "]
    expressions: false

languages:
  - id: cmake
    files: [CMakeLists.txt, "*.cmake"]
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
    expressions: false

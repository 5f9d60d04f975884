languages:
  - id: nsis
    linguist: [NSIS]
    comments:
      - { start: '[;#](?<!\S.)', continuation: '\' }
      - { start: '/\*(?<!\S..)', close: "*/" }
    strings:
      - { start: '(?<quote>["''`])(?<![\w\\].)', end: '\k<quote>', skip: '\$\\.', continuation: '\' }
    ignoreCase: true
    pairing: paint
    keywords: >-
      Abort Call File Function FunctionEnd Goto PageEx PageExEnd Pop Push Return Section SectionEnd SectionGroup
      SectionGroupEnd SetOutPath StrCmp StrCpy Var
    blocks:
      - { open: '\b(?<kind>Function|Section|SectionGroup|PageEx)\b(?<=^\s*\w+)', close: '\b\k<kind>End\b(?<=^\s*\w+)' }
      - { open: '!macro\b', close: '!macroend\b' }
      - { open: '!if(?:n?def|macron?def)?\b', middle: '!else(?:\s+if\w*)?\b', close: '!endif\b' }
      - open: '(?<=\$\{)(?:If|IfNot|Unless)(?=\})'
        middle: '(?<=\$\{)Else(?:If(?:Not)?)?(?=\})'
        close: '(?<=\$\{)End(?:If|Unless)(?=\})'
    indentUnit: "  "
    expressions: false

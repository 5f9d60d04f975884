languages:
  - id: purebasic
    linguist: [PureBasic]
    comments:
      - { open: ";" }
    strings:
      - { open: '"', close: '"' }
      - { open: '~"', close: '"', escape: '\' }
      - { match: "'[^']{1,8}'" }
    brackets: ["()", "[]"]
    ignoreCase: true
    pairing: paint
    directives: '^;(?:-|\s*[{}]|\s*IDE\sOptions)'
    keywords: >-
      And Break Case Continue Data Debug Declare Default Define Dim Else ElseIf End EndIf EndProcedure EndSelect
      EndStructure Enumeration For ForEach ForEver Global Goto If Macro Module NewList NewMap Next Not Or Procedure
      ProcedureReturn Protected Repeat Select Shared Static Step Structure To Until Wend While With XOr
    blocks:
      - { open: '\b(?<![\\#])If\b', middle: '\bElse(?:If)?\b', close: '\bEndIf\b' }
      - { open: '\b(?<![\\#])Select\b', middle: '\b(?<![\\#])(?:Case|Default)\b', close: '\bEndSelect\b' }
      - { open: '\b(?<![\\#])For(?:Each)?\b', close: '\b(?<![\\#*])Next\b' }
      - { open: '\bWhile\b', close: '\bWend\b' }
      - { open: '\b(?<![\\#])Repeat\b', close: '\b(?:Until|ForEver)\b' }
      - { open: '\bCompilerIf\b', middle: '\bCompilerElse(?:If)?\b', close: '\bCompilerEndIf\b' }
      - open: '\b(?<![\\#.*])(?<kind>Procedure|Structure|StructureUnion|Enumeration|Interface|Macro|Module|DeclareModule|DataSection|With|Import)(?:C|DLL|CDLL|Binary)?\b'
        close: '\bEnd\k<kind>\b'
    indentUnit: "  "
    expressions:
      access: '\'
      opens: procedurereturn if elseif while until
      declares: procedure declare macro dim
      traits: [line-ends, bare-conditions]

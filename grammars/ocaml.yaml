languages:
  - id: ocaml
    linguist: [OCaml]
    aliases: [tuareg, caml, ocaml.interface]
    files: ["*.ml"]
    refines: [lisp]
    comments:
      - { open: "(*", close: "*)", nested: true, skip: '''\\?"''|"(?<!\\")(?:[^"\\]|\\.)*"|\{\|.{0,500}?\|\}' }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { start: '\{(?:%%?[\w.]+\s*)?(?<tag>[a-z_]*)\|', end: '\|\k<tag>\}', multiline: true }
      - { match: '''(?<![\w'']'')(?:[^''\\]|\\(?:[\dxo][\da-fA-F]{2,3}|.))''' }
    wordChars: "'"
    keywords: >-
      and as assert begin class do done downto else end exception external false for fun function functor if in include
      lazy let match method mod module mutable new object of open rec sig struct then to true try type val when while with
    blocks:
      - { open: '\b(?:begin|struct|sig|object)\b(?!'')', close: '\bend\b(?!'')' }
      - { open: '\b(?:for|while)\b(?!'')', close: '\bdone\b(?!'')' }
    blockPairing: paint
    dialects: [ocaml, curried]
    indentUnit: "  "
    lists: { brackets: "(" }
    expressions:
      operators: [left + -, left * / mod land lor lxor, right lsl lsr asr]
      access: ". #"
      sigils: "! `"
      opens: if -> then match in
      closes: then else with in
      declares: let rec and
      traits: [juxtaposition]

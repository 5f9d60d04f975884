languages:
  - id: verilog
    linguist: [Verilog]
    files: ["*.v"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
    plain:
      # An escaped name ends at a space.
      - '\\\S+'
    wordChars: $
    pairing: paint
    directives: '^/[/*]\s*(?:synopsys|synthesis|pragma|verilator|verilog_lint|verilog_format|cadence|altera|xilinx|spyglass|coverage)\b|^/\*(?:AUTO[A-Z]|AS\*)|^//.*\\$'
    keywords: >-
      always and assign automatic begin case casex casez default defparam disable else end endcase endfunction
      endgenerate endmodule endprimitive endspecify endtable endtask for forever fork function generate genvar if
      initial inout input integer join localparam module negedge not or output parameter posedge primitive real reg
      repeat signed specify table task time tri wait while wire
    blocks:
      - { open: '\b(?<![`$])begin\b', close: '\b(?<![`$])end\b' }
      - { open: '\bcase[xz]?\b', close: '\bendcase\b' }
      - { open: '\bfork\b', close: '\bjoin\b' }
      - open: '\b(?:macro)?(?<kind>module|function|task|generate|specify|primitive|table|config)\b'
        close: '\bend\k<kind>\b'
    indentUnit: "  "
    dialects: [verilog]
    lists: { brackets: "({" }
    # A port, .a(b), and an instance, m u(a), look like calls.
    expressions: { opens: "=", declares: function task module, traits: [call-patterns] }

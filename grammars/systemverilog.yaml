languages:
  - id: systemverilog
    extends: verilog
    linguist: [SystemVerilog]
    aliases: [sv]
    countsAs: [verilog]
    strings:
      - { open: '"""', close: '"""', escape: '\', multiline: true }
      - { open: '"', close: '"', escape: '\' }
    plain:
      - '\\\S+'
      # In a macro, this quote is pasted in.
      - '`\\?`?"'
    pairing: paint
    keywords: >-
      always always_comb always_ff always_latch assert assign assume automatic begin bit break byte case casex casez
      class clocking const constraint continue cover covergroup default disable do else end endcase endclass
      endclocking endfunction endgenerate endgroup endinterface endmodule endpackage endprogram endproperty
      endsequence endtask enum export extends extern final for foreach forever fork function generate genvar if import
      initial inout input inside int integer interface join join_any join_none local localparam logic modport module
      negedge new null output package packed parameter posedge priority program property protected pure rand reg
      repeat return sequence signed static string struct super task this typedef union unique virtual void wait while
      wire
    blocks:
      - { open: '\b(?<![`$])begin\b', close: '\b(?<![`$])end\b' }
      - { open: '\b(?:case[xz]?|randcase)\b', close: '\bendcase\b' }
      - { open: '\b(?<!\b(?:wait|disable)\s+)fork\b', close: '\bjoin(?:_any|_none)?\b' }
      # A prototype has no body, and so no end.
      - open: '\b(?<kind>module|function|task|generate|specify|primitive|table|config|package|program|checker|class)\b(?<!\b(?:extern|pure|typedef|import|export|with)\b[^;]{0,80})'
        close: '\bend\k<kind>\b'
      - open: '\b(?<kind>interface|property|sequence|clocking)\b(?<=^\s*(?:default\s+)?\w+)(?!\s+class\b|\s*\()'
        close: '\bend\k<kind>\b'
      - { open: '\bcovergroup\b', close: '\bendgroup\b' }

// gone "
`define A(x) x /* gone */ + \
  // a \
  1
`define B 1 // gone
module live; /* gone // */
  wire \a//b , \c/*d ;
  initial $display("inert // \" /*", `A(2), `B); // gone
  always @(*) live = a/*gone*/b;
  (* a = "inert //" *) wire \e ; wire \f // gone
  ;
endmodule
module b; wire \g /* gone */ ; endmodule

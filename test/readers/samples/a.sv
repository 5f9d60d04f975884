// gone "
`define S(x) `"x // a`"
`define U(x) `"http://x`"
`define T(x) x``_a /* gone */
`define P/* a */(x) x
module live;
  string a = "inert \
// inert"; // gone
  string b = `U(a);
  int c = '{1, 'x}; // gone '
  int `T(d) = `P;
endmodule

// gone "
/+ gone /+ inert +/ " +/
/* gone /* */
auto live = ["inert // \"", r"inert \", `inert \ //`, q"(inert (") // )", q"/inert " /", q"[a[b]" // inert]"]; // gone
auto b = ['"', '\'', '/']; /* gone */
auto c = q"A
// inert "
A";
auto d = q{ a /* b */ // c
};
auto e = 1 +/*gone*/+ 2;
/*/ gone */
/+/ gone +/

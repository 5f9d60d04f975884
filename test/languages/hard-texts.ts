// The hard strings of each language. In a text, ‹…› are the strings and «…» the comments.
const raw = String.raw;

const PERL = [
  '‹q["]›; ‹qq{a {b} # c}›; ‹qw<a <b>>›; ‹q ,a,›; «# d»',
  '@a = ‹qw#\n a b\n#›; «# c»',
  '@a = ‹qw # (\n(a)›;',
  "$x =~ ‹s@'@@›; ‹s{a}\n  # it's\n  (b)gx›; ‹tr[a] /b/›; ‹y,a,b,›; ‹s'a\n'b'›; «# c»",
  raw`‹m/a\/#/s›, ‹/b/s›, 1; «# c, d,»`,
  '$h{s} = $o->y(1) + $s / $y / &q(2); %h = (s => 1, y=> 2); -s $f; sub m { } «# c»',
  "$a = $b // 1; $c = $d++ / 2 + $? / 3 + $h{a} / 4\n  / 5 / 6; «# it's»",
  "split ‹//›, $a; grep ‹/'/›, @a; $a ? ‹/#/› : ‹/\n'\n/x›;\n‹/\"/› and die;",
  "local $/ = $'; $\" = $#a + $$; local *\"; isn't(‹`a #`›); return‹''›; «# c»",
  'f(<<A, <<~\'B c\', << ""); «# c»‹\n A\nA›‹\n \'\n B c›‹\n"\n›\n1 <<BITS; «# d»',
  "format STDOUT =‹\n@<< it's\n.›\n«# c»",
  "«=Head\n=cute\n=cut»\n1;\n«__END__ \nit's»",
  "1;\n‹__DATA__\nit's # a›",
  '‹s\\a\\b\\›; «# c»',
];

const SHELL = [
  '[ ‹"$a"› $op ‹"$b"› ]\ncase ‹"$x"› in a) g;; esac\n«# c»',
  'x=‹"$(›case $a in ‹")"›) b;; (c|d) e;& @(f|g)) h;; esac‹) # i"› «# j»',
  'x=‹"$(›a [ |\n  b‹)"› «# c»',
  'for ((;;)); do x=‹"$(›a $((1<<b))‹)"›; done\n«# c»',
  'echo ‹"${a:-"b # c"}"› ‹"${a//\'"\'/}"› ${a#b} $# a\\ #b ‹"`›c ‹"d"›‹`"› «# e»',
  "a `«# it's»` b; echo $$‹'\\'› «# c»",
  "cat <<A <<-'B.c' «# d»‹\n# $(›e‹) \\$( `it's`\nA›‹\n$(\n\tB.c›\n«# f»",
  "cat <<A | \\\n  sed ‹'a\nb'›‹\n# c\nA›\n«# d»",
];

/** As the scanner reads them. The grammar cuts heredocs at other places. */
export const RUBY = [
  'a = ‹`b #{›c‹} #`›; def `(d) end; e = :/; def /(f) end «# g»',
  'a.sub ‹/\'#{›b‹}/i›, c / d / e; f ? ‹/"\n#/x› : g /2 «# h»',
  "a = ‹%|\"|›; puts ‹%(b (c) #)›; d % e; f %= 2; g[‹%'#'›] «# h»",
  'f(<<~"A B", <<-\'C\') «# d»‹\n  #{›e‹} \'\n  A B›‹\n #{"\n C›\ng<<HIGH «# i»',
];

/** Each with the name of its file. */
export const HARD_TEXTS = [
  ['a.F90', '#if !defined(A) && \\\n  !defined(B)\n#define C !$omp\n#:if a != b\nx = 1 «! d»\n#endif «! e»'],
  ['a.F', '#elif ! A\n     # b «! c»'],
  ['a.scm', '(a #;(b\n ‹"c"›) #;d #\\;) «; e»'],
  ['a.cue', raw`a: ‹#"\(b) " \#(›c‹)"#›, d: ‹##"\#(e)"#"##› «// f»`],
  ['justfile', 'a := ‹\'\n# b\n\'›\nc := ‹"\\"\n# d"› «# e»\nf:\n  echo it\'s «# g»\n'],
  ['a.typ', '#if ‹"//"› in a {\n  if c or ‹"/*"› in b {}\n}\nsay "c «// d»'],
  ['a.bas', "a = b![Owner's name] «' c»"],
  ['a.bat', ';«rem a»\necho 5‹" disk & rem b›\nset c=%c:"=% & «rem d»\nif ‹"%e:"=%"›==‹""› f'],
  ['a.vim', 'let a = ‹"\n  \\b\n  "\\ c\n  \\d"› «" e»\nlet f .= ‹\'g\n  \\ " h\'›\nlet i = ‹\'j\n›k «" l»'],
  ['a.vim', 'echo ‹$"{{a}} {›f(‹"b"›)‹}"› ‹$\'\'\'{›c‹}\'› «" d»'],
  ['a.gdb', 'document a«\nIt\'s "b\n»end\nprint ‹"c"›'],
  ['a.aspx', '<a href=‹"<%= f("b") %>"› <%= c > d %> id=‹"e"›>'],
  [
    'a.bib',
    '«By a@b.c (it\'s {»\n\n«%@misc{d,»\n@misc{e, f = {g\n}}«, h»\n«i: »@string(j = ‹"k)"› # {)}) «l»\n@book\n{m}\n«n}»',
  ],
  ['Dockerfile', 'RUN a `«# it\'s»` ‹"$(›b ‹"c"›‹) $( d"›\nCMD [‹"$(e \\"f\\")"›]'],
  ['a.js', '«<!-- it\'s»\nf(‹"a"›)\n«// -->»'],
  ['a.j2', '<a «{# it\'s\n b="c"> #}» d=‹"{{ f("e") }}"› {% if g %}h{% endif %}>«<!-- i -->»'],
  ['a.erb', '<a «<%# b="c" %>» d=‹"e"›>'],
  ['a.xml', '<?xml version=‹"1.0"›?><?a it\'s ?><b/>'],
  ...PERL.map((text) => ['a.pm', text]),
  ...SHELL.map((text) => ['a.sh', text]),
  ['a.zsh', 'case $a in (#i)b) c;; (d|e)*) f;; esac; ls *(#q.) «# g»'],
  ['a.cpp', 'f(‹R"""(say ")"""›); «// c»'],
  ['a.R', 'f(‹r"(a]" b)"›, ‹R\'--{}\' }--\'›) «# c»'],
  ['a.swift', raw`f(‹#"\(a) " \#(›b‹)"#›, ‹##"\#(c)"#"##›, ‹#"""#›) «// d»`],
  ['a.swift', 'f(‹#"""\n"# \\#(›a‹)\n"""#›) «// b»'],
  ['a.cs', 'f(‹$"""a "{›b‹:N2}" """›, ‹$$"""{c} {{{›d‹}}}"""›, ‹"""{e}"""›); «// f»'],
  ['a.kt', 'f(‹$$"${a} $${›b‹}"›, ‹$$"""${ $$${›c‹}"""›) «// d»'],
  ['a.php', '‹<?php› f(‹"{ a} \\{$b} ${c} {›$d->e(‹"}"›)‹}"›, ‹<<<A\n{›$f‹}\nA›, ‹<<<\'B\'\n{$g\nB›); «# h»'],
  ['Makefile', 'a = $(shell b #c) «# d»\ne:\n\t@«# f»\n\techo ‹"g \\" \\\n # h"›'],
  ['Dockerfile', 'COPY <<A /b‹\n#!/bin/sh\nA›\n«# c»'],
  ['a.swift', 'func ‹`it\'s "a`›() { f(`in`, `do`, ‹"b"›); g(/, 1 / 2); return ‹/"/› } «// c»'],
  ['a.yaml', 'a: {‹"b"›:‹"c # d"›, ‹\'e\'›:‹\'#\'›} «# f»'],
  ['a.yaml', 'a: !t &b ‹"c # d"›\ne: f - \'g «# h»\ni: echo "j":"k «# l»'],
  ['a.yaml', '- a: |‹\n    # b\n›  c: d «# e»\n- |‹\n # f\n›«# g»'],
  ['.gitconfig', '[a]\n  b = !‹"c; d"› \\" «; e»\n  f = g «# h»'],
  ['my.cnf', 'a = ‹"#"› b;c «# d»\n«; e»'],
  ['a.ini', 'a = #fff; b\n«# c»'],
  ['a.vim', 'syn match a contained ‹/[/ "]/› «" b»\nsyn region c start=‹+"+› end=‹/\\/ "/›'],
  ['a.vim', 'sil! %s‹/ "a/\'/›g\ng‹/ "/›d\nlet s = g/2 «" b/c»'],
  ['a.vim', "var a = 1 «# it's»\nF(a) «# b»\nedit # \nif a ==# b"],
  ['a.php', "‹<?php› a(); «// it's »‹?> b <?=› c «#»‹?><?php› #[D] «# e?»\n«//»"],
  ['a.asm', "«* it's»\n* = $c000 «; a»"],
  ['a.matlab', '‹!echo a % b›\n!c && d «% e»'],
];

// The hard strings of each language. In a text, ‹…› are the strings and «…» the comments.
import { expectRewrite, expectSkip, open, rewritten } from '../support/engine';

const raw = String.raw;

function expectRead(file, marked, yaml = '') {
  const text = marked.replace(/[‹›«»]/g, '');
  // With a chunk for each line, every state has to be handed on.
  for (const chunkLength of [undefined, 1]) {
    const document = open(file, text, yaml, chunkLength);
    let shown = '';
    for (let at = 0; at < text.length; ) {
      const lexeme = document.root.layers.skeleton.lexemeAt(at);
      const [before, after] = lexeme?.kind === 'string' ? '‹›' : '«»';
      shown += lexeme ? before + text.slice(at, lexeme.to) + after : text[at];
      at = lexeme?.to ?? at + 1;
    }
    document.dispose();
    expect(shown).toBe(marked);
  }
}

test.each([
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
  "«=Head\n=cute\n=cut»\n1;\n‹__END__ \nit's›",
])('Perl: %s', (marked) => expectRead('a.pm', marked));

test.each([
  '[ ‹"$a"› $op ‹"$b"› ]\ncase ‹"$x"› in a) g;; esac\n«# c»',
  'x=‹"$(›case $a in ‹")"›) b;; (c|d) e;& @(f|g)) h;; esac‹) # i"› «# j»',
  'x=‹"$(›a [ |\n  b‹)"› «# c»',
  'for ((;;)); do x=‹"$(›a $((1<<b))‹)"›; done\n«# c»',
  'echo ‹"${a:-"b # c"}"› ‹"${a//\'"\'/}"› ${a#b} $# a\\ #b ‹"`›c ‹"d"›‹`"› «# e»',
  "a `«# it's»` b; echo $$‹'\\'› «# c»",
  "cat <<A <<-'B.c' «# d»‹\n# $(›e‹) \\$( `it's`\nA›‹\n$(\n\tB.c›\n«# f»",
  "cat <<A | \\\n  sed ‹'a\nb'›‹\n# c\nA›\n«# d»",
])('shell: %s', (marked) => expectRead('a.sh', marked));

test.each([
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
])('%s: %s', (file, marked) => expectRead(file, marked));

test("a user's language may have mirrored quotes and several kinds of interpolation", () => {
  const yaml = `languages:
  - id: mine
    files: ["*.mine"]
    strings:
      - { start: '~(?<quote><\\[|[(/])', mirrored: true, suffix: '[a-z]+', interpolation: [['#{', '}'], ['%(', ')']] }`;
  expectRead('a.mine', '‹~(a(b)i› c) ‹~<[ ] ]>› ‹~/#{›d‹}%(›e‹)/›', yaml);
});

test.each([
  ["{ open: 'q', mirrored: true }", /group named "quote"/],
  ["{ open: 'q', close: 'q', twice: true }", /twice needs mirrored/],
  ["{ open: 'q', close: 'q', suffix: '(' }", /not a valid regex/],
])('%s is refused', (delimiter, message) => {
  expect(() => open('a.mine', '', `languages: [{ id: mine, strings: [${delimiter}] }]`)).toThrow(message);
});

test.each([
  ['a.pm', 'k(1); qq[k(1)]; s{k(1)}\n{k(1)}; # k(1)\n'],
  ['a.sh', 'k(1)\n[ "$a" $op "$b" ]\ncase "$x" in a) g;; esac\n# k(1)\n'],
  ['a.cpp', 'int a = k(1); auto b = R"""(" k(1) ")""";\n'],
  ['a.R', 'k(1); r"(]" k(1) ")"\n'],
  ['a.swift', 'k(1); f(#"\\(k(1))"#)\n'],
  ['a.kt', 'val a = k(1) + $$"${k(1)}"\n'],
  ['a.php', '<?php k(1); echo "{k(1)}";\n'],
])('a rewrite of %s changes only the code', (file, text) => {
  expect(rewritten(file, text, { pattern: 'k(1)', template: 'j(1)' }, true).text).toBe(text.replace('k', 'j'));
});

test('a variable is renamed only in the strings that expand it', () => {
  expectRewrite(
    'a.kt',
    'a',
    'b',
    'val s = """\\$a""" + "\\$a" + $$"$${c} $a"\n',
    'val s = """\\$b""" + "\\$a" + $$"$${c} $a"\n',
  );
  expectRewrite(
    'a.pm',
    '$a',
    '$b',
    "f(qq{$a}, q{$a}, m'$a', <<A, <<'B');\n$a\nA\n$a\nB\n",
    "f(qq{$b}, q{$a}, m'$a', <<A, <<'B');\n$b\nA\n$a\nB\n",
  );
  expectRewrite(
    'a.sh',
    '$a',
    '$b',
    "cat <<A\n$a $(c $a) $a\nA\ncat <<'B'\n$a\nB\n",
    "cat <<A\n$b $(c $b) $b\nA\ncat <<'B'\n$a\nB\n",
  );
});

test("code in a PHP string must stay a variable's members and calls", () => {
  const text = '<?php echo "{$a->b(k(1))}";\n';
  expectRewrite('a.php', 'k(:[x])', ':[x] + 1', text, '<?php echo "{$a->b(1 + 1)}";\n');
  expectRewrite('a.php', '$a->b(:[x])', '$a->c[:[x]]', text, '<?php echo "{$a->c[k(1)]}";\n');
  expectSkip('a.php', '$a->b(:[x])', 'b($a, :[x])', text, /only a variable/);
});

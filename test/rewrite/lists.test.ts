import { afterAction, expectAction, expectNoAction } from '../support/engine';

const raw = String.raw;

describe('split-list and join-list', () => {
  test.each([
    ['a.py', 'x = ‸[a, (b, c)]\n', 'x = ‸[\n    a,\n    (b, c),\n]\n'],
    ['a.py', 'f‸(x for x, y in z)\n', 'f‸(\n    x for x, y in z\n)\n'],
    ['a.py', 'x = ‸(a,)\n', 'x = ‸(\n    a,\n)\n'],
    ['a.js', 'x = ‸{ a: 1, b };\r\n', 'x = ‸{\r\n  a: 1,\r\n  b,\r\n};\r\n'],
    ['a.js', 'function f‸(a, ...b) {}\n', 'function f‸(\n  a,\n  ...b\n) {}\n'],
    ['a.js', 'f‸(a /* one */, /* two */ b);\n', 'f‸(\n  a /* one */,\n  /* two */ b,\n);\n'],
    ['a.js', 'f‸(a, () => {\n  g(`\n`);\n});\n', 'f‸(\n  a,\n  () => {\n    g(`\n`);\n  },\n);\n'],
    ['a.ts', 'f‸(new Map<K, V>(), b);\n', 'f‸(\n  new Map<K, V>(),\n  b,\n);\n'],
    ['a.go', 'package p\nvar x = T‸{a, b}\n', 'package p\nvar x = T‸{\n\ta,\n\tb,\n}\n'],
    ['a.rs', 'use a::‸{b, c};\n', 'use a::‸{\n    b,\n    c,\n};\n'],
    ['a.rs', 'fn f() { m!‸(a, b) }\n', 'fn f() { m!‸(\n    a,\n    b\n) }\n'],
    ['a.rs', 'const A: T = T ‸{ a, ..B };\n', 'const A: T = T ‸{\n    a,\n    ..B\n};\n'],
    ['a.rs', "type A<'a> = Cow<'a, ‸[u8]>;\n", "type A<'a> = Cow<'a, ‸[\n    u8\n]>;\n"],
    ['a.swift', 'let a = f(‸[Int])\n', 'let a = f(‸[\n    Int\n])\n'],
    ['a.tf', 'a = ‸[for b in c : b]\n', 'a = ‸[\n  for b in c : b\n]\n'],
    ['a.c', 'int a[] = ‸{1, 2};\n', 'int a[] = ‸{\n    1,\n    2\n};\n'],
    ['a.lua', 'x = ‸{ 1, 2 }\n', 'x = ‸{\n  1,\n  2,\n}\n'],
    ['a.f90', 'call f‸(a, b)\n', 'call f‸( &\n  a, &\n  b &\n)\n'],
    ['a.m', 'x = ‸[a, b];\n', 'x = ‸[ ...\n    a, ...\n    b ...\n];\n'],
    ['a.vim', 'let x = ‸[1, 2]\n', 'let x = ‸[\n  \\ 1,\n  \\ 2\n  \\ ]\n'],
    ['a.hs', 'x = ‸[1, 2]\n', 'x = ‸[\n  1,\n  2\n  ]\n'],
    ['a.toml', 'x = ‸[1, 2]\n', 'x = ‸[\n  1,\n  2,\n]\n'],
    ['a.yaml', 'x: ‸[a, b]\n', 'x: ‸[\n  a,\n  b\n]\n'],
    ['a.html', '<script>\n  f‸(a, b);\n</script>', '<script>\n  f‸(\n    a,\n    b,\n  );\n</script>'],
  ])('in %s, split %j and join it again', (file, joined, split) => {
    expectAction('split-list', file, joined, split.replace('‸', ''));
    expectAction('join-list', file, split, joined.replace('‸', ''));
  });

  test('a line comment stays with its item', () =>
    expectAction('split-list', 'a.py', 'f(a,  # one\n    b, c‸)\n', 'f(\n    a,  # one\n    b,\n    c,\n)\n'));

  test("braces are spaced as the file's others are", () =>
    expectAction('join-list', 'a.js', 'a = {x: 1};\nb = ‸{\n  y: 2,\n};', 'a = {x: 1};\nb = {y: 2};'));

  test.each([
    ['a.js', 'x = ‸(a + b) * c;'],
    ['a.js', 'if ‸(a, b) c();'],
    ['a.js', 'function f() ‸{ return a, b }'],
    ['a.js', 'x = a‸[i];'],
    ['a.js', 'x = ‸[a, , b];'],
    ['a.js', 'f‸();'],
    ['a.py', 'x = f"{g‸(a, b)}"'],
    ['a.c', '#define A f‸(a, b)\n'],
    ['a.go', 'package p\nvar ‸(a, b = 1, 2)\n'],
    ['a.kt', 'val f = ‸{ a, b -> a }\n'],
    ['a.f', '      CALL F‸(A, B)\n'],
    ['a.sh', 'echo ‸{a,b}\n'],
    ['a.yaml', 'x: see ‸[a, b]\n'],
    ['a.toml', 'x = ‸{ a = 1, b = 2 }\n'],
    ['a.md', 'so ‸(a, b)\n'],
    ['a.sql', 'WITH x AS ‸(SELECT a, b FROM t) SELECT 1;'],
    ['a.rb', 'f‸(<<~A, b)\n  x\nA\n'],
  ])('in %s, %j is not split', (file, text) => expectNoAction('split-list', file, text));

  test.each([
    ['f‸(\n    "a"\n    f"{b}",\n    c,\n)', 'f("a" f"{b}", c)'],
    ['f‸(\n    a\n    + b,\n    c,\n)', 'f(a\n    + b, c)'],
  ])('joins an item of several lines in %j', (before, after) => expectAction('join-list', 'a.py', before, after));

  test('a list that holds the body of a heredoc is not joined', () =>
    expectNoAction('join-list', 'a.rb', 'f‸(\n  <<~A,\n  x\n  A\n  b\n)\n'));

  test("a matrix's rows are not joined", () => expectNoAction('join-list', 'a.m', 'x = ‸[a,\n  b];\n'));
});

describe('swap-items', () => {
  test.each([
    ['a.py', 'f(\n    a‸,  # one\n    # two\n    b,\n)\n', 'f(\n    # two\n    b,\n    a,  # one\n)\n'],
    ['a.c', 'int x = f(\n  a‸, // one\n  b // two\n);', 'int x = f(\n  b, // two\n  a // one\n);'],
    ['a.c', 'int x = f(/*n*/ 1‸, *p);', 'int x = f(*p, /*n*/ 1);'],
    ['a.py', 'x = [a | b‸, c]', 'x = [c, a | b]'],
    ['a.groovy', 'def f(int a‸, int b) {}', 'def f(int b, int a) {}'],
    ['a.scala', 'f(a max b‸, c)', 'f(c, a max b)'],
    ['a.pl', 'f(sub { 1 }‸, $a x 2);', 'f($a x 2, sub { 1 });'],
    ['a.py', 'f(j=1‸, k=2)', 'f(k=2, j=1)'],
    ['a.js', 'x = [a‸, ...b];', 'x = [...b, a];'],
    ['a.js', 'x = [\n  a‸, b, // both\n];', 'x = [\n  b, a, // both\n];'],
    ['A.java', 'class A { Map<K‸, List<V>> m; }', 'class A { Map<List<V>, K> m; }'],
    ['a.json', '{"a": 1‸, "b": [2]}', '{"b": [2], "a": 1}'],
    ['a.py', 'm[i‸][j]', 'm[j][i]'],
    ['a.py', 'f(a‸,  # one\n  b)', 'f(b,\n  a,  # one\n  )'],
    ['a.c', 'int x = f(a‸, // one\n  b, c);', 'int x = f(b,\n  a, // one\n  c);'],
    ['a.rs', 'fn f() { g(self‸, b) }', 'fn f() { g(b, self) }'],
    ['a.sql', 'CREATE TABLE t (a int‸, b text not null);', 'CREATE TABLE t (b text not null, a int);'],
  ])('in %s, %j', (file, before, after) => expectAction('swap-items', file, before, after));

  test.each([
    ['a.py', 'f(a‸, *b)'],
    ['a.py', 'f(a, b‸,)'],
    ['a.py', 'f(lambda a‸, b: 1)'],
    ['a.py', 'f("a‸, b")'],
    ['a.cpp', 'void f(int a‸, int b = 1);'],
    ['a.ts', 'function f(a: A‸, b?: B) {}'],
    ['a.js', 'const [a‸, ...b] = c;'],
    ['a.f90', 'call f(a‸, & ! one\n  b)\n'],
    ['a.rs', "fn f<'a>(&'a mut self‸, b: B) {}"],
    ['a.rs', "fn f<'a‸, T>() {}"],
    ['a.py', 'def f(self‸, b): pass'],
    ['a.hs', 'x = [a | a <- b‸, c]'],
    ['a.erl', 'f() -> [A‸, B | T].'],
    ['a.elm', 'x = { r | a = 1‸, b = 2 }'],
    ['a.tf', 'x = [for k‸, v in m : k]'],
    ['a.jl', 'x = [a for a in b‸, c in d]'],
    ['a.ml', 'let x = (b‸, fun a -> a)'],
    ['a.rb', 'f(g 1‸, 2)'],
    ['a.rb', 'f(a.g 1‸, 2)'],
    ['a.pl', 'f(map { $_ } @a‸, @b);'],
    ['a.pl', 'f(push @a‸, 1);'],
    ['a.nim', 'proc f(a‸, b: int) = discard'],
    ['a.vb', 'x = G(a‸, b:=1)'],
    ['a.scss', 'a { b: f($a‸, $b: 1); }'],
    ['a.sv', 'module m(input a‸, b, output c); endmodule'],
    ['a.ts', 'function f(this: A‸, b: B) {}'],
    ['a.ts', 'type A = [string‸, number?];'],
    ['a.cs', 'class A { static void F(this A a‸, int b) {} }'],
    ['a.cs', 'class A { object o = F(from a in b orderby a.c‸, a.d select a); }'],
    ['a.sql', 'SELECT * FROM (SELECT a‸, b FROM t) u;'],
    ['a.sql', 'SELECT f(a) OVER (PARTITION BY a‸, b ORDER BY c) FROM t;'],
    ['a.sql', 'SELECT count(DISTINCT a‸, b) FROM t;'],
    ['a.sql', "SELECT string_agg(a‸, '-' ORDER BY b) FROM t;"],
    ['a.md', '[text]‸[link]'],
  ])('in %s, not %j', (file, text) => expectNoAction('swap-items', file, text));
});

describe('remove-item and keep-item', () => {
  test.each([
    ['a.py', 'f(‸a, b)', 'f(b)'],
    ['a.py', 'x = (a, ‸b)', 'x = (a,)'],
    ['a.py', 'x = (‸a, b)', 'x = (b,)'],
    ['a.py', 'f(\n    a,  # one\n    ‸b,  # two\n    c,\n)', 'f(\n    a,  # one\n    c,\n)'],
    ['a.c', 'int x = f(\n  a, // one\n  ‸b // two\n);', 'int x = f(\n  a // one\n);'],
    ['a.c', 'int x = f(a, // one\n  ‸b);', 'int x = f(a // one\n  );'],
    ['a.js', 'x = {\n  ‸a: 1,\n};', 'x = {};'],
    ['a.json', '[\n  1,\n  ‸2\n]', '[\n  1\n]'],
    ['a.f90', 'call f(a, &\n  ‸b)\n', 'call f(a)\n'],
    ['a.f90', 'call f(a, &\n  ‸b, &\n  c)\n', 'call f(a, &\n  c)\n'],
    ['a.vim', raw`let x = [1,${'\n'}  \ ‸2]`, 'let x = [1]'],
    ['a.rs', 'struct A {\n  /// one\n  /// more\n  ‸a: u8,\n  b: u8,\n}', 'struct A {\n  b: u8,\n}'],
    ['A.java', 'enum A {\n  B,\n  /**\n   * two\n   */\n  ‸C\n}', 'enum A {\n  B\n}'],
    ['a.js', 'f(\n  a,\n  // the rest\n\n  // two\n  ‸b\n);', 'f(\n  a\n  // the rest\n);'],
    ['a.js', 'f(\n  // both\n  ‸a, b,\n);', 'f(\n  // both\n  b,\n);'],
    ['a.js', 'f(/* n */ ‸1, 2);', 'f(2);'],
    ['a.go', 'package p\nvar x = f(a, // one\n\t‸b)', 'package p\nvar x = f(a, // one\n\t)'],
    ['a.py', 'def f(a, *, ‸b, c): pass', 'def f(a, *, c): pass'],
    ['a.py', 'x = {‸1: 2}', 'x = {}'],
  ])('removes in %s, %j', (file, before, after) => expectAction('remove-item', file, before, after));

  test.each([
    ['a.py', 'def f(a, *, ‸b): pass'],
    ['a.py', 'def f(a, *, ‸b, **c): pass'],
    ['a.py', 'def f(‸a, /, c): pass'],
    ['a.py', 'def f(a=1, ‸*, b): pass'],
    ['a.py', 'x = {‸1}'],
    ['a.swift', 'let x = [‸a: 1]'],
    ['a.nim', 'proc f(a, ‸b: int) = discard'],
    ['a.py', 'x = a[‸1,]'],
    ['a.sql', 'SELECT * FROM (SELECT a, ‸b FROM t) u;'],
    ['a.sql', 'CREATE TABLE t (a VARCHAR(‸20));'],
  ])('removes nothing in %s, %j', (file, text) => expectNoAction('remove-item', file, text));

  test.each([
    ['a.js', 'x = a.b.max(‸c, d).e;', 'x = c.e;'],
    ['a.js', 'x = new Date().f(‸a);', 'x = a;'],
    ['a.sql', 'SELECT coalesce(‸a, b) FROM t;', 'SELECT a FROM t;'],
    ['a.py', 'x = -max(‸a if b else c, 0)', 'x = -(a if b else c)'],
  ])('keeps in %s, %j', (file, before, after) => expectAction('keep-item', file, before, after));

  test.each([
    ['a.py', 'f(a, ‸k=1)'],
    ['a.py', 'def f(a, ‸b): pass'],
    ['a.js', 'x = [a, ‸b];'],
    ['a.js', 'x = new A(‸b, c);'],
    ['a.js', 'f(a, b‸c);'],
    ['a.go', 'package p\nvar x = make(‸[]int, 3)\n'],
    ['a.sql', 'CREATE TABLE t (a VARCHAR(‸20));'],
    ['a.sql', 'SELECT CAST(a AS money2(‸20)) FROM t;'],
    ['a.sql', 'SELECT sum(‸a) OVER () FROM t;'],
    ['A.java', 'class A { void f() { g(a, ‸b); } }'],
    ['a.go', 'package p\nfunc f() { defer g(a, ‸b) }\n'],
  ])('keeps nothing in %s, %j', (file, text) => expectNoAction('keep-item', file, text));
});

test.each([
  ['split-list', 'f([a, (b + c‸c)]);', 'f([\n  a,\n  (b + cc),\n]);'],
  ['swap-items', 'f(a, g(b‸b), c);', 'f(a, c, g(bb));'],
  ['remove-item', 'f(a, b + c‸c);', 'f(a);'],
  ['keep-item', 'x = f(a, [b‸b]);', 'x = [bb];'],
  ['remove-parentheses', 'x = (f(a‸a));', 'x = f(aa);'],
  ['unwrap-block', 'if (a) {\n  f(() => {\n    b‸b();\n  });\n}', 'f(() => {\n  bb();\n});'],
])('%s is offered off its place only when it is named', (rule, before, after) => {
  expectNoAction(rule, 'a.js', before);
  expect(afterAction(rule, 'a.js', before, '', 'around')).toBe(after);
});

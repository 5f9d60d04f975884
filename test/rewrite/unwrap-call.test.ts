import { applyEdits } from '../../server/text/span';
import { expectAction, expectNoAction, rewritten, using } from '../support/engine';

describe('unwrap-call', () => {
  test.each([
    ['keeps the grouping under a tighter operator', 'a.cpp', 'int n = 2 * sc‸ale(a + b);', 'int n = 2 * (a + b);'],
    ['adds nothing under a looser one', 'a.cpp', 'int n = 2 + ke‸ep(a * b);', 'int n = 2 + a * b;'],
    ['keeps the grouping to the right of a minus', 'a.c', 'int n = a - ke‸ep(b - c);', 'int n = a - (b - c);'],
    ['takes the innermost call', 'a.js', 'outer(inner(‸v));', 'outer(v);'],
    ['looks past a call with two arguments', 'a.js', 'keep(two(‸a, b));', 'two(a, b);'],
    ['takes a qualified name with type arguments', 'a.cpp', 'auto x = std::forw‸ard<T>(y);', 'auto x = y;'],
    [
      'sees type arguments as one argument',
      'a.cpp',
      'auto x = ke‸ep(pair<int, int>(1, 2));',
      'auto x = pair<int, int>(1, 2);',
    ],
    ['takes a Rust macro', 'a.rs', 'fn f() { let x = db‸g!(a + b) * 2; }', 'fn f() { let x = (a + b) * 2; }'],
    ['works as a C statement', 'a.c', 'void f(void) { ke‸ep(g(1)); }', 'void f(void) { g(1); }'],
    [
      'works after a label',
      'a.c',
      'void f(int x) { switch (x) { case 1: ke‸ep(g()); } }',
      'void f(int x) { switch (x) { case 1: g(); } }',
    ],
    ["works in a constructor's initializer", 'a.cpp', 'A::A(B b) : b_(std::mo‸ve(b)) {}', 'A::A(B b) : b_(b) {}'],
    ['drops a trailing comma', 'a.py', 'x = ke‸ep(\n    a,\n)', 'x = a'],
    ['keeps a comment beside the argument', 'a.js', 'n = ke‸ep(/* m */ depth);', 'n = /* m */ depth;'],
    ['keeps a comment before the parenthesis', 'a.js', 'n = ke‸ep /* m */ (depth);', 'n = depth /* m */;'],
    ['moves a line comment to the end of the line', 'a.js', 'n = ke‸ep(\n  a, // m\n) + 1;\n', 'n = a + 1; // m\n'],
    ['wraps a line comment', 'a.js', 'n = ke‸ep(a // m\n) + 1;', 'n = (a // m\n) + 1;'],
    ['keeps signs apart', 'a.c', 'int x = a-ke‸ep(-b);', 'int x = a-(-b);'],
    ['opens no comment', 'a.c', 'int x = a/ke‸ep(*p);', 'int x = a/(*p);'],
    ['keeps a number from taking the dot', 'a.js', 'ke‸ep(1).toFixed();', '(1).toFixed();'],
    ['keeps an object from becoming a block', 'a.js', 'f = () => ke‸ep({ a: 1 });', 'f = () => ({ a: 1 });'],
    ['keeps a line from joining the one above', 'a.js', 'a = b\nke‸ep([1]).map(f)', 'a = b\n;[1].map(f)'],
    ['needs no semicolon after a block', 'a.js', 'if (a) {}\nke‸ep([1]).map(f)', 'if (a) {}\n[1].map(f)'],
    [
      'keeps return with its value',
      'a.js',
      'function f() { return ke‸ep(// m\n a); }',
      'function f() { return (// m\n a); }',
    ],
    ['ends an optional chain', 'a.ts', 'x = ke‸ep(a?.b).c;', 'x = (a?.b).c;'],
    ['wraps a cast', 'a.ts', 'x = ke‸ep(a as B).c;', 'x = (a as B).c;'],
    ['works in JSX', 'a.tsx', 'x = <a b={ke‸ep(c + 1)}>keep(d)</a>;', 'x = <a b={c + 1}>keep(d)</a>;'],
    ['keeps comparisons from chaining', 'a.py', 'x = ke‸ep(a < b) < c', 'x = (a < b) < c'],
    ['wraps a generator', 'a.py', 'f(ke‸ep(x for x, y in z), 1)', 'f((x for x, y in z), 1)'],
    ['keeps braces apart in an f-string', 'a.py', 'f"{ke‸ep({1})}"', 'f"{({1})}"'],
    ["wraps a macro's parameter", 'a.c', '#define TWICE(x) ke‸ep(x) * 2\n', '#define TWICE(x) (x) * 2\n'],
    ['wraps beside an operator that the table lacks', 'a.rb', 'x = ke‸ep(a * b) ** 2', 'x = (a * b) ** 2'],
    ['keeps a sum whole in a MATLAB row', 'a.m', 'x = [1 ke‸ep(a - b)];', 'x = [1 (a - b)];'],
    [
      'leaves a Java call as a statement',
      'A.java',
      'class A { void f() { ke‸ep(g()); } }',
      'class A { void f() { g(); } }',
    ],
    ['does not read a fixed-form C as a comment', 'a.f', '      X = 2 * AB‸S(C + D)\n', '      X = 2 * (C + D)\n'],
    ['declares no function', 'a.cpp', 'void f() { Foo x(ke‸ep(Bar())); }', 'void f() { Foo x((Bar())); }'],
    ['adds nothing after the in of a loop', 'a.py', 'for x in ke‸ep(a or b): pass', 'for x in a or b: pass'],
    ['wraps before a transpose', 'a.m', "y = ke‸ep(a + b)';", "y = (a + b)';"],
    ['works in SQL', 'a.sql', 'select 2 * ab‸s(a + b) from t', 'select 2 * (a + b) from t'],
    ['works in C#', 'a.cs', 'class A { int F() => 2 * Ke‸ep(a ?? b); }', 'class A { int F() => 2 * (a ?? b); }'],
  ])('%s', (_, file, before, after) => expectAction('unwrap-call', file, before, after));

  test.each([
    ['a declaration', 'a.cpp', 'int sc‸ale(int n);'],
    ['a declaration of a pointer', 'a.c', 'node *fi‸nd(key);'],
    ["a variable's initializer", 'a.cpp', 'void f() { Lock gu‸ard(mutex); }'],
    ['a constructor', 'a.cpp', 'struct A { ‸A(B); };'],
    ["a member's initializer", 'a.cpp', 'A::A() : a(1), si‸ze(n), c(2) {}'],
    ["a macro's head", 'a.c', '#define SQ‸UARE(x) x * x\n'],
    ['a definition', 'a.py', 'def ke‸ep(x): pass'],
    ['a base class', 'a.py', 'class ‸A(B): pass'],
    ['a pattern', 'a.rs', 'fn f() { if let So‸me(x) = y {} }'],
    ['an attribute', 'a.rs', '#[der‸ive(Debug)]\nstruct A;'],
    ['a method', 'a.js', 'class A { ke‸ep(x) {} }'],
    ['a signature', 'a.ts', 'interface A { ke‸ep(x): void }'],
    ['a Go method', 'a.go', 'package p\nfunc (t T) Ke‸ep(x) {}'],
    ['a construction', 'a.js', 'x = new Bo‸x(a);'],
    ['a condition', 'a.js', 'i‸f (ready) {}'],
    ['a spread', 'a.js', 'x = ke‸ep(...all);'],
    ['a named argument', 'a.py', 'x = ke‸ep(a=1)'],
    ['no argument', 'a.py', 'x = f(ke‸ep())'],
    ['a result that would bind this', 'a.js', '(ke‸ep(o.m))();'],
    ['what would be no Java statement', 'A.java', 'class A { void f() { ke‸ep(a + b); } }'],
    ['what would be no Go statement', 'a.go', 'package p\nfunc f() {\n\tke‸ep(a)\n}'],
    ['a deferred call', 'a.go', 'package p\nfunc f() {\n\tdefer ke‸ep(g())\n}'],
    ['a Fortran subroutine', 'a.f90', 'call ke‸ep(x)'],
    ['a Fortran declaration', 'a.f90', 'real :: a(3), ‸b(4)'],
    ['an assignment to an element', 'a.f90', '‸a(i) = 1'],
    ['an assignment to a MATLAB element', 'a.m', '‸a(i) = 1;'],
    ['a comment', 'a.c', '// ke‸ep(x)'],
    ['a call that a directive runs through', 'a.c', 'int x = ke‸ep(\n#ifdef A\n1\n#else\n2\n#endif\n);'],
    ['what a Perl list operator would take for its arguments', 'a.pl', 'print ke‸ep($a + $b) * 2;'],
    ['two arguments of an OCaml function', 'a.ml', 'let x = g ke‸ep(a)'],
    ['a Mathematica product', 'a.wl', 'x = ke‸ep(a)'],
    ['prose', 'a.md', 'the cat‸(s) sat'],
  ])('is not offered on %s', (_, file, text) => expectNoAction('unwrap-call', file, text));

  test('in bulk, takes nested calls at once and reports the others', () => {
    expect(rewritten('a.py', 'x = k(k(a + b)) * k(c, d) + o.k(e)', { rules: ['unwrap-call'], subject: 'k' })).toEqual({
      text: 'x = (a + b) * k(c, d) + o.k(e)',
      skips: ['it has not exactly one positional argument'],
    });
  });
});

test.each([
  ['keep(', ')', '', ''],
  ['keep(1 - ', ')', '(1 - ', ')'],
  ['keep(f(")", [', ']))', 'f(")", [', '])'],
])('calls that nest deeply come out as shallow ones do: %s', (open, close, newOpen, newClose) => {
  const nested = (before, after) => `x = 2 * ${before.repeat(300)}a${after.repeat(300)};`;
  using('a.js', nested(open, close), '', (document) => {
    const { edits } = document.rewrite({ rules: ['unwrap-call'], subject: 'keep' });
    expect(applyEdits(document.text.toString(), edits)).toBe(nested(newOpen, newClose));
  });
});

test('a long formula that unwrapping makes keeps its grouping', () => {
  const terms = Array.from({ length: 400 }, (_, index) =>
    index === 150 ? ' | b' : index === 300 ? ' * c' : index > 150 && index < 300 ? ' | d' : ' + 1',
  );
  using('a.js', `x = ${'keep('.repeat(400)}a${terms.join(')')});`, '', (document) => {
    const { edits } = document.rewrite({ rules: ['unwrap-call'], subject: 'keep' });
    expect(applyEdits(document.text.toString(), edits)).toBe(
      `x = (a${terms.slice(0, 300).join('')})${terms.slice(300).join('')};`,
    );
  });
});

test.each(['/ (/.test(a) + b', 'a + !/[(]/', 'a > /"/ + b', "typeof / '/ + b"])(
  'a regex is one operand in %s',
  (code) => expectAction('unwrap-call', 'a.js', `x = 2 * ke‸ep(${code});`, `x = 2 * (${code});`),
);

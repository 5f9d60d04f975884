import { expectAction, expectNoAction } from '../support/engine';

describe('unwrap-block', () => {
  test.each([
    [
      'a.py',
      'def f():\n    ‸if a:  # why\n        b()\n        # end\n    c()\n',
      'def f():\n    # why\n    b()\n    # end\n    c()\n',
    ],
    ['a.py', '‸if a: b(); c()\n', 'b(); c()\n'],
    [
      'a.py',
      'async def f():\n  ‸async with a as b:\n    for c in d:\n      break\n',
      'async def f():\n  for c in d:\n    break\n',
    ],
    [
      'a.c',
      'void f() {\n  ‸for (;;) {\n    a();\n#if A\n    b();\n#endif\n  }\n}\n',
      'void f() {\n  a();\n#if A\n  b();\n#endif\n}\n',
    ],
    ['a.c', 'void f() {\n  ‸if (a)\n    b();\n  c();\n}\n', 'void f() {\n  b();\n  c();\n}\n'],
    ['a.c', 'void f() {\n  ‸do {\n    a();\n  } while (0);\n}\n', 'void f() {\n  a();\n}\n'],
    ['a.c', '‸#ifdef A\n  int a;\n#endif // A\nint b;\n', '  int a;\nint b;\n'],
    ['a.js', 'a();\n‸if (b) {\n}\nc();\n', 'a();\nc();\n'],
    [
      'a.go',
      'package p\n\nfunc f() {\n\t‸for range []int{1} {\n\t\ta()\n\t}\n}\n',
      'package p\n\nfunc f() {\n\ta()\n}\n',
    ],
    ['a.rs', 'fn f() {\n    ‸if let A(b) = c {\n        d();\n    }\n}\n', 'fn f() {\n    d();\n}\n'],
    ['a.kt', 'fun f() {\n    ‸if (a) {\n        b()\n    }\n}\n', 'fun f() {\n    b()\n}\n'],
    ['a.pl', '‸unless ($a) {\n    b();\n}\n', 'b();\n'],
    ['a.lua', '‸for i = 1,\n  2 do\n  a()\nend\n', 'a()\n'],
    ['a.lua', '‸repeat\n  a()\nuntil b or c\nd()\n', 'a()\nd()\n'],
    ['a.rb', '‸if a &&\n  b\n  c.each do |d|\n  end\nend\n', 'c.each do |d|\nend\n'],
    ['a.sh', '‸if a; b\nthen\n  cat <<E\n  x\nE\nfi\n', 'cat <<E\n  x\nE\n'],
    ['a.sh', '‸for a in b; do c; done\n', 'c\n'],
    ['a.f90', '‸do i = 1, n\n  a = 1\nend do\n', 'a = 1\n'],
    ['a.f90', '‸if (a) then\n  b = 1\nend if\n', 'b = 1\n'],
    ['a.jl', '‸for a in b\n    c()\nend\n', 'c()\n'],
    ['a.vim', '‸if a\n  call b()\nendif\n', 'call b()\n'],
    ['a.cmake', '‸if(A)\n  b()\nendif()\n', 'b()\n'],
    ['a.php', '<?php\n‸if ($a):\n    b();\nendif;\n', '<?php\nb();\n'],
    ['a.html', '<p>a<‸b> c </b>d</p>', '<p>a c d</p>'],
    ['a.html', '<div>\n  <pre>\n    a\n  </pre>\n</‸div>\n', '<pre>\n    a\n  </pre>\n'],
    ['a.tex', '\\begin{‸minipage}[t]{2cm}\n  a\n\\end{minipage}\n', 'a\n'],
    ['a.jsx', 'x = <a><‸b>c {d}</b></a>;', 'x = <a>c {d}</a>;'],
    ['a.jsx', 'x = (\n  <‸a>\n    <b />\n  </a>\n);', 'x = (\n  <b />\n);'],
  ])('in %s, %j', (file, before, after) => expectAction('unwrap-block', file, before, after));

  test.each([
    ['a.py', '‸if a:\n    b()\nelif c:\n    d()\n'],
    ['a.py', '‸for a in b:\n    if a:\n        continue\n'],
    ['a.py', 'x = [a ‸for a in b if c]\n'],
    ['a.py', 'x = a ‸if b else c\n'],
    ['a.py', '‸def f():\n    a()\n'],
    ['a.c', 'void f() { if (a) b(); else ‸if (c) { d(); e(); } }'],
    ['a.c', 'void f() { while (a) ‸if (c) { d(); e(); } }'],
    ['a.c', 'void f() { do { a(); } ‸while (b); }'],
    ['a.c', '‸#if A\nint a;\n#else\nint b;\n#endif\n'],
    ['a.js', 'a\n‸if (b) {\n  [c] = d\n}\n'],
    ['a.rs', 'fn f() { let a = ‸loop { b(); }; }'],
    ['a.rb', 'a ‸if b\n'],
    ['a.rb', 'x = ‸if a\n  b\n  c\nend\n'],
    ['a.sh', '‸while read a; do b; done < file\n'],
    ['a.sh', 'a | ‸while read b; do c; d; done\n'],
    ['a.html', '<‸script>a()</script>'],
    ['a.jsx', 'x = <‸a><b /><c /></a>;'],
    ['a.jsx', 'x = <a>{c && <‸b>text</b>}</a>;'],
  ])('in %s, not %j', (file, text) => expectNoAction('unwrap-block', file, text));
});

describe('remove-parentheses', () => {
  test.each([
    ['a.js', 'function f() { return‸(a + b); }', 'function f() { return a + b; }'],
    ['a.js', 'x = (a - b‸) - c;', 'x = a - b - c;'],
    ['a.js', 'x = f(‸(a), b);', 'x = f(a, b);'],
    ['a.py', 'if ‸(a and b):\n    pass\n', 'if a and b:\n    pass\n'],
    ['a.py', 'x = ‸(\n    a + b\n)\n', 'x = a + b\n'],
    ['a.go', 'package p\nvar x = ‸(a * b) + c\n', 'package p\nvar x = a * b + c\n'],
    ['a.f90', 'x = ‸(a * b) + c\n', 'x = a * b + c\n'],
  ])('in %s, %j', (file, before, after) => expectAction('remove-parentheses', file, before, after));

  test.each([
    ['a.js', 'f‸(a);'],
    ['a.js', 'if ‸(a) b();'],
    ['a.js', 'x = ‸(a) => b;'],
    ['a.js', 'x = ‸(a?.b).c;'],
    ['a.js', 'x = ‸(1).toFixed();'],
    ['a.js', '‸({}).a;'],
    ['a.js', 'x = () => ‸({ a });'],
    ['a.js', 'x = new ‸(f())();'],
    ['a.js', 'x = a ?? ‸(b || c);'],
    ['a.js', 'x = a -‸(-b);'],
    ['a.py', 'x = ‸(a,)'],
    ['a.py', 'x = ‸(a +\n  b)'],
    ['a.py', 'x = ‸(a < b) < c'],
    ['a.py', 'f(‸(a for a in b), c)'],
    ['a.c', 'int x = ‸(T) -a;'],
    ['a.c', 'int x = sizeof ‸(T);'],
    ['a.c', 'int ‸(*p)[3];'],
    ['a.c', '#define A(x) f(‸(x) * 2)\n'],
    ['a.lua', 'return ‸(f())'],
    ['a.f90', 'call f(‸(a))\n'],
    ['a.pl', '@a = ‸(1) x 3;'],
    ['a.sql', 'SELECT a FROM b WHERE c IN ‸(1);'],
    ['a.lisp', '‸(a)'],
  ])('in %s, not %j', (file, text) => expectNoAction('remove-parentheses', file, text));
});

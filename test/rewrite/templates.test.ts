import { expectRewrite, expectSkip, rewritten } from '../support/engine';

describe('a template', () => {
  test.each([
    ['groups a capture', 'a.js', 'twice(:[x])', ':[x] * 2', 'a = 9 / twice(p + q);', 'a = 9 / ((p + q) * 2);'],
    ['leaves a list of arguments as it is', 'a.py', 'f(:[x])', 'g(0, :[x], k=1)', 'f(a, *b)', 'g(0, a, *b, k=1)'],
    ['groups under a sign', 'a.c', 'neg(:[x])', '-:[x]', 'int a = neg(-b) + neg(b + c);', 'int a = -(-b) + -(b + c);'],
    ['groups a receiver', 'a.py', 'len(:[x])', ':[x].size', 'n = len(a + b) + len(c)', 'n = (a + b).size + c.size'],
    [
      'groups for a keyword operator',
      'a.py',
      'd.has_key(:[k])',
      ':[k] in d',
      'x = not d.has_key(a or b) + 1',
      'x = not ((a or b) in d) + 1',
    ],
    [
      'groups await',
      'a.js',
      'sync(:[x])',
      'await :[x]',
      'async () => sync(a).b + sync(c || d)',
      'async () => (await a).b + await (c || d)',
    ],
    [
      'never groups a type',
      'a.cpp',
      'NEW(:[t])',
      'make<:[t]>()',
      'auto p = NEW(const char *);',
      'auto p = make<const char *>();',
    ],
    [
      'turns a cast around',
      'a.cpp',
      'static_cast<:[t]>(:[x])',
      '(:[t]):[x]',
      'auto a = static_cast<unsigned int>(b + c);',
      'auto a = (unsigned int)(b + c);',
    ],
    [
      'renames a type to two words',
      'a.c',
      'u32',
      'unsigned int',
      'u32 *p; void f(u32 n);',
      'unsigned int *p; void f(unsigned int n);',
    ],
    [
      'makes a statement of a call',
      'a.py',
      'self.assertTrue(:[x:arg])',
      'assert :[x]',
      'def t(self):\n    self.assertTrue(a or b)\n',
      'def t(self):\n    assert a or b\n',
    ],
    [
      'wraps a line break that starts to matter',
      'a.py',
      'check(:[x])',
      'assert :[x]',
      'check(a and\n      b)\n',
      'assert (a and\n      b)\n',
    ],
    [
      'makes an assignment of a macro',
      'a.c',
      'SET(:[a:arg], :[b:arg]);',
      ':[a] = :[b];',
      'void f() { SET(*p, a ? b : c); }',
      'void f() { *p = a ? b : c; }',
    ],
    [
      'pastes into a word and a string',
      'a.js',
      'get(":[name]")',
      'get_:[name|upper](":[name]!")',
      'get("ab");',
      'get_AB("ab!");',
    ],
    ['rewrites matches inside captures, once', 'a.js', 'f(:[x])', 'f(f(:[x]))', 'f(f(1));', 'f(f(f(f(1))));'],
    ['swaps subscripts', 'a.c', 'm[:[i]][:[j]]', 'm[:[j]][:[i]]', 'int x = m[m[1][2]][3];', 'int x = m[3][m[2][1]];'],
    [
      'keeps the comment of an unused capture',
      'a.c',
      'f(:[a:arg], :[b:arg])',
      'g(:[a])',
      'int x = f(1, 2 /* two */);',
      'int x = g(1) /* two */;',
    ],
    [
      'takes the indentation and the line ending',
      'a.py',
      'end(:[x])',
      'a(:[x])\nb(:[x])',
      'if c:\r\n\tend(1)\r\n',
      'if c:\r\n\ta(1)\r\n\tb(1)\r\n',
    ],
    [
      'changes nothing where it equals its pattern',
      'a.c',
      'f(:[x])',
      'f(:[x])',
      'int a = f(1) + f ( 2 /* b */ );',
      'int a = f(1) + f ( 2 /* b */ );',
    ],
    ['deletes a statement', 'a.c', 'trace(:[_]);', '', 'void f() { trace(1); g(); }', 'void f() { g(); }'],
    ['groups in Perl', 'a.pl', 'twice(:[x])', ':[x] * 2', '$a = twice($p + $q);', '$a = ($p + $q) * 2;'],
    ['groups in Haskell', 'a.hs', 'twice :[x]', ':[x] * 2', 'a = 9 / twice p', 'a = 9 / (p * 2)'],
    ['groups in Mathematica', 'a.wl', 'Twice[:[x]]', ':[x] * 2', 'a = Twice[p + q]^2', 'a = ((p + q) * 2)^2'],
    ['crosses lines in markup', 'a.html', '<b>:[x]</b>', '<i>:[x]</i>', '<b>a &amp;\nb</b>', '<i>a &amp;\nb</i>'],
    ['rewrites LaTeX', 'a.tex', '{\\bf :[x]}', '\\textbf{:[x]}', '{\\bf a {b} \\} c}', '\\textbf{a {b} \\} c}'],
  ])('%s', (_, ...args) => expectRewrite(...args));

  test.each([
    ['a new syntax error', 'a.py', 'f(:[x])', 'if :[x] else', 'y = f(t)\n', /syntax error/],
    [
      'an unbraced body that would grow',
      'a.c',
      'f();',
      'a(); b();',
      'void g() { while (c) f(); }',
      /several statements/,
    ],
    ['an unbraced body that would vanish', 'a.c', 'f();', '', 'void g() { if (c) f(); h(); }', /body/],
    ['a one-line Python body that would grow', 'a.py', 'f()', 'a()\nb()', 'if c: f()\n', /several statements/],
    ['an if that would take an else', 'a.c', 'f();', 'if (d) f();', 'void g() { if (c) f(); else h(); }', /else/],
    ['part of an expression', 'a.js', 'a + b', 'add(a, b)', 'x = 2 * a + b;', /not a whole expression/],
    [
      'code that would cross column 72',
      'a.f',
      'F(:[x])',
      'LONGER(:[x])',
      `      X = F(1)${' '.repeat(54)}+ 1\n`,
      /column 72/,
    ],
  ])('skips %s', (_, ...args) => expectSkip(...args));

  test('one bad edit does not hold up the good ones, and force makes it', () => {
    const [text, query] = ['f(1)\ny = f(2)\n', { pattern: 'f(:[x])', template: 'del a[:[x]]' }];
    expect(rewritten('a.py', text, query)).toEqual({
      text: 'del a[1]\ny = f(2)\n',
      skips: [expect.stringMatching(/syntax error/)],
    });
    expect(rewritten('a.py', text, query, true).text).toContain('y = del a[2]');
  });

  test('an error elsewhere in the file is no reason to skip', () => {
    expectRewrite('a.c', 'f(:[x])', 'g(:[x])', 'ODD MACRO int @;\nint a = f(1);', 'ODD MACRO int @;\nint a = g(1);');
  });

  test('the case of each match is kept on request', () => {
    expect(
      rewritten('a.js', 'pear(Pear, PEAR);', { pattern: 'pear', template: 'plumTree', preserveCase: true }).text,
    ).toBe('plumTree(PlumTree, PLUMTREE);');
  });
});

test('a declarator stays one, and gets no parentheses', () => {
  expectSkip('a.js', ':[t] = :[t] || :[v]', ':[t] ||= :[v]', 'let m = m || 1;\n', /end of a declaration/);
  expectRewrite('a.js', ':[t] = :[t] || :[v]', ':[t] = :[t] ?? :[v]', 'let m = m || 1;\n', 'let m = m ?? 1;\n');
});

test('a word that touched a quote still does', () =>
  expectRewrite('a.sh', 'foo', 'bar', `echo foo"x" 'y'foo\n`, `echo bar"x" 'y'bar\n`));

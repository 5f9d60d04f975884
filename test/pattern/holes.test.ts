import { matches, using } from '../support/engine';

/** The captures of each match, parted by bars. */
const captures = (file, pattern, text) =>
  using(file, text, '', (document) =>
    document.search({ pattern }).map((hit) =>
      Object.values(hit.captures)
        .map((span) => document.text.of(span))
        .join('|'),
    ),
  );

describe('a hole', () => {
  test.each([
    ['all of a value', 'a.py', 'return :[x]', 'return a if b else c', 'a if b else c'],
    ['what binds tighter', 'a.js', ':[a] + :[b]', 'x = p || 2 * a + b * c;', '2 * a|b * c'],
    ['the whole of a sum', 'a.py', 'return :[a] + :[b]', 'return x + y + z', 'x + y|z'],
    ['the whole of a chain', 'a.js', 'x = :[a].f()', 'x = a.f().f();', 'a.f()'],
    ['an operand with its new', 'a.java', ':[x].f()', 'class A { int y = new B(1).f(); }', 'new B(1)'],
    ['an operand with its cast', 'a.c', ':[a] + 1', 'int x = (int) a + 1;', '(int) a'],
    ['an operand with its type', 'a.go', ':[x].Len()', 'var n = []byte("a").Len()', '[]byte("a")'],
    [
      'a function that is called',
      'a.go',
      ':[x].Len()',
      'var n = func() T { return t }().Len()',
      'func() T { return t }()',
    ],
    ['strings side by side', 'a.py', ':[a] % :[b]', "x = 'a' 'b' % c", "'a' 'b'|c"],
    ['a call of a string', 'a.lua', ':[a].b', 'x = require "m".b', 'require "m"'],
    ['a type', 'a.ts', ':[a] as :[t]', 'x = a as T | U && b;', 'a|T | U'],
    ['an address with its cast', 'a.c', ':[a] == :[b]', 'int x = p == (T*) &q;', 'p|(T*) &q'],
    ['a member named as a closer', 'a.rb', 'if a\n  :[b]\nend', 'if a\n  r.end\nend\nif a || c\n  d\nend', 'r.end'],
    ['an argument of a regex with a slash', 'a.js', '/[(/]/.test(:[a])', '/[(/]/.test(s);', 's'],
    [
      'the statements of a case',
      'a.go',
      '{ case 1: :[b] }',
      'func f() { switch x { case 1:\n a, b := g()\n} }',
      'a, b := g()',
    ],
    ['a negation after a block', 'a.rs', ':[a] && :[b]', 'fn f() { fn g() {}\n !a && b }', '!a|b'],
    ['a symbol', 'a.rb', ':[a] == :[b]', ':a == :return', ':a|:return'],
    ["a keyword's call", 'a.php', ':[a] && :[b]', '<?php isset($a) && \\f($b);', 'isset($a)|\\f($b)'],
    ['no parameters of a closure', 'a.rs', ':[a] == 1', 'fn f() { g(|x| x == 1); }', 'x'],
    ['a struct literal', 'a.rs', '&:[x]', 'fn f() { g(&P { x: 1 }); }', 'P { x: 1 }'],
    [
      'a literal before a body',
      'a.go',
      'range :[x] { :[b] }',
      'func f() { for range []int{1} { g() } }',
      '[]int{1}|g()',
    ],
    ['a function with its return type', 'a.ts', 'const f = :[x]', 'const f = (a): T => b;', '(a): T => b'],
    ['no modifier', 'a.rb', 'puts :[x]', 'puts 1, 2 if a', '1, 2'],
    ['no word that is looser than =', 'a.php', '$x = :[v]', '<?php $x = f() or die();', 'f()'],
    ["a condition up to its line's end", 'a.rb', 'if :[c]\n  :[b]\nend', 'if a && b\n  c d\nend', 'a && b|c d'],
    ['a body', 'a.py', 'if :[c]:\n    :[b]', 'if a:\n  x\n  y\nz', 'a|x\n  y'],
    ['the rest of a line', 'a.yaml', 'k: :[v]', 'k: a b # c', 'a b'],
    ['words', 'a.sh', 'cp :[a] :[b]', 'cp "x y" z w', '"x y"|z w'],
    ['items', 'a.js', 'f(a, :[xs:args])', 'f(a, b, c,);', 'b, c'],
    ['no items', 'a.js', 'f(a, :[xs:args])', 'f(a);', ''],
    ['literals', 'a.js', 'f(:[s:string], :[n:number])', 'f(`a`, 0x1f); f(a, 1);', '`a`|0x1f'],
    ['an argument beside a regex', 'a.js', 'm(:[a], /[(]/)', 'm(s, /[(]/);', 's'],
    ['an argument before a trailing comma', 'a.ts', 'f<T>(:[a:arg])', 'f<T>(\n  a,\n);', 'a'],
  ])('takes %s', (_, file, pattern, text, taken) => expect(captures(file, pattern, text)).toEqual([taken]));

  test.each([
    ['a looser operator', 'a.js', 'check(:[a] == :[b])', 'check(p && q == r);'],
    ['half of an operator', 'a.py', ':[a] is :[b]', 'x is not y'],
    ['a value and the next key', 'a.js', '{ a: :[x] }', 'y = { a: 1, b: 2 };'],
    ['type arguments', 'a.cpp', ':[a] < :[b]', 'int x = static_cast<int>(y);'],
    ['a condition and its block', 'a.rs', 'if :[c] { 2 }', 'fn f() { if a { 1 } else { 3 } while b { 2 } }'],
    ['the keyword of an arrow', 'a.js', ':[[f]](:[x])', 'y = async (a) => 1;'],
    ['the keyword of a function', 'a.lua', 'x = :[[f]](:[a])', 'x = function(a) end'],
    ['a type for a product', 'a.go', ':[a] * :[b]', 'type T struct { names []*U }'],
    ['a lifetime', 'a.rs', '&:[x]', "fn f() -> &'a T { 1 }"],
    ['a member', 'a.py', 'np.float', 'self.np.float'],
  ])('does not take %s', (_, file, pattern, text) => expect(matches(file, pattern, text)).toEqual([]));
});

import { variantOf } from '../../server/engine/query';
import { matches } from '../support/engine';

describe('a pattern', () => {
  test.each([
    [
      'is free of white space and comments',
      'a.c',
      'f(a,b)',
      'int x = f ( a /* c */ ,\n b );',
      ['f ( a /* c */ ,\n b )'],
    ],
    ['matches whole words, in code only', 'a.js', 'max', 'max + maxi + "max" + `${max}` // max', ['max', 'max']],
    ['tells + from +=', 'a.js', 'a + :[b]', 'a += 1; a + 2; a++;', ['a + 2']],
    ['finds nested matches', 'a.py', 'f(:[x])', 'f(f(")"))', ['f(f(")"))', 'f(")")']],
    ['finds calls only', 'a.cpp', 'f(:[x])', 'int f(int a) { return o.f(1) + p->f(2) + n::f(3) + f(4); }', ['f(4)']],
    ['takes one argument', 'a.js', 'f(:[x:arg])', 'f(); f(1); f(1, 2); f([1, 2],);', ['f(1)', 'f([1, 2],)']],
    ['takes one identifier', 'a.js', 'f(:[[x]])', 'f(a); f(a.b); f(1);', ['f(a)']],
    ['tests a regex on the whole capture', 'a.js', 'f(:[x~[0-9]+])', 'f(12); f(1a); f(1 + 2);', ['f(12)']],
    ['takes an operand at its start', 'a.js', ':[a].at(0)', '1 + -a.b(c)[d].at(0);', ['a.b(c)[d].at(0)']],
    ['takes an operand at its end', 'a.js', 'await :[a]', 'await -a.b(c) + 1;', ['await -a.b(c)']],
    [
      'keeps an open hole in its statement',
      'a.js',
      'x = :[a] + 1',
      'x = 2; y + 1\nx = 3\nz + 1\nx = f(\n) + 1',
      ['x = f(\n) + 1'],
    ],
    ['wants the same text for the same name', 'a.py', ':[a] == :[a]', 'x.y == x.y; x == y', ['x.y == x.y']],
    [
      'closes two lists of type arguments',
      'a.cpp',
      'cast<:[t]>(:[x])',
      'int a = cast<v<int>>(b);',
      ['cast<v<int>>(b)'],
    ],
    [
      'has holes in strings and words',
      'a.py',
      'get_:[x](":[y].txt")',
      'get_a("b.txt"); get_a("b.md")',
      ['get_a("b.txt")'],
    ],
    ['ignores case where the language does', 'a.f90', 'abs(:[x])', 'y = ABS(&\n 1)', ['ABS(&\n 1)']],
    ['leaves $ to PHP', 'a.php', '$_GET[:[k]]', '<?php $_GET["a"]; ?> $_GET[1]', ['$_GET["a"]']],
    ['escapes a literal :[', 'a.py', 'a[1\\:[0][0]]', 'a[1:[0][0]]', ['a[1:[0][0]]']],
    ['matches nothing where it would hold a comment', 'a.js', 'a // b', 'a + b', []],
    [
      'stays quick with many holes',
      'a.js',
      `f(${'abcdefghijkl'.replace(/./g, ':[$&],')} stop)`,
      `f(${'1,'.repeat(80)} go)`,
      [],
    ],
  ])('%s', (_, file, pattern, text, found) => expect(matches(file, pattern, text)).toEqual(found));

  test.each([
    ['f(:[x]', undefined, /"\(" is never closed.*\n {2}f\(:\[x\]\n {3}\^/],
    ['f(:[x]))', undefined, /closes nothing/],
    ['f(:[x:word])', undefined, /hole is malformed/],
    ['f(:[x~(])', undefined, /not a valid regex/],
    [':[x]', undefined, /needs some text/],
    ['f(:[name])', 'g(:[nmae])', /did you mean "name"/],
    ['f(:[x])', ':[x|title]', /unknown filter/],
  ])('%s with the template %s is refused', (pattern, template, message) =>
    expect(() => variantOf({ pattern, template })).toThrow(message),
  );
});

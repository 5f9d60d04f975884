import { matches, rules, using } from '../support/engine';

const found = (file: string, keys: string, text: string): string[] =>
  using(file, text, rules(`id: r, ${keys}`), (document) => {
    const hits = document.search({ rules: ['r'] }).map((hit) => document.text.of(hit));
    expect(document.failures).toEqual([]);
    return hits;
  });

describe('a hole', () => {
  test.each([
    ['stays in its start tag', 'a.html', '<img :[x] />', '<img a> t <br /><img b="1>2"/>', ['<img b="1>2"/>']],
    ['takes no part of a name in a tag', 'a.html', '<a :[x]>', '<a-b c></a-b><a c></a><a></a>', ['<a c>', '<a>']],
    [
      'does both in JSX',
      'a.tsx',
      '<M :[x] on :[y]>',
      'f(<M a={1>2}><p on>t</p></M>, <M.I on>u</M.I>, <M is-on>v</M>, <M a={() => 1} on b>w</M>)',
      ['<M a={() => 1} on b>'],
    ],
    [
      'ends with a statement that ends in braces',
      'a.rs',
      'impl :[t] for :[u] {}',
      'impl A {}\nimpl B for C {}',
      ['impl B for C {}'],
    ],
    [
      'is one condition, also in braces',
      'a.rs',
      'loop { if :[c] {:[b]} }',
      'fn f() { loop { if a {} else {} } loop { if b {} } }',
      ['loop { if b {} }'],
    ],
    [
      'takes the braces of a `let`',
      'a.rs',
      'if :[c] {:[b]}',
      'fn f() { if let P { x } = p { g() } }',
      ['if let P { x } = p { g() }'],
    ],
    [
      'takes a result type in braces',
      'a.ts',
      'function :[[f]] :[_] {:[b]}',
      'function f(): { a: 1 } { g() }',
      ['function f(): { a: 1 } { g() }'],
    ],
    ['takes a list after a lone colon', 'a.cpp', 'struct A : :[b] {}', 'struct A : B, C {};', ['struct A : B, C {}']],
    ['takes a bare tuple before the next line', 'a.py', 'a = :[x]\nb()', 'a = 1, 2\nb()', ['a = 1, 2\nb()']],
    [
      'that lists names finds no declaration',
      'a.js',
      ':[f~exp|log](:[x])',
      'function exp(a) {} class A { log(b) {} } exp(2)',
      ['exp(2)'],
    ],
    [
      'that lists names finds one by its body',
      'a.js',
      ':[f~exp|log](:[x]) {:[b]}',
      'class A { log(b) {} }',
      ['log(b) {}'],
    ],
  ])('%s', (_, file, pattern, text, hits) => expect(matches(file, pattern, text)).toEqual(hits));
});

test('a keyword before a parenthesis is no member', () => {
  expect(matches('a.php', 'array(:[x])', '<?php $a->array(1); A::array(2); f(array(3));')).toEqual(['array(3)']);
  expect(matches('a.js', 'catch (:[e])', 'try { p.catch(f) } catch (e) {}')).toEqual(['catch (e)']);
});

test('a name is not the tail of one with a hyphen', () => {
  expect(matches('a.tf', 'name', 'a = my-name + name')).toEqual(['name']);
});

test('in Nix, a last hole takes one argument', () => {
  expect(matches('a.nix', 'f :[a]', 'f a b + c')).toEqual(['f a']);
});

test("Dart's cascade selects a member", () => {
  expect(matches('a.dart', 'f(:[x])', 'void g() { a..f(1); a?..f(2); f(3); }')).toEqual(['f(3)']);
});

test.each([
  ['a.js', 'a[i+1]', 'a[ i + 1 ]', true],
  ['a.js', 'g(a, b)', 'g(\n  a,b\n)', true],
  ['a.js', 'g("a b")', 'g("ab")', false],
  ['a.js', 'a + ++b', 'a++ + b', false],
  ['a.js', '() => { return a }', '() => { return\na }', false],
  ['a.jl', '[a - b]', '[a -b]', false],
])('a repeated name in %s: %j and %j agree: %s', (file, one, other, agree) => {
  expect(matches(file, 'f(:[x:arg], :[x:arg])', `f(${one}, ${other})`)).toHaveLength(Number(agree));
});

describe('a condition', () => {
  test('is tried on each item that a hole could take', () => {
    const keys = `pattern: 'f(:[_:args], :[x:arg], :[_:args])', where: { x: '^b' }`;
    expect(found('a.js', keys, 'f(a, b, c); f(a, c); f(a, a, b)')).toEqual(['f(a, b, c)', 'f(a, a, b)']);
  });

  test('asks for the parent, past nodes of the same extent', () => {
    const keys = `pattern: 'g(:[_])', where: { 0: { parentKind: [list, block] } }`;
    expect(found('a.py', keys, 'if a:\n  g(1)\n  b = [g(2), h(g(3))]\ng(4)')).toEqual(['g(1)', 'g(2)']);
  });

  test("takes a capture without its comments, in the file's language", () => {
    const keys = `pattern: 'at(:[i])', where: { 0: { precededBy: 'f(:[i])' } }`;
    expect(found('a.js', keys, 'f(a + b); at(a /* :) */ + b); at(c)')).toEqual(['at(a /* :) */ + b)']);
    expect(found('a.lua', keys, 'f([[(]]) at([[(]])')).toEqual(['at([[(]])']);
  });

  test('drops only the match whose capture makes no pattern', () => {
    const keys = `match: 'at (?<i>\\S+)', where: { 0: { not: { precededBy: 'f(:[i])' } } }`;
    expect(found('a.js', keys, '// at )\n// at b')).toEqual(['at b']);
  });
});

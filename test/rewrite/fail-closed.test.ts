import { host, setHost } from '../../server/base/host';
import { SyntaxTree } from '../../server/skeleton/syntax-tree';
import { applyEdits } from '../../server/text/span';
import { expectRewrite, expectSkip, open, rewritten, rules, using } from '../support/engine';

describe('a template is held to its pattern, with or without a grammar', () => {
  test.each([
    ['a.f90', 'new(:[x]', /leaves a "\(" open/],
    ['a.kt', 'new(:[x]))', /"\)" that closes nothing/],
    ['a.swift', 'new[:[x])', /leaves a "\[" open/],
    ['a.txt', 'new(:[x]', /leaves a "\(" open/],
    ['a.kt', 'new(:[x]) /* old', /leaves a comment open/],
    ['a.kt', 'new(:[x] // old)', /leaves a "\(" open/],
    ['a.lua', 'new(:[x]) .. "', /leaves a string open/],
    ['a.js', 'new(:[x]) + `', /leaves a string open/],
    ['a.sh', 'new(:[x]) <<END', /leaves a string open/],
  ])('%s: %s', (file, template, reason) => expectSkip(file, 'old(:[x])', template, 'y = old(x)\n', reason));

  test('each language reads it in its own way', () => {
    expectRewrite('a.m', 'old(:[x])', ":[x]'", 'y = old(x)\n', "y = x'\n");
    expectRewrite('a.js', 'old(:[x])', '/[(]/.test(:[x])', 'y = old(x)\n', 'y = /[(]/.test(x)\n');
    expectRewrite('a.md', 'first', "1) it's", 'first\n', "1) it's\n");
  });

  test('--force overrides that', () => {
    expect(rewritten('a.f90', 'y = old(x)', { pattern: 'old(:[x])', template: 'new(:[x]' }, true).text).toBe(
      'y = new(x',
    );
  });
});

describe('where the grammar had an error before', () => {
  const TEXT = 'void f() { @@ x = std::move(a) @@ ; }\n';
  test('a sound edit is made', () =>
    expectRewrite('a.cpp', 'std::move(:[x])', 'cast<T>(:[x])', TEXT, TEXT.replace('std::move', 'cast<T>')));
  test('a broken one is not', () => expectSkip('a.cpp', 'std::move(:[x])', 'f(:[x]) + + *', TEXT, /new syntax error/));
  test('nor one that cannot be judged', () =>
    expectSkip('a.cpp', 'm(:[x])', 'm(1, :[x])', 'void f() { m(@ @); }\n', /could not be checked/));
});

test('a syntax check that passes its limit is a skip', () => {
  const document = open('a.js', 'x = k(a + 1) * 2;\n'.repeat(3000));
  const [real, { parse }] = [host(), SyntaxTree.prototype];
  let clock = real.processorTime();
  const slow = jest.spyOn(SyntaxTree.prototype, 'parse').mockImplementation(function (...args) {
    setHost({ ...real, processorTime: () => (clock += 1e6) });
    try {
      return parse.apply(this, args);
    } finally {
      setHost(real);
    }
  });
  const { edits, skips } = document.rewrite({ pattern: 'k(:[x])', template: 'j(:[x], 1)' });
  slow.mockRestore();
  expect([edits.length, skips.length, skips[0].reason]).toEqual([
    0,
    3000,
    expect.stringMatching(/could not be checked/),
  ]);
});

test('a file that is too long to parse is checked in parts', () => {
  const text = `${`// ${'x'.repeat(1000)}\n`.repeat(5500)}void f() {\n  y = k(1);\n}\n`;
  expect(rewritten('a.c', text, { pattern: 'k(:[x])', template: 'j(:[x]) +' }).skips).toEqual([
    expect.stringMatching(/new syntax error/),
  ]);
  expect(rewritten('a.c', text, { pattern: 'k(:[x])', template: 'j(:[x])' }).text.slice(-12)).toBe('y = j(1);\n}\n');
});

test.each([
  ['cross', 'match: a b, fix: X', 'match: b c, fix: Y', 'X c'],
  ['are one span', 'match: a b, fix: X', 'match: a b, fix: Y', 'X c'],
  ['nest', 'match: a b c, fix: X b', 'match: b, fix: Y', 'X b'],
])('of two fixes that %s, one is reported', (_, first, second, after) => {
  const { edits, skips } = using('a.txt', 'a b c', rules(`id: p, ${first}`, `id: q, ${second}`), (document) =>
    document.rewrite({ rules: ['p', 'q'] }),
  );
  expect([applyEdits('a b c', edits), skips.map(({ reason }) => reason)]).toEqual([
    after,
    [expect.stringMatching(/overlaps a match of "p"/)],
  ]);
});

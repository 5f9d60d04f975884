import { expectAction, expectNoAction, rewritten } from '../support/engine';

describe('at-to-index', () => {
  test.each([
    ['a.cpp', 'int x = grid.a‸t(pos(r, c));', 'int x = grid[pos(r, c)];'],
    ['a.cpp', 'int x = 1 + s.rows()->a‸t(i).n;', 'int x = 1 + (*s.rows())[i].n;'],
    ['a.cpp', 'int x = (int)p->at(‸0);', 'int x = (int)(*p)[0];'],
    ['a.cpp', 'int x = get<0>(t)->a‸t(0);', 'int x = (*get<0>(t))[0];'],
    ['a.cpp', 'void f() { if (a) p->a‸t(0) = 1; }', 'void f() { if (a) (*p)[0] = 1; }'],
    ['a.cpp', 'int x = v.a‸t([] { return 1; }());', 'int x = v[([] { return 1; }())];'],
    ['a.ts', 'x = a?.b.a‸t(0).c;', 'x = a?.b[0].c;'],
    ['a.ts', 'x = a?.a‸t(i)!.c;', 'x = a?.[i]!.c;'],
    ['a.js', 'x = `a${b}`.a‸t(0);', 'x = `a${b}`[0];'],
    ['a.js', 'x = rows\n  .map(f)\n  .a‸t(0);', 'x = rows\n  .map(f)[0];'],
  ])('in %s: %s', (file, before, after) => expectAction('at-to-index', file, before, after));

  test.each([
    ['a.js', 'v.a‸t(-1);'],
    ['a.js', 'v.a‸t(1.5);'],
    ['a.js', 'handlers.a‸t(0)();'],
    ['a.cpp', 'int x = m.a‸t(1, 2);'],
    ['a.cpp', 'int x = a‸t(1);'],
    ['a.py', 'v.a‸t(0)'],
  ])('is not offered in %s: %s', (file, text) => expectNoAction('at-to-index', file, text));

  test('in bulk, leaves maps, also behind an alias', () => {
    const text =
      'using Ages = std::map<int, std::vector<int>>;\nvoid f(const Ages &ages, unordered_map<K, V> *p) { ages.at(1).at(2); p->at(3); }';
    const { text: after, skips } = rewritten('a.cpp', text, { rules: ['at-to-index'] });
    expect(after).toBe(text.replace('.at(2)', '[2]'));
    expect(skips).toEqual([expect.stringContaining('"ages" is a map'), expect.stringContaining('"p" is a map')]);
  });
});

describe('index-to-at', () => {
  test('takes a subscript', () =>
    expectAction('index-to-at', 'a.cpp', 'int x = v[‸i + 1][2];', 'int x = v.at(i + 1)[2];'));
  test('undoes the star', () => expectAction('index-to-at', 'a.cpp', 'int x = (*p)[‸i];', 'int x = p->at(i);'));
  test.each([
    'int v[‸3];',
    'int *a, *v[‸3];',
    'auto p = new T[‸3];',
    'auto f = [‸x] {};',
    'void f(int *p) { g(p[‸1]); }',
    'int a[2];\nint x = a[‸1];',
    'char c = "ab"[‸1];',
  ])('is not offered on %s', (text) => expectNoAction('index-to-at', 'a.cpp', text));
});

describe('remove-comments', () => {
  test.each([
    ['the lines it empties', 'a.c', '// a\r\n  /* b\r\n  */ /* c */\r\nint x; // d\r\n', 'int x;\r\n'],
    ['no space that parts two tokens', 'a.c', 'int/**/x = a -/**/- f(/*b*/ 1 /*c*/);', 'int x = a - - f(1);'],
    ['no line that ends a macro', 'a.c', '#define A 1 \\\n  // b\nint x;', '#define A 1 \\\n\nint x;'],
    ['no line ending that ends a statement', 'a.js', 'a /*\n*/ b', 'a\nb'],
    [
      'no directive',
      'a.go',
      '//go:build x\n// a\npackage p\n// int f();\nimport "C"\n',
      '//go:build x\npackage p\n// int f();\nimport "C"\n',
    ],
    ['no OpenMP line', 'a.f90', '!$omp do\n! a\n', '!$omp do\n'],
    ['no percent sign that joins lines', 'a.tex', '{% a\nb % c\n', '{%\nb\n'],
    ['nothing from a block scalar', 'a.yaml', 'a: |\n  # b\n# c\nd: e#f\n', 'a: |\n  # b\nd: e#f\n'],
    ['nothing from a heredoc', 'a.sh', 'cat <<E # a\n# b\nE\necho $# ${#c}\n', 'cat <<E\n# b\nE\necho $# ${#c}\n'],
  ])('takes %s', (_, file, before, after) =>
    expect(rewritten(file, before, { rules: ['remove-comments'] })).toEqual({ text: after, skips: [] }),
  );
});

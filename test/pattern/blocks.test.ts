import { matches, rules, using } from '../support/engine';

test.each([
  ['a.f90', 'do :[_] end do', 'do i = 1, n\n  a = 1\n  b = 2\nend do'],
  ['a.f90', 'if (:[c]) then :[b] end if', 'if (a) then\n  a = 1\n  b = 2\nend if'],
  ['a.sh', 'if :[c]; then :[b] fi', 'if a; then\n  b\n  c\nfi'],
  ['a.sh', 'if :[_] fi', 'if a; then\n  b\n  c\nfi'],
  ['a.sh', 'while :[c]; do :[b] done', 'while a; do\n  b\n  c\ndone'],
  ['a.vim', 'if :[_] endif', 'if a\n  call b()\n  call c()\nendif'],
  ['CMakeLists.txt', 'if(:[c]) :[b] endif()', 'if(A)\n  b()\n  c()\nendif()'],
  ['a.m', 'for :[_] end', 'for i = 1:3\n  a = 1;\n  b = 2;\nend'],
  ['a.pas', 'begin :[_] end', 'begin\n  a;\n  b;\nend'],
  ['a.rb', 'def :[_] end', 'def f\n  a\n  b\nend'],
  ['a.jl', 'for :[_] end', 'for i in a\n  b\n  c\nend'],
])('a block in %s is found by a pattern on one line: %s', (file, pattern, block) => {
  expect(matches(file, pattern, `${block}\n${block}\n`)).toEqual([block, block]);
});

test("a condition's regex sees all the lines of its capture, and its anchors each line's ends", () => {
  const found = (regex: string): number =>
    using(
      'a.js',
      'run(\n  a,\r\n  b\n)',
      rules(`id: r, pattern: 'run(:[x])', where: { x: '${regex}' }`),
      (document) => document.search({ rules: ['r'] }).length,
    );
  expect(['a,\\s+b', 'a[^;]*b', 'a,$', '^ +b$', 'a.*b'].map(found)).toEqual([1, 1, 1, 1, 0]);
});

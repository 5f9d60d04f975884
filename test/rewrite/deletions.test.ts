import { expectRewrite, expectSkip } from '../support/engine';

describe('an empty template', () => {
  test.each([
    ['a statement with its semicolon and line', 'a.js', 'log(:[x])', 'a();\n  log(1);\nb();', 'a();\nb();'],
    ['a statement, but not the comment after it', 'a.py', 'log(:[x])', 'log(1)  # note\nb', '# note\nb'],
    ['items with their commas', 'a.js', 'log(:[x])', 'f(log(1), a, log(2), log(3));', 'f(a);'],
    ['the last member of an object', 'a.json', '"a": :[x]', '{\n  "b": 1,\n  "a": [1, 2]\n}', '{\n  "b": 1\n}'],
    ['all of a Python block', 'a.py', 'log(:[x])', 'if a:\n    log(1)\n    log(2)\nb', 'if a:\n    pass\nb'],
    ['all of a shell block', 'a.sh', 'echo :[x]', 'if a; then\n  echo b\nfi', 'if a; then\n  :\nfi'],
    ['a statement between two that would join', 'a.js', 'log(:[x])', 'a()\nlog(1);\n[1].map(f)', 'a()\n;\n[1].map(f)'],
    ['the last statement after a label', 'a.c', 'log(:[x]);', 'void f() { e: log(2); }', 'void f() { e: ; }'],
    ["a macro's line", 'a.c', 'f();', '#define M \\\n  f(); \\\n  g();\n', '#define M \\\n  g();\n'],
    [
      "a statement after a block's parameters",
      'a.rb',
      'log(:[x])',
      'xs.each do |x|\n  log(x)\n  b\nend',
      'xs.each do |x|\n  b\nend',
    ],
    [
      'a statement after an end',
      'a.f90',
      'call log(:[x])',
      'if (a) then\nend if\ncall log(1)\nb = 1',
      'if (a) then\nend if\nb = 1',
    ],
    ['a suffix', 'a.js', '.trim()', 'y = a.trim().length;', 'y = a.length;'],
    ['a prefix', 'a.js', 'await', 'async () => f(await a);', 'async () => f(a);'],
  ])('deletes %s', (_, file, pattern, before, after) => expectRewrite(file, pattern, '', before, after));

  test.each([
    ['an operand', 'a.js', 'log(:[x])', 'y = 1 + log(2);', /operand/],
    [
      "an operand with the statement's semicolon",
      'a.js',
      'log(:[x]);',
      'function f() { return log(2);\nz(); }',
      /operand/,
    ],
    ['the right side of &&', 'a.js', 'log(:[x])', 'a && log(1);', /body or the condition/],
    ['the body of an arrow', 'a.js', 'log(:[x])', 'f(x => log(2));', /operand/],
    ['a statement with a modifier', 'a.rb', 'puts :[x]', 'puts 2 if a\nb', /operand/],
    ['a command after and', 'a.rb', 'puts :[x]', 'a and puts 3\nb', /operand/],
    ["a block's value", 'a.rs', 'dbg!(:[x])', 'fn f() { let y = { a; dbg!(c) }; }', /its value/],
    ['a labelled statement', 'a.f90', 'call f(:[x])', '10 call f(b)', /body or the condition/],
    ['a command that has a heredoc', 'a.sh', 'cat :[x]', 'cat <<A\nhi\nA\n', /heredoc/],
  ])('leaves %s', (_, file, pattern, text, reason) => expectSkip(file, pattern, '', text, reason));
});

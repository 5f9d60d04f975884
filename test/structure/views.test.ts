import { expectPainted, expectSkip, open, painted, reported, unmarked, using } from '../support/engine';

const WORDS = 'enable: [block-words]\n';
const FLOW = `${WORDS}languages:\n  - { id: flow, files: '*.flow', blocks: [{ open: 'on (?<n>\\w+)', middle: '\\bor\\b', close: 'off \\k<n>' }] }\n`;

const atCursor = (view, file, marked, yaml = '') =>
  using(file, unmarked(marked), yaml, (document) =>
    document[view](marked.indexOf('‸')).map((span) => document.text.of(span)),
  );
const folded = (file, text, yaml = '') =>
  using(file, text, yaml, (document) => document.folds().map(({ firstLine, lastLine }) => [firstLine, lastLine]));

describe('depth colours', () => {
  test.each([
    ['a.html', '<«depth1|ul»><«depth2|li»><«depth3|p»>a<br><«depth2|li» b="<i>"></«depth1|ul»>'],
    ['a.xml', '<«depth1|a»><b/><«depth2|c»\n d=">"></«depth2|c»></«depth1|a»>'],
    ['a.tsx', 'x = <«depth1|A.B» c="d"><e /></«depth1|A.B»> < f;'],
    ['a.c', '«depth1|#if» A\n«depth2|# ifdef» B\n«depth2|#endif»\n«depth1|#else»\n«depth1|#endif»\n'],
  ])('in %s', (file, marked) => expectPainted(file, marked, WORDS));

  test("in a user's language, where a closer repeats its opener's name", () =>
    expectPainted('a.flow', '«depth1|on a» on b «depth1|off a» «depth1|on c» «depth1|or» «depth1|off c»', FLOW));

  test.each([
    ['a.lua', '«depth1|function» f\n  if a then\n  «depth2|do» «depth2|end»\n«depth1|end»\n«depth1|do» «depth1|end»\n'],
    ['a.html', '<«depth1|div»>\n  <div>\n  <«depth2|b»></«depth2|b»>\n</«depth1|div»>\n'],
    [
      'a.cmake',
      '«depth1|function(»f«depth1|)»\n  if(B\n  «depth2|if»«depth1|(»A«depth1|)»\n  «depth2|endif»«depth1|()»\n«depth1|endfunction()»\n',
    ],
    ['a.jsx', 'x = <«depth1|a»>\n  <div\n  <«depth2|b»>c</«depth2|b»>\n</«depth1|a»>;\n'],
    ['a.html', '<a href="\n<«depth1|b»></«depth1|b»>\n'],
  ])('stay as they were while %s is half typed', (file, marked) => expectPainted(file, marked, WORDS));

  test('of the code below a lone JSX tag stay, but nothing that may be text is rewritten', () => {
    const source = (line) =>
      `const a = (\n  <A>\n    k(1)\n${line}    <b>x</b>\n  </A>\n);\nfunction g(x) { return f(x); } // TODO y\n`;
    const lastLine = (text) => using('a.tsx', text, '', painted).split('\n').at(-2);
    expect(lastLine(source('    <div>\n'))).toBe(lastLine(source('')));
    expectSkip('a.tsx', 'k(:[x])', ':[x]', source('    <div>\n'), /may be text/);
  });

  test('nesting past the limit is named', () => {
    const document = open('a.xml', '<a>\n'.repeat(10_001));
    expect([document.tokens(), document.failures]).toEqual([
      [],
      [expect.stringMatching(/tags nest deeper than the limit of 10,000/)],
    ]);
  });

  test('a runaway regex for blocks is stopped', () => {
    const document = open(
      'a.q',
      'a'.repeat(60),
      "languages: [{ id: q, files: '*.q', blocks: [{ open: '(a+)+b', close: c }] }]",
    );
    expect([document.folds(), document.failures]).toEqual([
      [],
      [expect.stringMatching(/blocks of language "q" took more/)],
    ]);
  });
});

describe('errors', () => {
  test.each([
    ['a.lua', 'function f()\n  if a then\n    b()\nend\n', ['unmatched-block:if']],
    ['a.xml', '<a>\n  <b>\n</a>\n</c>\n', ['unmatched-block:b', 'unmatched-block:c']],
    ['a.f90', 'program p\n  x = 1\n  end do\nend program\n', ['unmatched-block:end do']],
    ['a.c', 'int a; /* b\n', ['unclosed-text:/*']],
    ['a.lua', 'if a then x = [==[ b ]]\nend\n', ['unclosed-text:[==[']],
    ['a.sh', 'cat <<END\nb\n', ['unclosed-text:<<END']],
    ['a.js', 'x = `a${b}c\n', ['unclosed-text:`']],
    ['a.rb', 'x = <<A\nb\n', ['unclosed-text:<<A']],
    ['a.cs', 'x = @"abc\nmore', ['unclosed-text:@"']],
    ['a.php', '<?php f(); ?> text', []],
    ['a.html', '<b><i></b>', []],
  ])('in %s: %j', (file, text, found) => expect(reported(file, text)).toEqual(found));
});

describe('partners', () => {
  test.each([
    ['a.sh', 'if a; then b; el‸if c; then if d; then e; fi; fi', ['if', 'elif', 'fi']],
    ['a.tex', '\\begin{a}\\begin{b}\\end{‸b}\\end{a}', ['b', 'b']],
    ['a.md', '```lua\ni‸f a then end\n```\nif', ['if', 'end']],
  ])('light up in %s', (file, marked, lit) => expect(atCursor('occurrences', file, marked)).toEqual(lit));

  test('are edited together only if they are the two names of a tag', () => {
    expect(atCursor('linkedNames', 'a.vue', '<my-‸box a="b"></my-box>')).toEqual(['my-box', 'my-box']);
    expect(atCursor('linkedNames', 'a.html', '<ul><l‸i></ul>')).toEqual([]);
    expect(atCursor('linkedNames', 'a.lua', 'd‸o end')).toEqual([]);
  });
});

test.each([
  [
    'a.yaml',
    'a:\n- b: |\n    c\n- d\ne: 1\n',
    [
      [0, 3],
      [1, 2],
    ],
  ],
  ['a.py', 'def f(a,\n      b):\n    """c\nd"""\n# e\n    g()\n\n# h\ni = 1\n', [[0, 5]]],
  [
    'a.html',
    '<ul>\n<li>a\n b\n<li>c\n</ul>\n<script>\nf({\n  a\n});\n</script>\n',
    [
      [0, 3],
      [1, 2],
      [5, 8],
      [6, 8],
    ],
  ],
  [
    'a.md',
    '# A\n```sh\n# b\n```\n\nC\n===\nd\n',
    [
      [0, 3],
      [5, 7],
    ],
  ],
  [
    'a.php',
    '<?php if ($a): ?>\nb\n<?php else: ?>\nc\n<?php endif; ?>\n',
    [
      [0, 1],
      [2, 3],
    ],
  ],
  [
    'a.yaml',
    'a:\n  b: one\n    two\n  c:\n  - three\n    four\n',
    [
      [0, 5],
      [3, 5],
    ],
  ],
])('folds in %s', (file, text, lines) => expect(folded(file, text)).toEqual(lines));

test.each([
  [
    'a.c',
    'void f() { if (a) g(1, b * c‸d + 2); }',
    [
      'cd',
      'b * cd',
      'b * cd + 2',
      '1, b * cd + 2',
      '(1, b * cd + 2)',
      'g(1, b * cd + 2)',
      'g(1, b * cd + 2);',
      'if (a) g(1, b * cd + 2);',
      '{ if (a) g(1, b * cd + 2); }',
      'void f() { if (a) g(1, b * cd + 2); }',
    ],
  ],
  [
    'a.py',
    'if a:\n    b = "c ‸d"\n    e\nf',
    [
      'd',
      'c d',
      '"c d"',
      'b = "c d"',
      'b = "c d"\n    e',
      'if a:\n    b = "c d"\n    e',
      'if a:\n    b = "c d"\n    e\nf',
    ],
  ],
  ['a.html', '<p>a <b>c ‸d</b></p>', ['d', 'c d', '<b>c d</b>', 'a <b>c d</b>', '<p>a <b>c d</b></p>']],
  ['a.txt', 'a ‸b\nc\n\nd', ['b', 'a b', 'a b\nc', 'a b\nc\n\nd']],
])('selections grow outwards in %s', (file, marked, texts) =>
  expect(atCursor('selections', file, marked)).toEqual(texts),
);

test.each([
  ['a keyword', 'a.py', 're‸turn a\nreturn a\n', 0],
  ['a member that is named like one', 'a.js', 'a.de‸lete(); b.delete();', 2],
  ['a word that occurs once', 'a.py', 'to‸tal = totals\n', 0],
  ['prose', 'a.md', 't‸he cat and the dog\n', 0],
  ['the text of a page', 'a.html', '<p>t‸he cat and the dog</p>\n', 0],
  ['an id in a log', 'a.log', 'req‸42 began\nreq42 ended\n', 2],
  ['a word of a comment', 'a.c', '// t‸he cat and the dog\n', 0],
  ['a name in a comment', 'a.c', 'int cat; // the c‸at\n', 2],
  ['a name in a fence', 'a.md', '```js\nc‸at(cat)\n```\n', 2],
])('occurrences of %s', (_, file, marked, count) =>
  expect(
    using(file, marked.replace('‸', ''), '', (document) => document.occurrences(marked.indexOf('‸'))),
  ).toHaveLength(count),
);

import { applyEdits } from '../../server/text/span';
import { reported, ruleSetOf, using } from '../support/engine';

const fileOf = (...rules) => JSON.stringify({ rules });

/** The text with each match of the rule in ⟦ ⟧. */
const marked = (file, text, keys) =>
  using(file, text, fileOf({ id: 'r', ...keys }), (document) =>
    applyEdits(
      text,
      document.search({ rules: ['r'] }).map(({ from, to }) => ({ from, to, text: `⟦${text.slice(from, to)}⟧` })),
    ),
  );

const on = (pattern, where) => ({ pattern, where });
const whole = (pattern, condition) => on(pattern, { 0: condition });

describe.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
])('with %s', (_, ending) => {
  test.each([
    ['a regex sees the whole capture', 'a.js', on('f(:[b])', { b: 'a[^c]*b' }), '⟦f(a,\n b)⟧; f(a,\n c, b);'],
    ['^ and $ are at line ends', 'a.js', on('f(:[b])', { b: '^b$' }), '⟦f(a,\nb)⟧; f(a, b);'],
    ['is takes all of it', 'a.py', on('f(:[x])', { x: { is: 'g(:[_])' } }), '⟦f(g(1))⟧\nf(g(1) + 2)\nf(h(g(1)))\n'],
    ['has looks inside it only', 'a.py', on('f(:[x])', { x: { has: 'g(:[_])' } }), '⟦f(h(g(1)))⟧\nf(1) + g(2)\n'],
    ['has passes over comments and strings', 'a.c', on('f(:[x])', { x: { has: 'g' } }), 'f("g" /* g */); ⟦f(g)⟧;'],
    ['has reads the words of a captured string', 'a.c', on('f(":[x]")', { x: { has: 'g' } }), '⟦f("a g")⟧; f("ag");'],
    [
      'inside is at any depth',
      'a.js',
      whole('go()', { inside: 'while (:[_]) {:[_]}' }),
      'go();\nwhile (a) {\n  if (b) { ⟦go()⟧; }\n}\ngo();\n',
    ],
    [
      'inside an indented block',
      'a.py',
      whole('go()', { inside: 'with :[_]:\n  :[_]' }),
      'with a:\n    x = 1\n    ⟦go()⟧\ngo()\n',
    ],
    [
      'inside block words, with no grammar',
      'a.jl',
      whole('go()', { not: { inside: 'while :[_] end' } }),
      '⟦go()⟧\nwhile a\n  go()\nend\n',
    ],
    [
      'followedBy stays in the block',
      'a.c',
      whole('lock(:[m]);', { not: { followedBy: 'unlock(:[m]);' } }),
      'void f() {\n  lock(a);\n  ⟦lock(b);⟧\n  unlock(a);\n}\nvoid g() { unlock(b); }\n',
    ],
    [
      'precededBy stays in the block',
      'a.py',
      whole('use(:[x])', { precededBy: 'free(:[x])' }),
      'def f():\n    use(a)\n    free(a)\n    ⟦use(a)⟧\n    use(b)\ndef g():\n    use(a)\n',
    ],
    ['kind', 'a.py', on('f(:[x])', { x: { kind: ['list', 'set'] } }), '⟦f([1])⟧\n⟦f({1})⟧\nf({1: 2})\nf([1][0])\n'],
    ['insideKind', 'a.py', whole('go()', { insideKind: 'lambda' }), 'go()\nx = lambda: 1 + ⟦go()⟧\n'],
    ['all keys must hold', 'a.js', on('f(:[x])', { x: { has: 'a', not: 'b' } }), '⟦f(a)⟧; f(a, b); f(c);'],
    [
      'any and all',
      'a.js',
      on('f(:[x])', { x: { any: ['^1', { all: [{ has: 'a' }, { has: 'b' }] }] } }),
      '⟦f(1)⟧; ⟦f(b + a)⟧; f(a);',
    ],
    ['ifFile that holds', 'a.py', { pattern: 'go()', ifFile: { has: 'import go' } }, '⟦go()⟧\nimport go\n'],
    ['ifFile that does not', 'a.py', { pattern: 'go()', ifFile: { has: 'import go' } }, 'go()\n# import go\n'],
    [
      'ifFile with a capture',
      'a.py',
      { pattern: 'import :[[m]]', ifFile: { not: { has: ':[m].:[[_]]' } } },
      'import os\n⟦import re⟧\nos.getcwd()\n',
    ],
    [
      'a condition on a regex matcher',
      'a.lua',
      { match: '\\d+', where: { 0: { inside: 'sleep(:[_])' } } },
      'x = 1\nsleep(x + ⟦30⟧)\n',
    ],
  ])('%s', (_, file, keys, shown) => {
    const want = shown.replaceAll('\n', ending);
    expect(marked(file, want.replace(/[⟦⟧]/g, ''), keys)).toBe(want);
  });
});

test('a condition serves highlights, diagnostics and actions alike, and follows an edit far away', () => {
  const yaml = fileOf({ id: 'r', pattern: 'go()', ifFile: { has: 'ready' }, style: 'red', message: 'm', fix: 'run()' });
  const text = `go()\n${'x = 1\n'.repeat(3000)}`;
  using('a.py', text, yaml, (document) => {
    const seen = () => [
      document.tokens({ from: 0, to: 1 }).some(({ from }) => from === 0),
      document.diagnostics().length > 0,
      document.choicesAt({ from: 0, to: 0 }, (id) => id === 'r').length > 0,
    ];
    expect(seen()).toEqual([false, false, false]);
    document.edit({ from: text.length, to: text.length, text: 'ready\n' });
    expect(seen()).toEqual([true, true, true]);
  });
});

test('words come from the names that another rule captures', () => {
  const yaml = fileOf(
    { id: 'define', match: '#define (?<name>[a-z]\\w*)' },
    { id: 'use', words: { from: 'define' }, inside: 'code', message: 'lower case' },
  );
  expect(reported('a.c', '#define max 3\nint a = max, maxi; // max\n', yaml)).toEqual(['use:max', 'use:max']);
});

test('words that are added for one language leave the others as they were', () => {
  const yaml = fileOf({ id: 'todo', languages: ['python'], words: { add: ['LATER'] } });
  const found = (file, text) =>
    using(file, text, yaml, (document) => document.search({ rules: ['todo'] }).map((hit) => document.text.of(hit)));
  expect([found('a.py', '# TODO LATER'), found('a.c', '// TODO LATER')]).toEqual([['TODO', 'LATER'], ['TODO']]);
});

const nested = (depth) => (depth ? { not: nested(depth - 1) } : 'a');
const R = { id: 'r', pattern: 'f(:[x])' };

test.each([
  [{ where: { y: 'a' } }, /nothing captures "y"/],
  [{ where: { x: { hass: 'a' } } }, /unknown key "hass"; did you mean "has"/],
  [{ where: { has: 'a' } }, /write where: \{ 0: \{ has: /],
  [{ where: { x: { inside: 'comment' } } }, /keys of the rule itself/],
  [{ ifFile: '*.py' }, /goes under "files"/],
  [{ ignore: 'vendor' }, /belongs at the top of the file/],
  [{ pattern: undefined, steps: [{ pattern: 'a' }] }, /must be the id of another rule/],
  [{ let: { y: { of: 'x', map: { a: true } } }, fix: ':[y]' }, /put it in quotes/],
  [{ where: { x: {} } }, /this condition is empty/],
  [{ where: { x: { any: ['a', '('] } } }, /not a valid regex/],
  [{ where: { x: { has: 'g(' } } }, /never closed/],
  [{ where: { x: { kind: 'no_such' } } }, /no grammar has a node of type "no_such"; `nestlight tree/],
  [{ languages: 'python', where: { x: { kind: 'lamda' } } }, /did you mean "lambda"/],
  [{ languages: 'fortran', where: { x: { kind: 'call' } } }, /fortran has no grammar.*use "is" or "inside"/],
  [{ ifFile: { inside: 'a' } }, /nothing lies around a file/],
  [{ where: { x: nested(30) } }, /limit of 20/],
  [{ where: { x: { any: Array(201).fill('a') } } }, /limit of 200 conditions/],
  [{ let: { y: { each: 'z' } }, fix: ':[y]' }, /nothing captures "z"/],
  [{ let: { y: { of: 'x' } }, fix: ':[y]' }, /needs either "each"/],
  [{ let: { x: { each: 'x' } }, fix: ':[x]' }, /take a new name/],
  [{ ensure: 'import a' }, /"ensure" needs "fix"/],
  [{ url: 'javascript:alert(1)', message: 'm' }, /http/],
  [{ pattern: undefined, steps: ['tood'] }, /"tood"/],
  [{ pattern: undefined, steps: ['todo'] }, /has no fix/],
  [{ pattern: undefined, steps: ['r'] }, /circle: r → r; take one/],
  [{ pattern: undefined, words: { from: 'todo' } }, /"name"/],
])('%j is refused, with its place', (keys, message) => {
  const load = () => ruleSetOf(fileOf({ ...R, ...keys }));
  expect(load).toThrow(message);
  expect(load).toThrow(/^rules\.yaml:1:\d\d+: /);
});

test('inside follows edits to the far ends of a match that is many chunks long', () => {
  const yaml = fileOf({ id: 'r', ...whole('go()', { inside: 'while (:[_]) {:[_]}' }), message: 'm' });
  const filler = 'x(1);\n'.repeat(1000);
  using('a.js', `while (a) {\n${filler}go();\n${filler}}\n${filler}go();\n`, yaml, (document) => {
    const count = () => document.diagnostics().filter(({ rule }) => rule === 'r').length;
    const replace = (old, text) => {
      const from = document.text.toString().indexOf(old);
      document.edit({ from, to: from + old.length, text });
      return count();
    };
    expect(count()).toBe(1);
    expect(replace('x(1);', filler)).toBe(1);
    expect(replace('while', 'if')).toBe(0);
    expect(replace('if', 'while')).toBe(1);
    document.edit({ from: document.text.length, to: document.text.length, text: '}' });
    expect(replace('}', '')).toBe(2);
    expect(replace('x(1);', '}{')).toBe(0);
  });
});

// Rule files that bring in others, and the options that choose files and rules.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { rules } from '../support/engine';
import { folderWith, nestlight, read } from '../support/folders';

const warns = (word) => rules(`id: ${word}, words: [${word}], message: found`);
const ruleIds = (folder, ...args) =>
  [...nestlight(folder, ['check', ...args]).stdout.matchAll(/\[(\S+)\]$/gm)].map((found) => found[1]);
const REPOSITORY = { '.git/HEAD': 'ref: refs/heads/main\n' };

describe('include and inherit', () => {
  test('an included file is read first, so the one that includes it has the last word', () => {
    const folder = folderWith({
      '.nestlight.yaml': 'include: [team/a.yaml]\ndisable: [two]',
      'team/a.yaml': `include: b.yaml\n${warns('one')}`,
      'team/b.yaml': rules('id: two, words: [two], message: m', 'id: three, words: [three], message: m'),
      'a.py': 'one, two, three',
    });
    expect(ruleIds(folder, 'a.py')).toEqual(['one', 'three']);
  });

  test("a nested file drops the root's rules, unless it inherits", () => {
    const folder = folderWith({
      '.nestlight.yaml': warns('one'),
      'own/.nestlight.yaml': warns('two'),
      'heir/.nestlight.yaml': `inherit: true\n${warns('two')}`,
      'own/a.py': 'one + two',
      'heir/a.py': 'one + two',
    });
    expect([ruleIds(folder, 'own/a.py'), ruleIds(folder, 'heir/a.py')]).toEqual([['two'], ['one', 'two']]);
  });

  test('a file may include from anywhere in its repository', () => {
    const folder = folderWith({
      ...REPOSITORY,
      'team.yaml': warns('one'),
      'app/.nestlight.yaml': 'include: ../team.yaml',
      'app/a.py': 'one',
    });
    expect(ruleIds(folder, 'app/a.py')).toEqual(['one']);
  });

  test.each([
    ['include: [gone.yaml]', /\.nestlight\.yaml:1:11: .*there is no file "gone\.yaml"/],
    ['include: ../outer.yaml', /:1:1: .*lies outside this repository; copy it in/],
    ['include: link.yaml', /:1:1: .*lies outside this repository/],
    ['include: up/outer.yaml', /:1:1: .*lies outside this repository/],
    ['include: /outer.yaml', /:1:1: .*must be a path from this file/],
    ['include: loop.yaml', /loop\.yaml:1:1: .*circle: \.nestlight\.yaml → loop\.yaml → \.nestlight\.yaml/],
    ['include: grammar.yaml', /grammar\.yaml:1:\d+: .*may not load a grammar/],
    ['inherit: true', /:1:1: .*no project's rule file further up in this repository/],
  ])('%s is refused', (yaml, message) => {
    const outer = folderWith({
      '.nestlight.yaml': 'outer-secret: 1',
      'outer.yaml': 'outer-secret: 1',
      'in/.git/HEAD': '',
      'in/.nestlight.yaml': yaml,
      'in/loop.yaml': 'include: .nestlight.yaml',
      'in/grammar.yaml': 'languages: [{ id: a, grammar: ./a.wasm }]',
      'in/a.py': '',
    });
    symlinkSync('../outer.yaml', join(outer, 'in', 'link.yaml'));
    symlinkSync('..', join(outer, 'in', 'up'));
    const { status, stderr } = nestlight(join(outer, 'in'), ['check', 'a.py']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toMatch('outer-secret');
  });
});

test('ignore, --glob and --no-ignore choose what is walked, and a named file is always read', () => {
  const folder = folderWith({
    '.nestlight.yaml': 'ignore: [vendor/, "*.min.js"]',
    '.gitignore': 'out.js\n',
    ...Object.fromEntries(['a.js', 'a.min.js', 'b.py', 'out.js', 'vendor/c.js'].map((name) => [name, 'f(1)'])),
  });
  const found = (...args) =>
    nestlight(folder, ['search', 'f(1)', '--files-with-matches', ...args])
      .stdout.trim()
      .split('\n');
  expect(found()).toEqual(['a.js', 'b.py']);
  expect(found('--glob', '!*.js')).toEqual(['b.py']);
  expect(found('--no-ignore', '--glob', '*.js')).toEqual(['a.js', 'a.min.js', 'out.js', 'vendor/c.js']);
  expect(found('--glob', '*.py', 'vendor/c.js')).toEqual(['vendor/c.js']);
});

describe('--config', () => {
  const project = () =>
    folderWith({
      '.nestlight.yaml': rules("id: other, pattern: 'keep()', fix: 'lost()'"),
      'once.yaml': rules(
        "id: define, match: '#define (?<name>[a-z]\\w*)'",
        "id: upper, words: { from: define, files: all }, inside: code, fix: ':[0|upper]', examples: [{ file: a.c, text: '#define a', fixed: '#define A' }]",
      ),
      'a.h': '#define max 3\n',
      'b.c': 'int a = max + keep(); // max\n',
    });

  test("rewrite runs that file's fixes and no others, with words from the whole tree but itself", () => {
    const folder = project();
    expect(nestlight(folder, ['rewrite', '--config', 'once.yaml', '--write']).status).toBe(0);
    expect([read(folder, 'a.h'), read(folder, 'b.c')]).toEqual(['#define MAX 3\n', 'int a = MAX + keep(); // max\n']);
  });

  test('test runs its examples', () => {
    const passed = (...args) => Number.parseInt(nestlight(project(), ['test', ...args]).stdout, 10);
    expect(passed('--config', 'once.yaml')).toBe(passed() + 1);
  });

  test('languages lists its languages', () => {
    const folder = folderWith({ 'l.yaml': "languages: [{ id: kelp, files: ['*.kelp'] }]" });
    expect(nestlight(folder, ['languages', '--config', 'l.yaml']).stdout).toMatch(/^kelp +\*\.kelp$/m);
  });

  test.each([
    [['--config', 'gone.yaml'], /--config gone\.yaml: no such file/],
    [['--config', 'once.yaml', 'a.h', 'gone.c'], /"a\.h" is a path, but there is no "gone\.c"/],
  ])('rewrite %j changes nothing, and says why', (args, message) => {
    const folder = project();
    const { status, stderr } = nestlight(folder, ['rewrite', '--write', ...args]);
    expect([status, stderr, read(folder, 'a.h')]).toEqual([2, expect.stringMatching(message), '#define max 3\n']);
  });
});

test('a rule neither reports nor fixes its own text, unless its files name it', () => {
  const yaml = rules(
    'id: one, words: [kelp], message: m, fix: weed, safe: true',
    "id: two, words: [safe], files: ['*.yaml'], message: m",
  );
  const folder = folderWith({ '.nestlight.yaml': yaml, 'a.yaml': 'a: kelp' });
  expect(ruleIds(folder, '--fix')).toEqual(['two', 'two']);
  expect([read(folder, '.nestlight.yaml'), read(folder, 'a.yaml')]).toEqual([yaml, 'a: weed']);
});

import { spawn, spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { matchesGlobs } from '../../server/base/globs';
import { nameOf, pathOf } from '../../server/lsp/uris';
import { replaceFile } from '../../server/workspace/files';
import { environment, folderWith, nestlight, PROGRAM, read } from '../support/folders';

const REWRITE = ['rewrite', '--write', 'exp(:[x])', 'Exp[:[x]]'];
const ENCODINGS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'lone CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
};

describe.each(Object.entries(ENCODINGS))('saved as %s', (_, encode) => {
  test('a source keeps every byte outside its matches', () => {
    const folder = folderWith({ 'é 100%/A.JS': encode('// café exp(t)\ny = exp(t);') });
    nestlight(folder, REWRITE);
    expect(readFileSync(join(folder, 'é 100%/A.JS'))).toEqual(encode('// café exp(t)\ny = Exp[t];'));
  });

  test('a rule file means the same', () => {
    const folder = folderWith({
      'a.txt': '\ncafé',
      '.nestlight.yaml': encode('rules:\n  - id: c\n    words: [café]\n    message: found'),
    });
    expect(nestlight(folder, ['check', 'a.txt']).stdout).toBe('a.txt:2:1: warning: found [c]\n');
  });
});

describe('a write that cannot be done loses nothing', () => {
  test('text that the encoding cannot hold', () => {
    const folder = folderWith({ 'a.py': Buffer.from('exp("é")', 'latin1') });
    expect(nestlight(folder, ['rewrite', '-w', 'exp(:[x])', 'π(:[x])'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot hold "π"'),
    });
  });

  test('a read-only file', () => {
    const folder = folderWith({ 'a.py': 'exp(1)', 'b.py': 'exp(2)' });
    chmodSync(join(folder, 'a.py'), 0o444);
    chmodSync(join(folder, 'b.py'), 0o751);
    expect(nestlight(folder, REWRITE)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.py: not written: it is read-only'),
    });
    expect([read(folder, 'a.py'), read(folder, 'b.py'), statSync(join(folder, 'b.py')).mode & 0o777]).toEqual([
      'exp(1)',
      'Exp[2]',
      0o751,
    ]);
  });

  test('a disk with no room', () => {
    const text = `exp(1)\n${'#\n'.repeat(5000)}`;
    const folder = folderWith({ 'a.py': text });
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', `trap '' XFSZ; ulimit -f 2; exec "$@"`, 'sh', process.execPath, PROGRAM, ...REWRITE],
      { cwd: folder, env: environment(folder), encoding: 'utf8' },
    );
    expect([status, stderr, read(folder, 'a.py') === text, readdirSync(folder)]).toEqual([
      2,
      expect.stringContaining('not written'),
      true,
      ['a.py'],
    ]);
  });

  test('a file that changed meanwhile', () => {
    const folder = folderWith({ 'a.py': 'theirs' });
    expect(() => replaceFile(join(folder, 'a.py'), Buffer.from('old'), Buffer.from('ours'))).toThrow(
      'changed since it was read',
    );
    expect([read(folder, 'a.py'), readdirSync(folder)]).toEqual(['theirs', ['a.py']]);
  });

  test('a kill in the middle of a run', async () => {
    const names = Array.from({ length: 600 }, (_, index) => `${1000 + index}.m`);
    const [before, after] = ['exp(1);\n'.repeat(50), 'Exp[1];\n'.repeat(50)];
    const folder = folderWith(Object.fromEntries(names.map((name) => [name, before])));
    const child = spawn(process.execPath, [PROGRAM, ...REWRITE], {
      cwd: folder,
      env: environment(folder),
      stdio: 'ignore',
    });
    const ended = new Promise((resolve) => child.on('exit', resolve));
    while (read(folder, names[3]) === before) await pause(2);
    child.kill('SIGKILL');
    await ended;
    expect(names.map((name) => read(folder, name)).filter((text) => text !== before && text !== after)).toEqual([]);
  });
});

describe('limits', () => {
  const slow = (count) =>
    Array.from({ length: count }, (_, index) => `  - { id: slow-${index}, match: '(a+)+b', message: slow }\n`).join('');
  test.each([
    [
      'a runaway regex',
      { 'a.txt': 'a'.repeat(60), '.nestlight.yaml': `rules:\n${slow(1)}` },
      /rule "slow-0" took more than its limit/,
    ],
    [
      'many runaway regexes',
      { 'a.txt': 'a'.repeat(60), '.nestlight.yaml': `rules:\n${slow(40)}` },
      /project's rules took more than their limit of 3 s/,
    ],
    [
      'a runaway glob',
      {
        [`${'a'.repeat(60)}.txt`]: '',
        '.nestlight.yaml': `rules: [{ id: g, words: [a], files: '${'*a'.repeat(20)}b' }]`,
      },
      /globs of rule "g"/,
    ],
    [
      'a runaway delimiter',
      {
        'a.q': 'a'.repeat(60),
        '.nestlight.yaml': "languages: [{ id: q, files: '*.q', comments: [{ match: '(a+)+b' }] }]",
      },
      /delimiters of language "q"/,
    ],
    [
      'a runaway query',
      {
        'a.py': 'a'.repeat(60),
        '.nestlight.yaml': `rules: [{ id: q, languages: python, message: m, query: '((identifier) @match (#match? @match "(a+)+b"))' }]`,
      },
      /rule "q" took more/,
    ],
    ['deep nesting', { 'a.c': '('.repeat(1_000_000) }, /10,000 levels/],
    ['a large rule file', { 'a.c': '', '.nestlight.yaml': '#'.repeat(1.1e6) }, /1 MiB/],
    ['a large document', { 'a.c': Buffer.alloc(65 << 20, 32) }, /64 MiB/],
  ])('%s is named, and other files are still checked', (_, files, message) => {
    const folder = folderWith({ ...files, 'z/.nestlight.yaml': '', 'z/b.json': '[1,]' });
    expect(nestlight(folder, ['check'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
      stdout: expect.stringContaining('z/b.json:1:3'),
    });
  });

  test('a large table is data, which a walk passes over', () =>
    expect(nestlight(folderWith({ 'a.csv': Buffer.alloc(65 << 20, 44) }), ['check']).status).toBe(0));
});

describe('trust', () => {
  test("a project's rule file cannot be a link to a file outside", () => {
    const folder = folderWith({ 'secret.yaml': 'password: x', 'project/a.c': '' });
    symlinkSync('../secret.yaml', join(folder, 'project/.nestlight.yaml'));
    expect(nestlight(join(folder, 'project'), ['check']).stderr).toMatch(
      /^\.nestlight\.yaml:1:1: .*link out of its folder/,
    );
  });

  test("the user's own file may load a grammar, and a broken one is named", () => {
    const config =
      "languages: [{ id: q, files: '*.q', grammar: q.wasm }]\nrules: [{ id: n, languages: q, query: '(integer) @match', message: number }]";
    const folder = folderWith({
      'a.q': 'x = 1',
      '.xdg/nestlight/config.yaml': config,
      '.xdg/nestlight/q.wasm': readFileSync(join(PROGRAM, '../grammars/python.wasm')),
    });
    expect(nestlight(folder, ['check', 'a.q']).stdout).toBe('a.q:1:5: warning: number [n]\n');
    writeFileSync(join(folder, '.xdg/nestlight/q.wasm'), 'no wasm');
    expect(nestlight(folder, ['check', 'a.q'])).toMatchObject({ status: 2, stderr: expect.stringContaining('q.wasm') });
  });
});

describe('Windows paths', () => {
  test('globs match with either slash, and either case of the drive', () => {
    expect(matchesGlobs(['src/**/*.c'], 'c:\\work\\src\\a\\B.C', 'C:\\work')).toBe(true);
    expect(matchesGlobs(['src/*.c'], 'c:\\other\\src\\b.c', 'C:\\work')).toBe(false);
    expect(matchesGlobs(['Makefile'], '\\\\host\\share\\Makefile')).toBe(true);
  });

  test('each spelling of a URI gives one path', () => {
    expect(pathOf('file:///C%3A/a%20b/x.c')).toBe(pathOf('file:///c:/a b/x.c'));
    expect([pathOf('untitled:a.py'), nameOf('untitled:a.py')]).toEqual([undefined, 'a.py']);
  });
});

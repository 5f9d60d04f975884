import { spawnSync } from 'node:child_process';
import { environment, folderWith, isInstalled, nestlight, PROGRAM, read, testIf } from '../support/folders';

const EXP = ['exp(:[x])', 'Exp[:[x]]'];
const shell = (folder, script) =>
  spawnSync('sh', ['-c', script], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...environment(folder), NL: `${process.execPath} ${PROGRAM}` },
  });

describe('usage', () => {
  test.each([
    [['check', '--fromat'], /unknown option '--fromat'/],
    [['highlight', 'gone.c'], /gone\.c: no such file/],
    [['highlight', '.'], /it is a folder/],
    [['chekc'], /unknown command/],
    [['search'], /needs a pattern/],
    [['search', '--rule', 'tood'], /did you mean "todo"/],
    [['rewrite', '--rule', 'todo'], /has no fix/],
    [['unwrap', 'f(x)'], /no name of a function/],
    [['check', '-l', 'pyton'], /did you mean "python"/],
    [['check', '--jobs', '0'], /whole number/],
    [['explain', 'a.c:9:1'], /only 1 line/],
    [['setup', 'nano'], /neovim/],
  ])('%j gets one clear line and status 2', (args, message) => {
    const { status, stderr } = nestlight(folderWith({ 'a.c': 'int a;\n' }), args);
    expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
  });

  test.each(['highlight', 'check', 'search', 'rewrite', 'unwrap', 'explain', 'test', 'languages', 'setup'])(
    '%s --help has an example',
    (command) => {
      expect(nestlight(folderWith(), [command, '--help'])).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/Example[\s\S]*nestlight/),
      });
    },
  );
});

describe('walking', () => {
  const files = {
    '.git/x.py': '',
    '.gitignore': '*.gen.py\nout/\n',
    'sub/.gitignore': '!keep.gen.py\n',
    'a.py': '',
    'b.gen.py': '',
    'out/c.py': '',
    'sub/keep.gen.py': '',
    'sub/d.gen.py': '',
    'node_modules/e.py': '',
    'f.md': '',
    'g.c': '',
  };
  const folder = folderWith(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text || 'exp(1);\n'])),
  );
  const found = (args, input = '') => nestlight(folder, ['search', EXP[0], ...args], input).stdout.match(/^[^:\n]+/gm);

  test('honours .gitignore, and leaves out prose', () => expect(found([])).toEqual(['a.py', 'g.c', 'sub/keep.gen.py']));
  test('honours the .gitignore above a folder', () => expect(found(['sub'])).toEqual(['sub/keep.gen.py']));
  test('takes what is named, once', () =>
    expect(found(['out', 'f.md', 'a.py', './a.py'])).toEqual(['out/c.py', 'f.md', 'a.py']));
  test("passes over no match that a language's own comment runs through", () => {
    expect(nestlight(folderWith({ 'a.hs': 'y = exp{- c -}(1)' }), ['search', EXP[0]]).stdout).toMatch(/^a\.hs:1:5:/);
  });
  test('passes over no match with a comment that a regex of the user ends', () => {
    const rules = "languages: [{ id: foo, files: '*.foo', comments: [{ open: '<%', end: '%+~' }] }]";
    const folder = folderWith({ '.nestlight.yaml': rules, 'a.foo': 'y = a.<% c %~exp(1)' });
    expect(nestlight(folder, ['search', 'a.exp(:[x])']).stdout).toMatch(/^a\.foo:1:5:/);
  });
  test('keeps one language', () => expect(found(['-l', 'markdown'])).toEqual(['f.md']));
  test('reads a list of files', () => {
    expect(found(['--files-from', '-'], 'g.c\0a.py\0')).toEqual(['g.c', 'a.py']);
    expect(found(['--files-from', '-'], '')).toBeNull();
  });

  test('prints the same whatever the number of threads', () => {
    const many = folderWith(
      Object.fromEntries(
        Array.from({ length: 300 }, (_, index) => [`${index}.py`, `y = exp(${index})\n`.repeat(1 + (index % 50))]),
      ),
    );
    const [one, three] = ['1', '3'].map((jobs) => nestlight(many, ['rewrite', ...EXP, '--jobs', jobs]));
    expect(one.stderr).toMatch(/^7650 matches in 300 files/);
    expect(three).toEqual(one);
  });
});

describe('rewrite', () => {
  testIf({ git: isInstalled('git') })('prints a diff that git applies to the same bytes as --write', () => {
    const long = Array.from({ length: 40 }, (_, index) => (index % 9 ? `a${index}` : `exp(\n${index})`)).join('\n');
    const files = {
      'a b.py': long,
      'crlf.py': 'a\r\nexp(1)\r\n',
      'é"\t.py': '\ufeffexp(1) + exp(2)\nexp(3)',
      'latin.py': Buffer.from('exp("é")\n', 'latin1'),
    };
    const [byGit, byUs] = [folderWith(files), folderWith(files)];
    expect(
      shell(byGit, `git init -q && $NL rewrite '${EXP[0]}' '${EXP[1]}' | git apply --whitespace=nowarn && rm -rf .git`)
        .status,
    ).toBe(0);
    nestlight(byUs, ['rewrite', '--write', ...EXP]);
    expect(read(byUs, 'crlf.py')).toBe('a\r\nExp[1]\r\n');
    expect(shell(byGit, `diff -r . ${byUs}`)).toMatchObject({ status: 0, stdout: '' });
  });

  test('asks about each match', () => {
    const folder = folderWith({ 'a.py': 'exp(1)\nexp(2)\nexp(3)\n', 'b.py': 'exp(4)\n' });
    expect(nestlight(folder, ['rewrite', '-i', ...EXP], 'n\nwhat\ny\nq\n').stderr).toMatch(
      /1 match in 1 file rewritten, 0 skipped, 2 declined/,
    );
    expect([read(folder, 'a.py'), read(folder, 'b.py')]).toEqual(['exp(1)\nExp[2]\nexp(3)\n', 'exp(4)\n']);
  });

  test('as a filter, passes on a text with no match', () => {
    expect(nestlight(folderWith(), ['rewrite', ...EXP, '-l', 'c', '-'], 'int a;')).toMatchObject({
      status: 1,
      stdout: 'int a;',
    });
  });

  test("a bad rule file stops only its own project's files", () => {
    const folder = folderWith({
      'a/.nestlight.yaml': 'rulez: []',
      'a/x.py': 'exp(1)',
      'a/y.py': 'exp(1)',
      'b/x.py': 'exp(1)',
    });
    const { status, stderr } = nestlight(folder, ['rewrite', '-w', ...EXP]);
    expect([status, stderr.match(/rulez/g).length, read(folder, 'a/x.py'), read(folder, 'b/x.py')]).toEqual([
      2,
      1,
      'exp(1)',
      'Exp[1]',
    ]);
  });
});

describe('text stays text', () => {
  const name = '<i>\x1b[2J.json';
  const folder = folderWith({ [name]: '["<script>\x1b]0;x\x07\x9b",] // TODO' });
  test.each([
    [['highlight', name]],
    [['check']],
    [['search', '--rule', 'todo']],
    [['search', '--rule', 'todo', '--format', 'json']],
    [['highlight', `${name}x`]],
  ])('%j prints no control character', (args) => {
    const { stdout, stderr } = nestlight(folder, args);
    expect(stdout + stderr).toMatch(/^[\P{Cc}\n]+$/u);
  });

  test('HTML holds no markup from the file or its name', () => {
    expect(nestlight(folder, ['highlight', '--format', 'html', name]).stdout).not.toMatch(/<script|<i>/);
  });

  test('highlight paints when asked to', () => {
    expect(nestlight(folder, ['highlight', '--format', 'ansi', name]).stdout).toContain('1mTODO\x1b[0m');
  });

  test('a closed pipe is no error', () => {
    const big = folderWith({ 'a.py': 'exp(1)\n'.repeat(30_000) });
    expect(shell(big, `$NL search '${EXP[0]}' | head -n 1`)).toMatchObject({
      stdout: 'a.py:1:1: exp(1)\n',
      stderr: expect.not.stringMatching(/EPIPE|Error/),
    });
  });
});

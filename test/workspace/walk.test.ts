import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bytesOfName, nameFromBytes, systemPath } from '../../server/workspace/names';
import { walkAnyNames } from '../../server/workspace/walk';
import { folderWith, isInstalled, nestlight, PROGRAM, testIf } from '../support/folders';
import { freshHome, git } from '../support/git';
import { seeded } from '../support/random';

const gitTest = testIf({ git: isInstalled('git') });
beforeEach(() => void freshHome());

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(systemPath(dirname(join(folder, name))), { recursive: true });
    writeFileSync(systemPath(join(folder, name)), bytesOfName(text));
  }
}

function repositoryWith(files, ...options) {
  const folder = folderWith(files);
  git(folder, ['init', '-q', ...options]);
  return folder;
}

const walked = (folder) =>
  [...walkAnyNames([folder])].map(({ path, fault }) => fault ?? path.slice(folder.length + 1)).sort();

/** git names a nested repository without going in, so that one is asked in turn. */
function listedByGit(folder) {
  const names = nameFromBytes(git(folder, ['ls-files', '-zco', '--exclude-standard'])).split('\0');
  return [...new Set(names.filter(Boolean))]
    .flatMap((name) => {
      const stats = lstatSync(systemPath(join(folder, name)), { throwIfNoEntry: false });
      if (stats?.isDirectory()) return listedByGit(join(folder, name)).map((inner) => join(name, inner));
      return stats?.isFile() ? [name] : [];
    })
    .sort();
}

/** Both git and walking give these of the `.py` files, and they agree on the others. */
function expectWalked(folder, expected) {
  expect(walked(folder)).toEqual(listedByGit(folder));
  expect(walked(folder).filter((name) => name.endsWith('.py'))).toEqual(expected);
}

const ABC = { 'a.py': '', 'b.py': '', 'c.py': '' };

gitTest('a deeper .gitignore takes a folder back, and the outer one still holds inside it', () => {
  const folder = repositoryWith({
    '.gitignore': 'build/\nb.py\n',
    'sub/.gitignore': '!/build/\n',
    'build/a.py': '',
    'sub/build/a.py': '',
    'sub/build/b.py': '',
    'sub/build/build/a.py': '',
  });
  expectWalked(folder, ['sub/build/a.py']);
  expectWalked(join(folder, 'sub/build'), ['a.py']);
});

describe('global excludes', () => {
  const LIST = { list: 'a.py', 'my "list"': 'a.py', '.config/git/ignore': 'b.py' };
  const USE = '[core]\nexcludesFile = ~/list';
  for (const [where, files, left] of [
    ['in the default place', {}, ['a.py', 'c.py']],
    ['named in ~/.gitconfig', { '.gitconfig': USE }],
    ['named in ~/.config/git/config', { '.config/git/config': USE }],
    ['with quotes and comments', { '.gitconfig': '; [x]\n[CORE] ExcludesFile = "~/my \\"li"\\\r\nst\\" # b\r\n' }],
    ['turned off', { '.gitconfig': `${USE}\nexcludesFile =` }, ['a.py', 'b.py', 'c.py']],
    ['in another section', { '.gitconfig': '[core "x"]\nexcludesFile = ~/list' }, ['a.py', 'c.py']],
    ['included', { '.gitconfig': '[include]\npath = more', more: USE }],
    ['included for this folder', { '.gitconfig': '[includeIf "gitdir:~/work/"]\npath = more', more: USE }],
    ['included by its name', { '.gitconfig': '[includeIf "gitdir/i:WORK/"]\npath = more', more: USE }],
    ['included for this branch', { '.gitconfig': '[includeIf "onbranch:to*"]\npath = more', more: USE }],
    ['included elsewhere', { '.gitconfig': '[includeIf "gitdir:./play/"]\npath = more', more: USE }, ['a.py', 'c.py']],
  ])
    gitTest(where, () => {
      const folder = join(freshHome({ ...LIST, ...files }), 'work');
      write(folder, ABC);
      git(folder, ['init', '-q', '-b', 'topic']);
      expectWalked(folder, left ?? ['b.py', 'c.py']);
    });

  gitTest('under XDG_CONFIG_HOME', () => {
    process.env.XDG_CONFIG_HOME = folderWith({ 'git/ignore': 'a.py' });
    expectWalked(repositoryWith(ABC), ['b.py', 'c.py']);
  });

  gitTest("the repository's setting wins, and info/exclude wins over the file that it names", () => {
    freshHome({ ...LIST, '.gitconfig': USE });
    const folder = repositoryWith({ ...ABC, mine: 'b.py\nc.py', '.git/info/exclude': '!c.py' });
    git(folder, ['config', 'core.excludesFile', 'mine']);
    expectWalked(folder, ['a.py', 'c.py']);
  });
});

gitTest('a worktree shares info/exclude, and has an index of its own', () => {
  const main = repositoryWith({ '.git/info/exclude': 'a.py\nb.py' });
  const folder = join(folderWith(), 'tree');
  git(main, ['commit', '--allow-empty', '-m', 'First']);
  git(main, ['worktree', 'add', folder]);
  write(folder, ABC);
  git(folder, ['add', '-f', 'b.py']);
  expectWalked(folder, ['b.py', 'c.py']);
});

gitTest('a submodule has its own excludes, and is walked even if its name is ignored', () => {
  const library = repositoryWith({});
  git(library, ['commit', '--allow-empty', '-m', 'First']);
  const folder = repositoryWith({});
  git(folder, ['submodule', 'add', library, 'vendor/lib']);
  write(folder, { '.gitignore': 'vendor\na.py', '.git/modules/vendor/lib/info/exclude': 'b.py', 'vendor/c.py': '' });
  write(join(folder, 'vendor/lib'), ABC);
  expectWalked(folder, ['vendor/lib/a.py', 'vendor/lib/c.py']);
});

gitTest('an outer .gitignore has no say in a nested repository', () => {
  const folder = repositoryWith({ '.gitignore': 'a.py', 'inner/a.py': '', 'fake/a.py': '', 'fake/.git/x': '' });
  git(join(folder, 'inner'), ['init', '-q']);
  expectWalked(folder, ['inner/a.py']);
});

gitTest('a linked folder is walked under the rules of the place where it really is', () => {
  const link = join(folderWith(), 'link');
  symlinkSync(join(repositoryWith({ '.gitignore': '/sub/a.py', 'sub/a.py': '', 'sub/b.py': '' }), 'sub'), link);
  expectWalked(link, ['b.py']);
});

gitTest('core.ignoreCase holds for patterns', () => {
  const folder = repositoryWith({ ...ABC, '.gitignore': 'A.PY' });
  git(folder, ['config', 'core.ignoreCase', 'true']);
  expectWalked(folder, ['b.py', 'c.py']);
});

describe('a tracked file is walked though a pattern matches it', () => {
  const many = Array.from({ length: 300 }, (_, index) => `out/${'long'.repeat(40)}/${index}.c`);
  for (const [form, options, command] of [
    ['version 2', [], ['update-index', '--index-version=2']],
    ['version 3', [], ['update-index', '--skip-worktree', 'a.py']],
    ['version 4', [], ['update-index', '--index-version=4']],
    ['SHA-256 hashes', ['--object-format=sha256'], ['status']],
    ['two parts', [], ['update-index', '--split-index']],
  ])
    gitTest(`in an index of ${form}`, () => {
      const files = { ...ABC, 'out/a.py': '', 'out/b.py': '', 'z.py': '', '.gitignore': '*.py\nout/' };
      const folder = repositoryWith({ ...files, ...Object.fromEntries(many.map((name) => [name, ''])) }, ...options);
      git(folder, ['config', 'splitIndex.maxPercentChange', '100']);
      git(folder, ['add', '-f', 'a.py', 'c.py', 'out/a.py', 'z.py', ...many]);
      git(folder, command);
      git(folder, ['rm', '--cached', 'c.py', ...many.toSorted().slice(10, 290)]);
      git(folder, ['add', '-f', 'b.py']);
      expectWalked(folder, ['a.py', 'b.py', 'out/a.py', 'z.py']);
    });
});

gitTest('random trees and ignore files are walked as git lists them', () => {
  const FOLDERS = ['a', 'b', 'build', 'a b', 'é', '[a]'];
  const FILES = ['x', 'x.c', 'y.c', 'X.o', '.h', '#x', '!x', 'x ', 'é.c', '\udce9.c', '*', 'x\\', 'a\nb', '...'];
  const GLOBS = [
    '*',
    '*',
    '**',
    '*.c',
    '?',
    '?.c',
    '??.c',
    '[a-x]',
    '[!a]*',
    '[[:upper:]]*',
    'b*',
    'x\\ ',
    '\\#x',
    '\\!x',
    '\\*',
    '\\[a]',
    'x\\\\',
    '[',
    'a?b',
  ];
  const first = Number(process.env.WALK_SEED ?? 0);
  for (let seed = first; seed < first + Number(process.env.WALK_ROUNDS ?? 30); seed++) {
    const { below, pick } = seeded(seed);
    const some = (most, make) => Array.from({ length: below(most + 1) }, make);
    const part = () => pick(pick([FOLDERS, FOLDERS, FILES, GLOBS, GLOBS]));
    const pattern = () =>
      pick(['', '', '!']) +
      pick(['', '', '', '/', '**/']) +
      [part(), ...some(below(3), part)].join('/') +
      pick(['', '', '', '/', ' ', '/**']);
    const patterns = () => pick(['', '', '\ufeff']) + some(6, pattern).join(pick(['\n', '\n', '\r\n']));

    const folders = ['', ...Array.from({ length: 12 }, () => join(pick(FOLDERS), ...some(2, () => pick(FOLDERS))))];
    const files = folders.flatMap((folder) => [join(folder, 'x'), ...some(5, () => join(folder, pick(FILES)))]);
    const ignoreFiles = Object.fromEntries(
      ['.git/info/exclude', ...some(9, () => join(dirname(pick(folders)), '.gitignore'))].map((name) => [
        name,
        patterns(),
      ]),
    );
    write(freshHome(), { '.config/git/ignore': patterns() });
    const top = repositoryWith({});
    write(top, { ...Object.fromEntries(files.map((name) => [name, ''])), ...ignoreFiles });
    git(top, ['update-index', '--add', '-z', '--stdin'], bytesOfName(some(6, () => `${pick(files)}\0`).join('')));
    for (const folder of some(1, () => pick(folders))) git(join(top, folder), ['init', '-q']);
    expect({ seed, ignoreFiles, files: walked(top) }).toEqual({ seed, ignoreFiles, files: listedByGit(top) });
  }
});

describe("a stranger's repository", () => {
  gitTest('gets no program run, and is walked alike with no git on the path', () => {
    const folder = repositoryWith({ '.gitignore': '*.py', 'a.py': 'f(1)', 'b.py': 'f(2)' });
    git(folder, ['add', '-f', 'a.py']);
    git(folder, ['config', 'core.fsmonitor', 'echo >ran; false']);
    const withoutGit = spawnSync(process.execPath, [PROGRAM, 'search', 'f(:[x])'], {
      cwd: folder,
      env: { ...process.env, PATH: '' },
    });
    expect([nestlight(folder, ['search', 'f(:[x])']).stdout, String(withoutGit.stdout)]).toEqual(
      Array(2).fill('a.py:1:1: f(1)\n'),
    );
    expect(existsSync(join(folder, 'ran'))).toBe(false);
    git(folder, ['ls-files', '-co']);
    expect(existsSync(join(folder, 'ran'))).toBe(true);
  });

  test('cannot hold the walk with a pipe, or with settings that include themselves', () => {
    const config = `[core]\nexcludesFile = pipe\n[include]\n${'path = config\n'.repeat(50)}`;
    const folder = folderWith({
      '.git/HEAD': '',
      '.git/config': config,
      '.gitignore': 'b.py',
      'a.py': 'f(1)',
      'b.py': 'f(2)',
    });
    expect(spawnSync('mkfifo', ['pipe', '.git/index'], { cwd: folder }).status).toBe(0);
    expect(nestlight(folder, ['search', 'f(:[x])'])).toMatchObject({ status: 0, stdout: 'a.py:1:1: f(1)\n' });
  });

  test('is told of a broken index, and the rest is walked', () => {
    const folder = folderWith({
      ...ABC,
      '.git/HEAD': '',
      '.git/index': 'DIRC\0\0\0\x02\x7f\0\0\0',
      '.gitignore': '[b.]*',
    });
    expect(walked(folder)).toEqual(['a.py', 'c.py', expect.stringContaining("git's index cannot be read")]);
  });
});

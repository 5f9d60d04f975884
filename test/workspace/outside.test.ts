import { spawnSync } from 'node:child_process';
import { lstatSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { bytesOfName, nameFromBytes } from '../../server/workspace/names';
import { walk } from '../../server/workspace/walk';
import { environment, folderWith, isInstalled, nestlight, PROGRAM, read, testIf } from '../support/folders';
import { freshHome, git } from '../support/git';
import { seeded } from '../support/random';

beforeAll(() => void freshHome());

/** Runs a script in which `nl` is the program, and `$E9` and `$E8` are those bytes. */
function bash(folder, script) {
  const start = `nl() { "$NODE" "$PROGRAM" "$@"; }; E9=$'\\xe9' E8=$'\\xe8'; set -e -o pipefail`;
  const env = { ...environment(folder), NODE: process.execPath, PROGRAM, LC_ALL: 'C' };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', `${start}; ${script}`], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

const succeeds = (stdout) => ({ status: 0, stdout, stderr: expect.any(String) });
const filesIn = ({ stdout }) => stdout.match(/.+/g)?.map((line) => JSON.parse(line).file);

describe.each([
  ['git', 'git apply -p1'],
  ['patch', 'patch -p1'],
])('%s takes the diff', (tool, apply) => {
  const FILES = ['app/a.py', 'app/app/a.py', 'lib/b.py'];
  for (const [what, paths, where, changed] of [
    ['of a file above', ['../lib/b.py'], '', ['lib/b.py']],
    ['of files here and above', ['a.py', '../lib'], '', ['app/a.py', 'lib/b.py']],
    ['of an absolute path here', ['TOP/app/a.py'], 'app', ['app/a.py']],
    ['of an absolute path elsewhere', ['TOP/lib'], '', ['lib/b.py']],
    ["of a folder with the working folder's name", ['app'], 'app', ['app/app/a.py']],
    ['through a linked folder', ['near'], 'app', ['app/app/a.py']],
    ['through a linked folder that leads out', ['far/b.py'], '', ['lib/b.py']],
    ['through a linked file, once', ['link.py', 'a.py'], 'app', ['app/a.py']],
    ['of a path that climbs out of a link', ['far/../lib/b.py'], '', ['lib/b.py']],
  ])
    testIf({ git: isInstalled('git'), [tool]: isInstalled(tool) })(what, () => {
      const top = folderWith(Object.fromEntries(FILES.map((name) => [name, 'f(1)\n'])));
      git(top, ['init', '-q']);
      for (const [link, target] of Object.entries({ near: 'app', far: '../lib', 'link.py': 'a.py' }))
        symlinkSync(target, join(top, 'app', link));
      const args = paths.map((path) => path.replace('TOP', top));
      const { stdout, stderr } = nestlight(join(top, 'app'), ['rewrite', 'f(:[x])', 'g(:[x])', ...args]);
      expect(/apply the diff in (.*)/.exec(stderr)?.[1] ?? join(top, 'app')).toBe(join(top, where));
      expect(bash(join(top, where), `${apply} <${join(folderWith({ diff: stdout }), 'diff')}`).status).toBe(0);
      expect(FILES.filter((name) => read(top, name) === 'g(1)\n')).toEqual(changed);
      expect(lstatSync(join(top, 'app/link.py')).isSymbolicLink()).toBe(true);
    });
});

describe('names that are not UTF-8', () => {
  const latin1Test = testIf({ Linux: process.platform === 'linux' });
  const NAMES = ['d\udce9/caf\udce8.py', 'd\udce9/caf\udce9.py'];
  function tree() {
    const folder = folderWith();
    bash(folder, `mkdir d$E9; echo 'f(8)' >d$E9/caf$E8.py; echo 'f(9)' >d$E9/caf$E9.py`);
    return folder;
  }

  test('any bytes come back from their name', () => {
    const { pick } = seeded(1);
    const BYTES = [0x41, 0x80, 0x82, 0x90, 0xa9, 0xb2, 0xbd, 0xbf, 0xc3, 0xe9, 0xed, 0xef, 0xf0, 0xff];
    for (let round = 0; round < 5000; round++) {
      const bytes = Buffer.from(Array.from({ length: 6 }, () => pick(BYTES)));
      expect(bytesOfName(nameFromBytes(bytes)).toString('hex')).toBe(bytes.toString('hex'));
    }
  });

  for (const [how, paths] of [
    ['walked', ''],
    ['walked by several threads', '--jobs 2'],
    ['in a named folder', 'd$E9'],
    ['as arguments', 'd$E9/*'],
    ['in a list of lines', '--files-from <(ls d$E9/*)'],
    ['in a list with NULs', `--files-from - < <(printf '%s\\0' d$E9/*)`],
    ['in a list of such a name', '--files-from=list$E9'],
  ])
    latin1Test(`are reported and written, ${how}`, () => {
      const folder = tree();
      bash(folder, 'ls d$E9/* >list$E9');
      expect(filesIn(bash(folder, `nl search --format json 'f(:[x])' ${paths}`))).toEqual(NAMES);
      expect(bash(folder, `nl unwrap f --write ${paths}; cat d$E9/*; ls -A d$E9 | wc -l`)).toEqual(
        succeeds('8\n9\n2\n'),
      );
    });

  for (const apply of ['git apply', 'patch -s -p1'])
    testIf({ Linux: process.platform === 'linux', [apply]: isInstalled(apply.split(' ')[0]) })(
      `are diffed for ${apply}`,
      () => expect(bash(tree(), `nl unwrap f >diff; ${apply} <diff; cat d$E9/*`)).toEqual(succeeds('8\n9\n')),
    );

  latin1Test("get their folder's rules, and show their bytes", () => {
    const script = `echo 'rules: [{ id: k, words: [f], message: m }]' >d$E9/.nestlight.yaml; nl check d$E9/caf$E8.py`;
    expect(bash(tree(), script).stdout).toBe('d\\xe9/caf\\xe8.py:1:1: warning: m [k]\n');
    expect(filesIn(bash(tree(), 'nl highlight --format json d$E9/caf$E8.py'))[0]).toBe(NAMES[0]);
  });

  latin1Test('may be the working folder', () => {
    expect(bash(tree(), 'cd d$E9; nl unwrap f --write --jobs 2; cat *')).toEqual(succeeds('8\n9\n'));
  });

  latin1Test('are highlighted and explained', () => {
    expect(bash(tree(), 'nl highlight d$E9/caf$E9.py; nl explain d$E9/caf$E8.py:1:2')).toEqual(
      succeeds(expect.stringMatching(/^f\(9\)\n.*python/s)),
    );
  });

  latin1Test('reach the language server as a fault, with a path that has a URI', () => {
    expect([...walk([tree()])].map(({ path, fault }) => [encodeURI(path).slice(-16), fault])).toEqual(
      Array(2).fill(['/caf%EF%BF%BD.py', 'its path is not UTF-8']),
    );
  });
});

describe('pipes', () => {
  test('are read in the order given, by any thread', () => {
    const script = `nl search -j 2 -l python 'f(:[x])' <(echo 'f(1)') a.py <(echo 'f(3)') | cut -d' ' -f2`;
    expect(bash(folderWith({ 'a.py': 'f(2)' }), script)).toEqual(succeeds('f(1)\nf(2)\nf(3)\n'));
  });

  test("get the working folder's rules", () => {
    const folder = folderWith({ '.nestlight.yaml': 'rules: [{ id: k, words: [kelp], message: found }]' });
    expect(nestlight(folder, ['check', '/dev/stdin'], 'kelp').stdout).toBe('/dev/stdin:1:1: warning: found [k]\n');
  });

  test('are highlighted', () => expect(bash(folderWith(), 'nl highlight <(echo hi)')).toEqual(succeeds('hi\n')));

  test('are read once if named twice, and not at all if walking finds them', () => {
    const script = `mkfifo a.py b.py; echo 'f(1)' >a.py & nl search 'f(:[x])' a.py ./a.py .`;
    expect(bash(folderWith(), script)).toEqual(succeeds('a.py:1:1: f(1)\n'));
  });

  test('give a diff to read', () => {
    expect(nestlight(folderWith(), ['unwrap', 'f', '-l', 'python', '/dev/stdin'], 'f(1)\n').stdout).toBe(
      '--- a/stdin\n+++ b/stdin\n@@ -1,1 +1,1 @@\n-f(1)\n+1\n',
    );
  });

  test('end at the size limit', () => {
    expect(bash(folderWith(), 'nl check <(yes)')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('64 MiB'),
    });
  });

  test('are never written back, even to the file behind them', () => {
    const folder = folderWith({ 'a.py': 'f(1)', 'b.py': 'f(2)', stdin: 'f(1)' });
    expect(bash(folder, 'nl unwrap f -l python --write /dev/stdin b.py <a.py')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('/dev/stdin: a pipe cannot be written back'),
    });
    expect(['a.py', 'stdin', 'b.py'].map((name) => read(folder, name))).toEqual(['f(1)', 'f(1)', '2']);
  });
});

import { appendFileSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, isInstalled, nestlight, read, testIf } from '../support/folders';
import { freshHome, git } from '../support/git';

freshHome();
const withGit = testIf({ git: isInstalled('git') });

function repository(files) {
  const folder = folderWith(files);
  git(folder, ['init', '-q', '-b', 'main']);
  commit(folder);
  return folder;
}
const commit = (folder) => [git(folder, ['add', '-A']), git(folder, ['commit', '-qm', 'change'])];
const write = (folder, name, text) => writeFileSync(join(folder, name), text);
const since = (folder, revision) => nestlight(folder, ['search', 'f(:[x])', '--print', ':[x]', `--since=${revision}`]);

withGit('it takes changed lines, whether committed or not, and all of a new file', () => {
  const folder = repository({ 'a.py': 'f(1)\nf(2)\nf(3)\n', 'é "b".py': 'f(4)\n', 'same.py': 'f(0)\n' });
  git(folder, ['checkout', '-qb', 'topic']);
  write(folder, 'a.py', 'f(1)\nf(20)\nf(3)\n');
  commit(folder);
  appendFileSync(join(folder, 'é "b".py'), 'f(5)\n');
  write(folder, 'new.py', 'f(6)\n');
  expect(since(folder, 'main').stdout).toBe('20\n6\n5\n');
});

withGit('a renamed file, and what the other branch did later, are no change', () => {
  const folder = repository({ 'a.py': 'f(1)\nf(2)\n', 'b.py': 'f(3)\nf(4)\n' });
  git(folder, ['branch', 'topic']);
  write(folder, 'a.py', 'f(1)\n');
  commit(folder);
  git(folder, ['checkout', '-q', 'topic']);
  git(folder, ['mv', 'b.py', 'c.py']);
  expect(since(folder, 'main')).toMatchObject({ status: 1, stdout: '' });
});

withGit('a deleted line touches the match around it, and not its neighbours', () => {
  const folder = repository({ 'a.py': 'f(1)\nx = 0\nf(a,\n  b,\n  c)\n' });
  write(folder, 'a.py', 'f(1)\nf(a,\n  c)\n');
  expect(since(folder, 'HEAD').stdout).toBe('a,\n  c\n');
});

withGit('check --fix mends only the changed lines', () => {
  const folder = repository({ 'a.json': '[[1,],\n[2]]\n' });
  write(folder, 'a.json', '[[1,],\n[2,]]\n');
  expect(nestlight(folder, ['check', '--fix', '--since', 'HEAD']).status).toBe(0);
  expect(read(folder, 'a.json')).toBe('[[1,],\n[2]]\n');
});

withGit('a revision is never an option or a command', () => {
  const folder = repository({ 'a.py': 'f(1)\n' });
  for (const revision of ['--output=made', 'HEAD; touch made', '$(touch made)', 'gone', ''])
    expect(since(folder, revision)).toMatchObject({ status: 2, stderr: expect.stringMatching(/knows no commit/) });
  expect(readdirSync(folder)).toEqual(['.git', 'a.py']);
});

withGit("a repository's filters and monitor are not run", () => {
  const folder = repository({ 'a.py': 'f(1)\n', '.gitattributes': '*.py filter=own diff=own\n' });
  for (const key of ['filter.own.clean', 'diff.own.textconv', 'diff.external', 'core.fsmonitor'])
    git(folder, ['config', key, 'touch made; cat']);
  write(folder, 'a.py', 'f(2)\n');
  expect(since(folder, 'HEAD').stdout).toBe('2\n');
  expect(existsSync(join(folder, 'made'))).toBe(false);
});

test('outside a repository it is an error', () =>
  expect(since(folderWith({ 'a.py': '' }), 'HEAD')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/needs files in a git repository/),
  }));

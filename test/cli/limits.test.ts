import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { environment, folderWith, nestlight, PROGRAM, read } from '../support/folders';

/** Runs a command that is suspended for longer than any of its limits, again and again. */
async function suspended(folder, args) {
  const child = spawn(process.execPath, [PROGRAM, ...args], {
    cwd: folder,
    env: environment(folder),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let stderr = '';
  child.stderr.on('data', (part) => (stderr += part));
  const closed = once(child, 'close');
  for (let turn = 0; turn < 5 && child.exitCode === null; turn++) {
    await pause(350);
    child.kill('SIGSTOP');
    await pause(3500);
    child.kill('SIGCONT');
  }
  const [status] = await closed;
  return { status, summary: stderr.trim().split('\n').at(-1) };
}

test('a suspended process gives the same answers', async () => {
  const text = 'x = k(a + 1) * 2;\n'.repeat(8000);
  const folder = folderWith({ 'a.js': text, 'b.f90': 'y = exp(1)\n'.repeat(30_000) });
  expect(
    await Promise.all([
      suspended(folder, ['search', 'exp(:[x])', 'b.f90']),
      suspended(folder, ['rewrite', '--write', 'k(:[x])', 'j(:[x]) if', 'a.js']),
    ]),
  ).toEqual([
    { status: 0, summary: '30000 matches in 1 file' },
    { status: 2, summary: '0 matches in 0 files rewritten, 8000 skipped' },
  ]);
  expect(read(folder, 'a.js')).toBe(text);
});

test('many matches are no runaway', () => {
  const folder = folderWith({ 'a.f90': 'k(1)\n'.repeat(120_000) });
  expect(nestlight(folder, ['search', 'k(:[x])']).stderr).toBe('120000 matches in 1 file\n');
});

describe('--timeout', () => {
  const folder = folderWith({ 'a.txt': `${'a'.repeat(60)}!`, 'b.txt': 'ab' });
  test('sets the limit, and the other files are still done', () => {
    expect(nestlight(folder, ['search', '--regex', '(a+)+b', '--timeout', '0.2', 'a.txt', 'b.txt'])).toEqual({
      status: 2,
      stdout: 'b.txt:1:1: ab\n',
      stderr: expect.stringContaining('a.txt: the regex took more than its limit of 0.2 s\n'),
    });
  });
  test('0 is no limit', () => {
    expect(nestlight(folder, ['search', '--regex', 'ab', '--timeout', '0', 'b.txt']).status).toBe(0);
  });
  test.each(['-1', 'soon', ''])('"%s" is refused', (value) => {
    expect(nestlight(folder, ['check', `--timeout=${value}`])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/number of seconds/),
    });
  });
});

test('a bug inside a rule is reported as ours, and NESTLIGHT_DEBUG prints its stack', () => {
  const folder = folderWith({
    'a.txt': 'kelp',
    'bug.cjs': `const { exec } = RegExp.prototype;
      RegExp.prototype.exec = function (text) { if (this.source === 'kelp') null.x; return exec.call(this, text); };`,
  });
  const run = (variables) =>
    spawnSync(process.execPath, ['-r', join(folder, 'bug.cjs'), PROGRAM, 'search', '--regex', 'kelp', 'a.txt'], {
      cwd: folder,
      env: { ...environment(folder), ...variables },
      encoding: 'utf8',
    });
  const { status, stderr } = run({ NESTLIGHT_DEBUG: '' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/a\.txt: .*internal error: .*bug in nestlight/)]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(run({ NESTLIGHT_DEBUG: '1' }).stderr).toMatch(/^\s+at .*bug\.cjs/m);
});

test('a runaway in an `inside` pattern that rules share stops each of them by name, and no other', () => {
  const guarded = (id) => ({ id, words: ['x'], where: { 0: { not: { inside: 'f(:[a~(0+)+1])' } } }, message: 'm' });
  const folder = folderWith({
    '.nestlight.yaml': JSON.stringify({
      rules: [guarded('one'), guarded('two'), { id: 'sound', words: ['x'], message: 'm' }],
    }),
    'a.js': `f(${'0'.repeat(60)}); x;`,
  });
  const { status, stdout, stderr } = nestlight(folder, ['check', '--timeout', '0.3', 'a.js']);
  expect([status, stdout.match(/\[\w+\]/g), stderr.match(/rule "\w*"/g)]).toEqual([
    2,
    ['[sound]'],
    ['rule "one"', 'rule "two"'],
  ]);
});

import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { check, highlight, rewrite } from '../../server/api';
import { folderWith, ROOT } from '../support/folders';

test('highlight gives tokens, under rules of your own', async () => {
  const rules = { rules: [{ id: 'k', words: ['kelp'], style: 'green bold' }] };
  expect(await highlight('kelp # TODO', { language: 'python', rules })).toEqual([
    { from: 0, to: 4, style: ['green', 'bold'] },
    { from: 7, to: 11, style: ['todo'] },
  ]);
});

test('rewrite gives the text and what it left', async () => {
  expect(await rewrite('2 * k(a + b) + k()', { unwrap: 'k' }, { file: 'a.js' })).toEqual({
    text: '2 * (a + b) + k()',
    rewritten: 1,
    skipped: [{ from: 15, to: 18, reason: 'it has not exactly one positional argument' }],
  });
});

test('bad input is rejected with its cause', async () => {
  await expect(highlight('', { language: 'pyton' })).rejects.toThrow('did you mean "python"');
  await expect(rewrite('', { pattern: 'f(', template: '' })).rejects.toThrow('never closed');
});

const STEPS = `rules:
  - { id: old, pattern: 'old(:[x])', where: { x: { not: { has: keep } } }, fix: 'web.get(:[x])', ensure: import web, message: 'old :[x]', url: 'https://example.org/old' }
  - { id: drop, pattern: import legacy, fix: '' }
  - { id: both, steps: [old, drop] }`;

test('check gives findings, and rewrite runs conditions, imports and steps', async () => {
  const [text, options] = ['import legacy\nold(a)\nold(keep)\n', { language: 'python', rules: STEPS }];
  expect(await check(text, options)).toEqual([
    { from: 14, to: 20, rule: 'old', severity: 'warning', message: 'old a', url: 'https://example.org/old' },
  ]);
  expect((await rewrite(text, { rule: 'both' }, options)).text).toBe('import web\nweb.get(a)\nold(keep)\n');
});

test('rewrite learns from an example', async () => {
  const change = { before: 'ages.has_key(k)', after: 'k in ages' };
  expect((await rewrite('x = a.b.has_key(1)', change, { language: 'python' })).text).toBe('x = 1 in a.b');
  const spread = { before: 'Object.assign({}, a)', after: '{ ...a }' };
  expect((await rewrite('x = Object.assign({}, b);', spread, { language: 'js' })).text).toBe('x = { ...b };');
  await expect(rewrite('', { before: 'a', after: 'a' })).rejects.toThrow('nothing can be learnt');
  await expect(rewrite('', {})).rejects.toThrow('a change has "pattern"');
});

test('rules that name a file are rejected, not passed over', async () => {
  await expect(check('', { rules: 'include: a.yaml' })).rejects.toThrow(/rules:1:\d+: no file is read here/);
});

test('the shipped types take a sound rule, and refuse a misspelt condition', () => {
  const rule = (key) =>
    `import { check, type Condition, type Rule, type RuleFile } from 'nestlight';
const condition: Condition = { not: { any: [{ ${key}: 'await :[_]' }, '^a'] } };
const rule: Rule = { id: 'a', pattern: 'f(:[x])', where: { x: condition }, let: { y: { of: 'x', map: { a: 'b' } } } };
const rules: RuleFile = { rules: [rule, { id: 'b', steps: ['a'] }] };
check('', { rules }).then((found) => found[0].severity);`;
  const folder = folderWith({ 'good.ts': rule('has'), 'bad.ts': rule('hass') });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules', 'nestlight'));
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2022', 'good.ts', 'bad.ts'];
  const { stdout } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout.match(/^\S.*/gm)).toEqual([expect.stringMatching(/^bad\.ts\(2,.*hass/)]);
});

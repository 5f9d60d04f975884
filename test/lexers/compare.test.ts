import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { using } from '../support/engine';
import { folderWith, isInstalled, ROOT, testIf } from '../support/folders';
import { compare } from './compare';
import { vim } from './vim';

const TEXT = 'x = "a -- b" -- é "c"\n';

/** The stretches of a text, read as the language of `file`, on which the opinions outvote us. */
const outvoted = (file, opinions) =>
  using(file, TEXT, '', (document) => compare(document, TEXT, opinions).differences).map(({ from, to }) =>
    TEXT.slice(from, to),
  );

test('it takes more judges against us than with us, and one that does not know has no vote', () => {
  const opinion = (type) => ({ name: type, lexer: '', tokens: [{ type, from: 0, to: 1 }, unread] });
  const unread = { type: 'Other', from: 1, to: TEXT.length };
  expect(outvoted('a.lua', ['Comment', 'Name'].map(opinion))).toEqual([]);
  expect(outvoted('a.lua', ['Comment', 'Name', 'Comment'].map(opinion))).toEqual(['x']);
  expect(outvoted('a.lua', ['Comment', 'Error'].map(opinion))).toEqual(['x']);
});

testIf({ vim: isInstalled('vim') })("Vim's Lua agrees with ours, and finds what a reading as Python misses", () => {
  const judge = vim();
  const opinions = [{ name: 'vim', lexer: 'lua', tokens: judge.tokensOf('lua', TEXT) }];
  judge.stop();
  expect(outvoted('a.lua', opinions)).toEqual([]);
  expect(outvoted('a.py', opinions)).toEqual(['-- é', '"c"']);
});

test("TextMate's grammars agree with us on the TypeScript of the skeleton, and on a page with a script", () => {
  const page = folderWith({ 'a.html': '<p a="b">it\'s<!-- c --></p><script>f("d") // e\n</script>\n' });
  const { stdout } = spawnSync(
    join(ROOT, 'node_modules/.bin/tsx'),
    ['test/lexers/main.ts', join(ROOT, 'server/skeleton'), page],
    { cwd: ROOT, env: { ...process.env, ORACLE: 'textmate', CACHE: '' }, encoding: 'utf8' },
  );
  const rows = Object.fromEntries(stdout.split('\n').map((line) => [line.split(' ')[0], line.split(/ +/)]));
  expect(Number(rows.typescript[3])).toBeGreaterThan(30_000);
  expect(Number.parseFloat(rows.typescript[5])).toBeLessThan(0.1);
  expect(rows.html.slice(2)).toEqual(['1', '50', '0.000%', '0.000%']);
});
